import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { z } from 'zod';
import type { Study } from '../../src/polyhedra/types';
import { onHostMessage, persist, usePersistentState } from '../shared/host';
import { Banner } from '../shared/layout';
import { Segmented } from '../shared/Segmented';
import { ClosureCard } from './ClosureCard';
import { CountsCard } from './CountsCard';
import { JudgeCard } from './JudgeCard';
import { ask, type StudyState } from './messages';
import { OrbitCard } from './OrbitCard';
import { orbitRows, OrbitTable } from './OrbitTable';

const ROW_CHOICES = ['2', '3', '4', '5', '6'].map((value) => ({ value, label: value }));
const stateSchema = z.custom<StudyState>((state) => typeof state === 'object' && state !== null && 'study' in state);

function useStudyState(): StudyState | null {
  const [state, setState] = useState<StudyState | null>(null);
  useEffect(() => {
    const stop = onHostMessage(stateSchema, setState);
    ask({ type: 'ready' });
    return stop;
  }, []);
  // The host reads these two back when it revives the panel in a reloaded window.
  useEffect(() => {
    if (!state) return;
    persist('rows', state.rows);
    persist('vector', state.vector);
  }, [state?.rows, state?.vector]);
  return state;
}

export function StudyView(): VNode | null {
  const state = useStudyState();
  const [selectedKey, select] = usePersistentState<string | null>('orbit', null);
  if (!state) return null;

  const study: Study | null = state.study.status === 'done' ? state.study.result : null;
  const inUse = 'families' in state.inUse ? state.inUse.families : null;
  const orbits = orbitRows(study?.orbits ?? [], inUse);
  const selected = orbits.find((orbit) => orbit.key === selectedKey) ?? orbits.at(0);
  return (
    <main class="page">
      <header class="row">
        <h1>Multiplier Study</h1>
        <span class="spacer" />
        <span class="muted">Rows</span>
        <Segmented
          label="Rows"
          testId="rows"
          value={String(state.rows)}
          choices={ROW_CHOICES}
          onChange={(rows) => ask({ type: 'derive', rows: Number(rows) })}
        />
      </header>
      <p class="muted">
        Which multipliers give the strongest rank-1 cuts on a few customers, derived as by Pecin et al. (
        <i>Limited Memory Rank-1 Cuts for Vehicle Routing Problems</i>). 2:1:1:1/3 stands for the multipliers 2/3, 1/3,
        1/3 and 1/3.
      </p>
      {'fault' in state.inUse && (
        <Banner level="warning" testId="setting-fault">
          {state.inUse.fault}
        </Banner>
      )}
      <div class="study">
        <div class="stack">
          <CountsCard rows={state.rows} work={state.study} />
          {selected && <OrbitTable orbits={orbits} selected={selected.key} onSelect={select} />}
          {selected && <OrbitCard orbit={selected} />}
        </div>
        <div class="stack">
          <JudgeCard vector={state.vector} work={state.verdict} />
          {study && study.fractionalOrbits.length > 0 && <ClosureCard orbits={study.fractionalOrbits} />}
        </div>
      </div>
    </main>
  );
}
