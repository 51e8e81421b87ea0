import './jitless';
import '@vscode/codicons/dist/codicon.css';
import './base.css';
import './layout.css';
import './controls.css';
import { render, type VNode } from 'preact';
import { groupTabStops } from './tabStops';

/** Shows a view. Import this first in a `main.tsx`: it brings the shared styles and makes zod safe under the CSP. */
export function mount(view: VNode): void {
  const root = document.getElementById('root') ?? document.body.appendChild(document.createElement('div'));
  root.id = 'root';
  groupTabStops();
  render(view, root);
}
