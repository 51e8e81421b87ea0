import type { WhatIfMessage } from '../../engine/jobs/diagnosis';
import type { Finding, WhatIf } from '../../runs/diagnosis';
import type { InspectorUpdate, WhatIfProgress } from '../../messages/inspectorMessages';
import { Lane, type DiagnosisEngine } from './lane';

const IDLE_MS = 30_000;

type Work = (
  engine: DiagnosisEngine,
  options: { signal: AbortSignal; onMessages(messages: WhatIfMessage[]): void },
) => Promise<void>;

/** Runs the what-ifs of one dashboard, and knows those saved beside its run. They go on while it is hidden. */
export class WhatIfRunner {
  private readonly lane = new Lane(IDLE_MS);
  private findings: Finding[] = [];
  private restored = false;
  private progress: WhatIfProgress | null = null;

  constructor(
    private readonly path: string,
    private readonly post: (update: InspectorUpdate) => void,
  ) {}

  /** Reads the saved ones, once. A result that is told twice shows once. */
  async restore(engine: DiagnosisEngine): Promise<void> {
    if (this.restored) return;
    const saved = await engine.call('saved', { path: this.path });
    if (!this.restored) this.findings = [...saved, ...this.findings];
    this.restored = true;
  }

  resend(round: number): void {
    this.post({ type: 'results', round, findings: this.findings.filter((finding) => finding.round === round) });
    this.post({ type: 'progress', progress: this.progress });
  }

  run(round: number, whatIfs: WhatIf[]): Promise<void> {
    const input = { path: this.path, round, whatIfs, save: true };
    const task = { task: 'what-if', round, total: whatIfs.length } as const;
    return this.start(task, (engine, options) => engine.call('whatIf', input, options));
  }

  suggest(round: number): Promise<void> {
    const input = { path: this.path, round, save: true };
    return this.start({ task: 'suggest', round, total: 1 }, (engine, options) =>
      engine.call('suggest', input, options),
    );
  }

  cancel(): void {
    this.lane.cancel();
    this.report(null);
  }

  dispose(): void {
    this.lane.dispose();
  }

  private start(task: Omit<WhatIfProgress, 'done' | 'step'>, work: Work): Promise<void> {
    return this.lane.run(async (engine, signal) => {
      const progress = { ...task, done: 0, step: 'Reading the round' };
      const onMessages = (messages: WhatIfMessage[]): void => {
        const findings = messages.filter((message) => 'round' in message);
        this.findings.push(...findings);
        if (findings.length > 0) this.post({ type: 'results', round: task.round, findings });
        progress.done += findings.filter((finding) => 'result' in finding).length;
        progress.step = messages.findLast((message) => 'step' in message)?.step ?? progress.step;
        if (!signal.aborted) this.report(progress);
      };
      this.report(progress);
      try {
        await work(engine, { signal, onMessages });
      } finally {
        if (this.progress === progress) this.report(null);
      }
    });
  }

  private report(progress: WhatIfProgress | null): void {
    this.progress = progress;
    this.post({ type: 'progress', progress: progress && { ...progress } });
  }
}
