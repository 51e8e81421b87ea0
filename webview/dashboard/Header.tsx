import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { describeFleet } from '../../src/problem/conventions';
import { customerCount, type Problem } from '../../src/problem/instance';
import type { Notice } from '../../src/runs/messages';
import { finalRootBound, gapPercent, type RunState } from '../../src/runs/state';
import { Button } from '../shared/controls';
import { formatBound, formatCost, formatCount, formatGap, formatSeconds, plural } from '../shared/format';
import { Icon } from '../shared/Icon';
import { Banner, Stat, Stats } from '../shared/layout';
import { Term } from '../shared/Term';
import { METRICS } from './metrics';
import { SOURCES, statusOf } from './status';
import type { Channel } from './tabProps';

interface HeaderProps {
  state: RunState;
  live: boolean;
  stoppable: boolean;
  notices: Notice[];
  channel: Channel;
}

export function Header({ state, live, stoppable, notices, channel }: HeaderProps): VNode {
  const { header, best, lowerBound, result } = state;
  const [stopping, setStopping] = useState(false);
  const status = statusOf(state, live);
  const cost = result?.cost ?? best?.cost;
  const rootGap = gapPercent(cost, finalRootBound(state));
  const { timeLimit, cutoff } = header.options;
  const none = live ? 'none yet' : 'none';
  const costNote = best ? SOURCES[best.source] : cutoff === null ? none : `cutoff ${cutoff}`;
  const stop = (): void => {
    setStopping(true);
    channel.post({ type: 'stop' });
  };
  return (
    <header class="run-header">
      <div class="run-title">
        <h1 data-testid="instance">{header.problem.instance.name || 'Unnamed instance'}</h1>
        <span class={`pill ${status.tone}`} role="status">
          <Icon name={status.icon} />
          <span data-testid="status" data-status={result?.status ?? (live ? 'running' : 'cut-short')}>
            {status.label}
          </span>
        </span>
      </div>
      <div class="run-actions">
        <Button
          icon="export"
          title="Export the best solution as a .sol file"
          testId="export-solution"
          disabled={!best}
          onClick={() => channel.post({ type: 'export-solution' })}
        />
        <Button
          icon="save"
          title="Save the run as a .vrprun file"
          testId="save-run"
          onClick={() => channel.post({ type: 'save-run' })}
        />
        {live && stoppable && (
          <Button icon="debug-stop" title="Stop, and keep the best solution and bound" testId="stop" onClick={stop}>
            {stopping ? 'Stopping…' : 'Stop'}
          </Button>
        )}
      </div>
      <div class="run-about">
        <Conventions problem={header.problem} />
        <p data-testid="reason">{status.reason}</p>
      </div>
      <Stats>
        <Stat {...METRICS.lowerBound} testId="lower-bound" note={lowerBound === null ? none : 'proven'}>
          {formatBound(lowerBound)}
        </Stat>
        <Stat {...METRICS.bestSolution} testId="best-cost" note={costNote}>
          {formatCost(cost)}
        </Stat>
        <Stat {...METRICS.gap} testId="gap" note={rootGap !== null && `root ${formatGap(rootGap)}`}>
          {formatGap(result?.status === 'optimal' ? 0 : gapPercent(cost, lowerBound))}
        </Stat>
        <Stat {...METRICS.time} testId="elapsed" note={timeLimit !== null && `limit ${formatSeconds(timeLimit)}`}>
          <Clock seconds={result?.seconds ?? state.t} running={live} />
        </Stat>
      </Stats>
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

function Conventions({ problem }: { problem: Problem }): VNode {
  const { instance, fleet, fleetReason, distances, distancesReason } = problem;
  const kind = instance.metric.kind === 'EXPLICIT' ? 'explicit' : { rounded: 'rounded', exact: 'unrounded' }[distances];
  return (
    <p class="conventions" data-testid="conventions">
      <span>{plural(customerCount(instance), 'customer')}</span>
      <span>capacity {formatCount(instance.capacity)}</span>
      {instance.maxRouteLength !== null && (
        <Term definition={`The limit on a route's distance plus ${instance.serviceTime} of service at each customer.`}>
          length ≤ {instance.maxRouteLength}
        </Term>
      )}
      <Term definition={`Why: ${fleetReason}.`}>{describeFleet(fleet)}</Term>
      <Term definition={`Why: ${distancesReason}.`}>{kind} distances</Term>
    </p>
  );
}

/** Keeps going between events, which a long pricing call can hold up for a while. */
function Clock({ seconds, running }: { seconds: number; running: boolean }): VNode {
  const heardAt = useMemo(() => performance.now(), [seconds]);
  const [, setTicks] = useState(0);
  useEffect(() => {
    if (!running) return;
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 500);
    return () => clearInterval(timer);
  }, [running]);
  return <>{formatSeconds(running ? seconds + (performance.now() - heardAt) / 1000 : seconds)}</>;
}
