import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Certification } from '../../../src/messages/certification';
import { conventionWarnings } from '../../../src/problem/conventionWarnings';
import type { Notice } from '../../../src/messages/messages';
import type { RoundSummary, RunState } from '../../../src/runs/state';
import { Icon } from '../../shared/Icon';
import { Banner } from '../../shared/layout';
import { sentence, statusOf } from '../status';
import type { Channel } from '../tabProps';
import { About } from './About';
import { PaceButtons, RunButtons } from './Actions';
import { Figures } from './Figures';
import { CertificationPill, ProofButtons, Verdict } from './Proof';
import './header.css';
import { useRequest } from './useRequest';

interface HeaderProps {
  state: RunState;
  live: boolean;
  /** The engine is this window's own, and takes orders. */
  steerable: boolean;
  /** The selected round. */
  summary: RoundSummary | null;
  certification?: Certification;
  notices: Notice[];
  channel: Channel;
}

export function Header({ state, live, steerable, summary, certification, notices, channel }: HeaderProps): VNode {
  const { header, result } = state;
  const [request, ask] = useRequest(state, channel);
  const status = statusOf(state, live, request);
  const warnings = useMemo(() => conventionWarnings(header.problem), [header]);
  return (
    <header class="run-header">
      <div class="run-top">
        <div class="run-title">
          <h1 data-testid="instance">{header.problem.instance.name || 'Unnamed instance'}</h1>
          <span class={`pill ${status.tone}`} role="status">
            <Icon name={status.icon} />
            <span data-testid="status" data-status={result?.status ?? (live ? 'running' : 'cut-short')}>
              {status.label}
            </span>
          </span>
          {certification && <CertificationPill certification={certification} />}
        </div>
        <div class="run-actions" role="toolbar" aria-label="Actions on the run">
          {!live && <ProofButtons state={state} certification={certification} channel={channel} />}
          <RunButtons state={state} live={live} summary={summary} channel={channel} />
          {live && steerable && <PaceButtons paused={state.paused} request={request} onRequest={ask} />}
        </div>
      </div>
      <About state={state} reason={status.reason} channel={channel} />
      <Figures state={state} live={live} />
      {certification?.stage === 'done' && <Verdict {...certification} channel={channel} />}
      {warnings.map((warning) => (
        <Banner key={warning} level="warning" testId="convention-warning">
          {sentence(warning)}{' '}
          {warning.startsWith('rounding') && (
            <button
              type="button"
              class="link"
              data-testid="solve-unrounded"
              onClick={() => channel.post({ type: 'solve-again', options: { distances: 'exact' } })}
            >
              Solve with unrounded distances
            </button>
          )}
        </Banner>
      ))}
      {notices
        .filter(({ message }) => message !== result?.reason)
        .map(({ kind, message }) => (
          <Banner key={message} level={kind === 'engine-lost' ? 'error' : 'warning'} testId="notice">
            {message}
          </Banner>
        ))}
    </header>
  );
}
