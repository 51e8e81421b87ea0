import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CutRow } from '../../../src/sentences/bargains';
import { Button } from '../../shared/controls';
import { formatCount, plural } from '../../shared/format';
import { MapView } from '../../shared/map/MapView';
import { COLOURS } from '../look';
import { wholeFamily, type Scene } from '../scene';
import { baseLayer, memoryLayer } from './Stage';

interface SeveralCutsProps {
  scene: Scene;
  cuts: readonly CutRow[];
  /** Follows the sum of their blames. */
  remark: string;
  /** The what-ifs. */
  children: ComponentChildren;
}

export function SeveralCuts({ scene, cuts, remark, children }: SeveralCutsProps): VNode {
  const layers = useMemo(
    () => [
      ...cuts.map(({ memory }) => memoryLayer(memory, COLOURS.memory)),
      ...cuts.map((cut) => baseLayer(cut, false)),
    ],
    [scene.found.report, cuts.map(({ id }) => id).join()],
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
          Their blames add up to {formatCount(blame)}. {remark}
        </p>
      )}
      <div class="stage">
        <div class="stage-content">{children}</div>
        <div class="stage-map">
          <MapView
            label="Base sets and memories of the selected cuts"
            instance={scene.instance}
            layers={layers}
            onClick={scene.onCustomer}
          />
        </div>
      </div>
    </section>
  );
}
