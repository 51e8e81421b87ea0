import type { VNode } from 'preact';
import type { Concluded, Verdict } from '../../src/polyhedra/types';
import { Button, TextField } from '../shared/controls';
import { usePersistentState } from '../shared/host';
import { Banner, Card, Fact, Facts } from '../shared/layout';
import { CompareButton } from './CompareButton';
import { DEFINITIONS } from './definitions';
import { Formula } from './Formula';
import { ask, type Work } from './messages';
import { WorkStatus } from './WorkStatus';

const EXAMPLES = ['3:2:2:1:1/5', '2/3, 2/3, 2/3, 2/3', '1:1:1:1:1:1:1/2'];

export function JudgeCard({ vector, work }: { vector: string; work: Work<Verdict> }): VNode {
  const [draft, setDraft] = usePersistentState('draft', vector);
  const judge = (text: string): void => {
    setDraft(text);
    ask({ type: 'judge', vector: text });
  };
  return (
    <Card title="Your own vector" testId="judge">
      <div class="question">
        <TextField
          label="Multiplier vector"
          placeholder="Up to 8 multipliers"
          testId="vector"
          value={draft}
          onInput={setDraft}
          onEnter={() => judge(draft)}
        />
        <Button appearance="primary" testId="check" disabled={draft.trim() === ''} onClick={() => judge(draft)}>
          Check
        </Button>
      </div>
      <p class="row muted small">
        Try
        {EXAMPLES.map((example) => (
          <button key={example} type="button" class="link" onClick={() => judge(example)}>
            {example}
          </button>
        ))}
      </p>
      <WorkStatus name="verdict" work={work} onRetry={() => judge(vector)} />
      {work.status === 'done' && <VerdictDetails verdict={work.result} />}
    </Card>
  );
}

function VerdictDetails({ verdict }: { verdict: Concluded<Verdict> }): VNode {
  const { family, dominatedBy } = verdict;
  return (
    <>
      <Banner level={dominatedBy ? 'warning' : 'info'} testId="verdict">
        {verdict.conclusions.join(' ')}
      </Banner>
      <Facts>
        <Fact label="Right-hand side" definition={DEFINITIONS.rhs} testId="rhs">
          {verdict.rhs}
        </Fact>
        <Fact label="States in pricing" definition={DEFINITIONS.states}>
          {verdict.denominator}
        </Fact>
        <Fact label="Face dimension" definition={DEFINITIONS.dimension} testId="dimension">
          {verdict.dimension} of {verdict.polytopeDimension}
        </Fact>
        <Fact label="Facet" definition={DEFINITIONS.facet} testId="facet">
          {verdict.facet ? 'yes' : 'no'}
        </Fact>
        <Fact label="Largest violation" definition={DEFINITIONS.violation}>
          {Number(verdict.largestViolation.toFixed(4))}
        </Fact>
        <Fact label="Dominated by" definition={DEFINITIONS.dominatedBy} testId="dominated-by">
          {dominatedBy?.split(',').join(' with ') ?? 'no known family'}
        </Fact>
      </Facts>
      <div class="long-formula" role="group" aria-label="The inequality" tabIndex={0}>
        <Formula inequality={verdict.inequality} />
      </div>
      <div class="question">
        <p class="muted small">
          To solve with it, add <span class="mono">{family}</span> to{' '}
          <button type="button" class="link" onClick={() => ask({ type: 'edit-setting' })}>
            the cuts setting
          </button>
          .
        </p>
        <CompareButton family={family} />
      </div>
    </>
  );
}
