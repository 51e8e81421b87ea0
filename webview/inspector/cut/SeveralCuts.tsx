import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CutRow } from '../../../src/sentences/bargains';
import { Button } from '../../shared/controls';
import { formatCount, plural } from '../../shared/format';
import { MapView } from '../../shared/map/MapView';
import { COLOURS } from '../look';
import { wholeFamily, type Scene } from '../scene';
import { baseLayer, memoryLayer } from './Stage';
import { WhatIfPanel } from './WhatIfPanel';

export function SeveralCuts({ scene, cuts }: { scene: Scene; cuts: readonly CutRow[] }): VNode {
  const layers = useMemo(
    () => [
      ...cuts.map(({ memory }) => memoryLayer(memory, COLOURS.memory)),
      ...cuts.map((cut) => baseLayer(cut, false)),
    ],
    [scene.round, cuts.map(({ id }) => id).join()],
  );
  const blame = cuts.reduce((sum, cut) => sum + (cut.blame ?? 0), 0);
  const family = wholeFamily(scene, cuts);
  return (
    <section class="card inspector" aria-label="Selected cuts" data-testid="inspector">
      <header>
        <h2 data-testid="inspected-cut">
          {family && `Family ${family}: `}
          {plural(cuts.length, 'cut')}
        </h2>
        <span class="spacer" />
        <Button icon="close" title="Close the inspector" onClick={() => scene.select([])} />
      </header>
      {scene.found.report && (
        <p>
          Their blames add up to {formatCount(blame)}. Together they may cost more than that, and give more bound than
          they do one by one, since they stand in for each other. A what-if measures both.
        </p>
      )}
      <div class="stage">
        <div class="stage-content">
          <WhatIfPanel scene={scene} cuts={cuts} />
        </div>
        <div class="stage-map">
          <MapView
            label="Base sets and memories of the selected cuts"
            instance={scene.state.header.problem.instance}
            layers={layers}
            onClick={scene.revealCustomer}
          />
        </div>
      </div>
    </section>
  );
}
