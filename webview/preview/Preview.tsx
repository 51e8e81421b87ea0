import type { VNode } from 'preact';
import '../dashboard/map/mapTab.css';
import { Banner, Empty } from '../shared/layout';
import { InstanceMap } from './InstanceMap';
import { LineLink } from './LineLink';
import './preview.css';
import { Summary } from './Summary';
import { usePreview } from './usePreview';

export function Preview(): VNode {
  const { drawing, fault, cursor } = usePreview();
  const cause = fault && (
    <>
      {fault.line !== null && <LineLink file="instance" line={fault.line} />} {fault.reason}
    </>
  );
  if (!drawing) {
    return (
      <main class="page preview">
        {fault ? (
          <Empty icon="error" title="Nothing to draw" testId="fault">
            {cause}
          </Empty>
        ) : (
          <Empty icon="loading">Reading…</Empty>
        )}
      </main>
    );
  }
  return (
    <main class="page preview">
      <Summary drawing={drawing} />
      {drawing.warnings.map((warning) => (
        <Banner key={warning} level="warning" testId="convention-warning">
          {warning[0].toUpperCase() + warning.slice(1)}.
        </Banner>
      ))}
      <div class={fault ? 'drawn outdated' : 'drawn'}>
        {fault && (
          <Banner level="warning" testId="fault">
            <strong>This is an earlier version of the file.</strong> {cause}
          </Banner>
        )}
        <InstanceMap drawing={drawing} cursor={cursor} />
      </div>
    </main>
  );
}
