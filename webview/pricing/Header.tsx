import type { VNode } from 'preact';
import type { PricingStatus } from '../../src/messages/pricingMessages';
import type { PricingReport } from '../../src/runs/pricingReport';
import { costFormat, traitsOf } from '../../src/sentences/pricingSentences';
import { Button } from '../shared/controls';
import { plural, UNKNOWN } from '../shared/format';
import { Icon } from '../shared/Icon';
import { Stat, Stats } from '../shared/layout';
import { post } from './scene';
import { PRICING_TERMS } from './terms';

export function shownCost(report: PricingReport): (cost: number) => string {
  const show = costFormat(report);
  return (cost) => show(cost).replace(/^-/, '−');
}

export function Header({ report, status }: { report: PricingReport; status: PricingStatus }): VNode {
  const { verdict, routes, cuts } = report;
  const show = shownCost(report);
  const rereading = status.task?.kind === 'open' && status.task;
  const stated = verdict && (verdict.stated.reducedCost ?? verdict.stated.route!.reducedCost);
  return (
    <header class="pricing-header">
      <div>
        <div class="run-title">
          <h1>{report.name}</h1>
          {rereading ? (
            <span class="pill busy" role="status">
              <Icon name="loading" spin /> {rereading.step}
            </span>
          ) : (
            verdict && (
              <span class={`pill ${verdict.agrees ? 'good' : 'error'}`} data-testid="agreement">
                <Icon name={verdict.agrees ? 'pass-filled' : 'error'} /> {verdict.agrees ? 'Agrees' : 'Disagrees'}
              </span>
            )
          )}
          {rereading && <Button icon="debug-stop" title="Cancel" onClick={() => post({ type: 'cancel' })} />}
          <Button
            icon="json"
            title={`Show the text of ${status.fileName}`}
            onClick={() => post({ type: 'show-text' })}
          />
        </div>
        <div class="conventions run-about" data-testid="traits">
          {[...traitsOf(report), plural(cuts.length, 'cut')].map((trait) => (
            <span key={trait}>{trait}</span>
          ))}
        </div>
      </div>
      <Stats>
        <Stat label="Least reduced cost" definition={PRICING_TERMS.least} testId="least-cost">
          {routes.length > 0 ? show(routes[0].reducedCost) : UNKNOWN}
        </Stat>
        {stated !== null && (
          <Stat label="Stated" definition={PRICING_TERMS.stated} testId="stated-cost">
            {stated === 0 && !verdict!.stated.route ? 'none below 0' : show(stated)}
          </Stat>
        )}
      </Stats>
    </header>
  );
}
