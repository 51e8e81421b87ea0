import type { VNode } from 'preact';
import { plural } from '../shared/format';
import { Card } from '../shared/layout';
import { CompareButton } from './CompareButton';
import { DEFINITIONS } from './definitions';
import { Formula } from './Formula';
import type { OrbitRow } from './OrbitTable';

export function OrbitCard({ orbit: { family, inequality, size, rank } }: { orbit: OrbitRow }): VNode {
  const title = family ? `The family ${family}` : `An orbit of rank ${rank ?? 'above 1'}`;
  return (
    <Card title={title} aside={family && <CompareButton family={family} />} testId="orbit">
      <Formula inequality={inequality} />
      <p class="muted small">
        {DEFINITIONS.inequality} Reordering the rows gives {plural(size, 'facet')} of this form.{' '}
        {family ? (
          <>
            In a cut list it is <span class="mono">{family}</span>.
          </>
        ) : (
          'No multipliers give it, so it cannot be priced as a rank-1 cut.'
        )}
      </p>
    </Card>
  );
}
