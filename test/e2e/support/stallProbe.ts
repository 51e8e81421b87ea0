import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { ensureRig, installExtension } from '../../../scripts/rigs/vsCode.mjs';
import { VSIX } from './globalSetup';

/**
 * A second extension in the same host, whose timer notes each time it is held up. It notes the wall time, and the
 * processor time of the host's main thread, which is what the stall would last on an idle machine. Linux only.
 */
const probeSource = (output: string) => `
  const { appendFileSync, readFileSync } = require('node:fs');
  const clocks = () => [performance.now(), parseInt(readFileSync('/proc/thread-self/schedstat', 'latin1')) / 1e6];
  exports.activate = () => {
    let before = clocks();
    setInterval(() => {
      const now = clocks();
      if (now[0] - before[0] > 8) appendFileSync(${JSON.stringify(output)}, [now[0] - before[0], now[1] - before[1]] + '\\n');
      before = now;
    }, 2);
  };`;

/** Installs CutScope and the probe. `takeLongest` gives the longest stall since it was last called, in ms. */
export async function installStallProbe(folder: string) {
  const [source, extensions, output] = ['source', 'extensions', 'stalls.csv'].map((name) => join(folder, name));
  const identity = { name: 'stall-probe', publisher: 'test', version: '1.0.0', engines: { vscode: '^1.100.0' } };
  mkdirSync(source, { recursive: true });
  writeFileSync(
    join(source, 'package.json'),
    JSON.stringify({ ...identity, main: 'probe.js', activationEvents: ['*'] }),
  );
  writeFileSync(join(source, 'probe.js'), probeSource(output));
  writeFileSync(output, '');
  const packagePath = join(folder, 'probe.vsix');
  const unpublished = { allowMissingRepository: true, allowStarActivation: true, skipLicense: true };
  await createVSIX({ cwd: source, packagePath, dependencies: false, ...unpublished });
  installExtension(ensureRig(process.env.CUTSCOPE_VSCODE), join(folder, 'home'), extensions, VSIX, packagePath);

  const takeLongest = () => {
    const stalls = readFileSync(output, 'utf8').split('\n').filter(Boolean);
    writeFileSync(output, '');
    const longest = (column) => Math.round(Math.max(0, ...stalls.map((line) => Number(line.split(',')[column]))));
    return { wall: longest(0), processor: longest(1) };
  };
  return { extensions, takeLongest };
}
