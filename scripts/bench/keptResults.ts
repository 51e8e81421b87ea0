import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Outcome } from './figures';

/** All that decides a solve. A result is reused only if all of it is the same. */
export interface Solve {
  build: string;
  instance: string;
  flags: string[];
}

const keyOf = ({ build, instance, flags }: Solve): string => JSON.stringify([build, instance, flags]);

/** Results in a file of JSON lines, each written as it ends. Without a file nothing is kept. */
export class KeptResults {
  private readonly outcomes = new Map<string, Outcome>();

  constructor(private readonly path?: string) {
    if (!path) return;
    const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
    lines.forEach((line, index) => {
      const kept = parsed(line);
      if (!kept?.outcome) throw new Error(`line ${index + 1} of ${path} is not a kept result`);
      this.outcomes.set(keyOf(kept), kept.outcome);
    });
    // Fails here, and not after the first long solve, if the file cannot be written.
    appendFileSync(path, '');
  }

  async reuseOr(solve: Solve, run: () => Promise<Outcome>): Promise<Outcome> {
    const kept = this.outcomes.get(keyOf(solve));
    if (kept) return kept;
    const outcome = await run();
    if (this.path && outcome.status !== 'stopped' && outcome.status !== 'failed') {
      appendFileSync(this.path, `${JSON.stringify({ ...solve, outcome })}\n`);
      this.outcomes.set(keyOf(solve), outcome);
    }
    return outcome;
  }
}

function parsed(line: string): (Solve & { outcome?: Outcome }) | null {
  try {
    return JSON.parse(line);
  } catch {
    return null;
  }
}
