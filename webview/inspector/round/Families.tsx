import type { VNode } from 'preact';
import { familyKey } from '../../../src/problem/multipliers';
import { familyColour } from '../../shared/colours';
import { formatCount } from '../../shared/format';
import { Bar, Card, Swatch } from '../../shared/layout';
import { Term } from '../../shared/Term';
import { COLOURS } from '../look';
import { cutsOfFamily, type Scene } from '../scene';
import { TERMS } from '../terms';

export function Families({ scene, hint }: { scene: Scene; hint: string }): VNode | null {
  const families = [...new Set(scene.rows.map(familyKey))]
    .map((key) => {
      const cuts = cutsOfFamily(scene, key);
      const blame = cuts.reduce((sum, cut) => sum + (cut.blame ?? 0), 0);
      return { key, ids: cuts.map(({ id }) => id), active: cuts.filter(({ dual }) => dual > 0).length, blame };
    })
    .sort((a, b) => b.blame - a.blame);
  if (families.length === 0 || !scene.found.report) return null;
  return (
    <Card title="Families" definition={TERMS.family} aside={hint}>
      <table class="figures" data-testid="families">
        <thead>
          <tr>
            <td />
            <td>Active cuts</td>
            <td colSpan={2}>
              <Term definition={`Summed over the family's cuts. ${TERMS.blame}`}>Blame</Term>
            </td>
          </tr>
        </thead>
        <tbody>
          {families.map(({ key, ids, active, blame }) => (
            <tr key={key}>
              <th>
                <Swatch colour={familyColour(key)} />{' '}
                <button class="link" data-grouped="" onClick={() => scene.inspect(ids)}>
                  {key}
                </button>
              </th>
              <td>
                {formatCount(active)} of {formatCount(ids.length)}
              </td>
              <td class="bar-cell">
                <Bar share={blame / families[0].blame} colour={COLOURS.blame} />
              </td>
              <td>{formatCount(blame)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
