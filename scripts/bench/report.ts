import { countedSeconds, geometricMean, isProven, isWrong, meanRatio, type Outcome } from './figures';
import type { Side, Trial } from './solving';
import type { Suite } from './cases';
import { printHead, printRow, rounded } from './table';

const ACTIVITIES = ['heuristic', 'lp', 'pricing', 'separation', 'enumeration', 'mip'] as const;

interface Row extends Trial {
  /** By side. */
  outcomes: Outcome[];
}

/** A suite's table, for one side or for one against another. Rows print as they end. */
export class Report {
  private readonly rows: Row[] = [];

  constructor(
    name: string,
    private readonly suite: Suite,
    private readonly sides: Side[],
    private readonly peerFactor: number,
  ) {
    const own = ['instance', 'seed', 'status', 'cost', 'bound', 'nodes', 'wall s', 'CPU s', 'MB', 'to peer'];
    const other = sides.length > 1 ? ['against', 'nodes', `${this.clock} s`, 'MB', 'ratio'] : [];
    const compared = sides.map((side) => side.name).join(' against ');
    printHead(`${name}: ${suite.about} (${compared})`, [...own, ...other, ...ACTIVITIES]);
  }

  get hasWrong(): boolean {
    return this.rows.some(({ item, outcomes }) => outcomes.some((outcome) => isWrong(item, outcome)));
  }

  add(row: Row): void {
    this.rows.push(row);
    const { item, seed, outcomes } = row;
    const [own, other] = outcomes;
    const status = (outcome: Outcome): string => (isWrong(item, outcome) ? 'WRONG: ' : '') + outcome.status;
    const cells = [item.name, seed, status(own), rounded(own.cost, 3), rounded(own.lowerBound, 3), own.nodes];
    cells.push(rounded(own.wall, 1), rounded(own.cpu, 1), rounded(own.megabytes, 0), rounded(this.toPeer(row), 2));
    if (other) {
      cells.push(status(other), other.nodes, rounded(other[this.suite.clock], 1), rounded(other.megabytes, 0));
      cells.push(rounded(this.ratio(row), 2));
    }
    printRow([...cells, ...ACTIVITIES.map((activity) => rounded(own.split[activity], 1))]);
  }

  summarise(): void {
    console.log();
    if (this.rows.length === 0) return console.log('- No instance qualifies.');
    this.sides.forEach((_, side) => this.summariseSide(side));
    this.summariseCheckpoints();
    if (this.sides.length < 2) return;
    const { mean, error } = meanRatio(this.rows.map((row) => this.ratio(row)));
    const noise = error === null ? '' : ` (standard error: a factor of ${error.toFixed(2)})`;
    const open = this.rows.filter(({ outcomes }) => !isProven(outcomes[1]));
    const gained = open.filter(({ outcomes }) => isProven(outcomes[0])).length;
    const lost = this.rows.filter(({ outcomes }) => isProven(outcomes[1]) && !isProven(outcomes[0])).length;
    console.log(`- Geometric mean of the ratios: ${mean.toFixed(3)}${noise}.`);
    console.log(`- The first proves ${gained} of the ${open.length} that the second leaves open, and loses ${lost}.`);
  }

  private summariseSide(side: number): void {
    const { rows } = this;
    const proven = rows.filter(({ outcomes }) => isProven(outcomes[side])).length;
    const mean = geometricMean(rows.map((row) => this.seconds(row, side)));
    const toPeer = rows.flatMap((row) => this.toPeer(row, side) ?? []);
    const atLeast = rows.some(({ item, outcomes }) => item.peer && !isProven(outcomes[side])) ? 'at least ' : '';
    const peer =
      toPeer.length > 0 ? `, ${atLeast}${geometricMean(toPeer).toFixed(2)} times the peer's on ${toPeer.length}` : '';
    const peak = Math.max(...rows.map(({ outcomes }) => outcomes[side].megabytes));
    const wrong = rows.filter(({ item, outcomes }) => isWrong(item, outcomes[side])).map(({ item }) => item.name);
    console.log(
      `- ${this.sides[side].name}: ${proven} of ${rows.length} proven. Geometric mean of ${this.clock} time: ` +
        `${mean.toFixed(2)} s${peer}. Peak: ${peak.toFixed(0)} MB.${wrong.length > 0 ? ` WRONG: ${wrong.join(', ')}.` : ''}`,
    );
  }

  /** Timed directly, since they cost far less than two runs of one solve differ by. */
  private summariseCheckpoints(): void {
    for (const { item, outcomes } of this.rows.filter((row) => row.item.recorded)) {
      const [{ checkpoints, savingSeconds, wall }] = outcomes;
      const share = rounded((100 * savingSeconds) / wall, 2);
      console.log(
        `- ${item.name}: ${checkpoints} checkpoints took ${savingSeconds.toFixed(3)} s, ${share} % of the run.`,
      );
    }
  }

  private get clock(): string {
    return this.suite.clock === 'cpu' ? 'CPU' : 'wall';
  }

  private seconds({ item, outcomes }: Row, side: number): number {
    return countedSeconds(outcomes[side], this.suite.clock, item.limit);
  }

  private ratio(row: Row): number {
    return this.seconds(row, 0) / this.seconds(row, 1);
  }

  private toPeer(row: Row, side = 0): number | null {
    return row.item.peer ? this.seconds(row, side) / (row.item.peer * this.peerFactor) : null;
  }
}
