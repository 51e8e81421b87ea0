import { InputError } from '../../problem/inputError';
import type { DiagnosedFile, PricingStatus, ToPricing } from '../../messages/pricingMessages';
import type { WhatIf } from '../../runs/diagnosis';
import { DEFAULT_EFFORT } from '../../runs/pricingReport';
import { Lane, type DiagnosisEngine } from '../inspector/lane';

const IDLE_MS = 120_000;

type CallOptions = { signal: AbortSignal; onMessages(steps: { step: string }[]): void };

/** The diagnosis of one pricing problem, and its what-ifs. A new task replaces the one that is running. */
export class PricingSession {
  private readonly lane = new Lane(IDLE_MS);
  private readonly source: { path: string; effort: number };
  private version = '';
  private diagnosed: DiagnosedFile | null = null;
  private status: PricingStatus;

  constructor(
    path: string,
    fileName: string,
    private readonly post: (message: ToPricing) => unknown,
    private readonly log: (error: Error) => void,
  ) {
    this.source = { path, effort: DEFAULT_EFFORT };
    this.status = { fileName, task: null, failure: null, results: [] };
  }

  resend(): void {
    this.show(this.diagnosed);
    this.update({});
  }

  open(unlimited = false): Promise<void> {
    if (unlimited) this.source.effort = Number.MAX_VALUE;
    return this.run('open', 'Reading the file', async (engine, options) => {
      const { version, ...opened } = await engine.call('openPricing', this.source, options);
      const instance = await engine.call('drawPricing', { ...this.source, version }, options);
      if (options.signal.aborted) return;
      if (version !== this.version) this.status.results = [];
      this.version = version;
      this.show({ ...opened, instance });
    });
  }

  async ask(whatIf: WhatIf): Promise<void> {
    if (this.status.task?.kind === 'open') return;
    await this.run('what-if', 'Pricing with the change', async (engine, { signal }) => {
      const result = await engine.call('pricingWhatIf', { ...this.source, version: this.version, whatIf }, { signal });
      const others = this.status.results.filter((known) => JSON.stringify(known.whatIf) !== JSON.stringify(whatIf));
      this.status.results = [...others, result];
    });
  }

  cancel(): void {
    const { task } = this.status;
    this.lane.cancel();
    if (task?.kind === 'open') this.fail({ kind: 'open', message: 'cancelled', cancelled: true });
    else this.update({ task: null });
  }

  dispose(): void {
    this.lane.dispose();
  }

  private run(
    kind: 'open' | 'what-if',
    step: string,
    work: (engine: DiagnosisEngine, options: CallOptions) => Promise<void>,
  ): Promise<void> {
    const done = this.lane.run(async (engine, signal) => {
      const tell = (task: PricingStatus['task']): unknown => signal.aborted || this.update({ task, failure: null });
      tell({ kind, step });
      await work(engine, { signal, onMessages: (steps) => tell({ kind, ...steps.at(-1)! }) });
      tell(null);
    });
    return done.catch((error: Error) => {
      if (!(error instanceof InputError)) this.log(error);
      this.fail({ kind, message: error.message.replace(`${this.source.path}: `, '') });
    });
  }

  /** What was found before is then about a file that is no longer there. */
  private fail(failure: NonNullable<PricingStatus['failure']>): void {
    if (failure.kind === 'open') this.show(null);
    this.update({ task: null, failure });
  }

  private show(diagnosed: DiagnosedFile | null): void {
    this.diagnosed = diagnosed;
    this.post({ type: 'diagnosed', diagnosed });
  }

  private update(changes: Partial<PricingStatus>): void {
    this.status = { ...this.status, ...changes };
    this.post({ type: 'status', status: this.status });
  }
}
