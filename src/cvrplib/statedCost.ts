import { FileError, type Warnings } from './fileError';
import { withoutComment } from './lines';
import type { NumberReader } from './numbers';
import type { StatedCost } from './solutionFile';

const COST = /^(?:total[ _])?cost(?:\s*[:=]\s*|\s+(?=\S+$|[-+.\d])|$)/i;
/** A few words, a number, and perhaps a unit. */
const FIGURE = /^([a-z][a-z _.]{0,40}?)(?:\s*[:=]\s*|\s+)([-+]?\.?\d[\d.,]*(?:e[-+]?\d+)?)(?:\s*[a-z]{1,6})?$/i;
/** What other programs call the cost, the surest first: a plain "Distance" may be that of one route. */
const OTHER_LABELS = [
  /^((total|optimal|best|best known|final|solution) )*(cost|objective|obj|optimum)( function)?( value)?$/,
  /^((total|optimal|best|best known|final|solution|tour) )+(travel(l?ed)? )?(distance|length|value)( travell?ed| of all routes)?$/,
  /^(distance|length|value)$/,
];

/** Finds the cost among the lines of a solution that are no routes. */
export class CostReader {
  private cost: StatedCost | null = null;
  /** By label, the first figure and the first one that differs from it. */
  private readonly others = OTHER_LABELS.map((): { word: string; line: number }[] => []);

  constructor(private readonly numbers: NumberReader) {}

  offer(text: string, line: number): void {
    if (COST.test(text)) return this.take(withoutComment(text.replace(COST, '')), line);
    const [, label = '', word] = FIGURE.exec(withoutComment(text.slice(0, 200))) ?? [];
    const words = label
      .toLowerCase()
      .replace(/[ _.]+/g, ' ')
      .trim();
    const figures = this.others.find((_, rank) => OTHER_LABELS[rank].test(words));
    if (figures && figures.length < 2 && figures[0]?.word !== word) figures.push({ word, line });
  }

  /** `word` is surely the cost. */
  take(word: string, line: number): void {
    const value = this.numbers.real(word, line, 'a cost', Number.MAX_VALUE);
    if (this.cost && this.cost.value !== value) {
      throw new FileError(line, `expected one cost, found another after that of line ${this.cost.line}`);
    }
    const [, fraction = '', exponent] = /^[^.,e]*(?:[.,](\d*))?(?:e(.+))?$/i.exec(word) ?? [];
    // C++ prints six significant digits and drops the zeros among them, so "1e+06" is no rough figure.
    const decimals = exponent === undefined ? fraction.length : Math.max(5, fraction.length) - Number(exponent);
    this.cost = { value, decimals, line };
  }

  /** Call it after the last line. */
  settle(warnings: Warnings): StatedCost | null {
    const [first, rival] = this.others.find((figures) => figures.length > 0) ?? [];
    if (this.cost || !first) return this.cost;
    if (rival) warnings.add(rival.line, `this differs from line ${first.line}, so neither is checked as the cost`);
    else this.take(first.word, first.line);
    return this.cost;
  }
}
