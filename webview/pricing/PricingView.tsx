import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { toPricingSchema, type DiagnosedFile, type PricingStatus } from '../../src/messages/pricingMessages';
import '../dashboard/header/header.css';
import '../inspector/figures.css';
import '../inspector/inspector.css';
import { sentence, WIDE } from '../inspector/look';
import { Button } from '../shared/controls';
import { onHostMessage } from '../shared/host';
import { Empty } from '../shared/layout';
import { useSize } from '../shared/useSize';
import { Diagnosis } from './Diagnosis';
import { Header } from './Header';
import './pricing.css';
import { post } from './scene';

export function PricingView(): VNode {
  const [diagnosed, setDiagnosed] = useState<DiagnosedFile | null>(null);
  const [status, setStatus] = useState<PricingStatus | null>(null);
  const box = useRef<HTMLDivElement>(null);
  const wide = useSize(box).width >= WIDE;
  useEffect(() => {
    const stop = onHostMessage(toPricingSchema, (message) =>
      message.type === 'status' ? setStatus(message.status) : setDiagnosed(message.diagnosed),
    );
    post({ type: 'ready' });
    return stop;
  }, []);
  return (
    <div ref={box} class="pricing">
      {status && diagnosed && <Header report={diagnosed.report} status={status} />}
      <main class="pricing-body">
        {status && (diagnosed ? <Diagnosis {...diagnosed} status={status} wide={wide} /> : <Waiting {...status} />)}
      </main>
    </div>
  );
}

function Waiting({ fileName, task, failure }: PricingStatus): VNode {
  if (!failure) {
    return (
      <Empty icon="loading" title={fileName} testId="working">
        {task?.step}…
        <div class="row empty-actions">
          <Button testId="cancel" onClick={() => post({ type: 'cancel' })}>
            Cancel
          </Button>
        </div>
      </Empty>
    );
  }
  const [, line, reason] = /^(?:line (\d+): )?([^]*)$/.exec(failure.message)!;
  const tooHard = reason.includes('effort limit');
  return (
    <Empty
      icon={failure.cancelled ? 'debug-stop' : 'warning'}
      title={failure.cancelled ? 'Cancelled' : `${fileName} cannot be diagnosed`}
      testId="failure"
    >
      {!failure.cancelled && (line ? reason : sentence(reason))}
      <div class="row empty-actions">
        <Button
          appearance={line ? 'primary' : undefined}
          testId="show-text"
          onClick={() => post({ type: 'show-text', line: Number(line ?? 1) })}
        >
          {line ? `Go to line ${line}` : 'Show the file'}
        </Button>
        <Button testId="reload" onClick={() => post({ type: 'reload', unlimited: tooHard })}>
          {tooHard ? 'Try without a limit' : 'Try again'}
        </Button>
      </div>
    </Empty>
  );
}
