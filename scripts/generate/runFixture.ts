// Records the run file that stands for the current format in test/fixtures. Needs a build.
import { join } from 'node:path';
import { runSolve } from '../../src/engine/runSolve';
import { resolveProblem } from '../../src/problem/conventions';
import { generateInstance } from '../../src/problem/generator';
import { FORMAT_VERSION } from '../../src/runs/header';
import { parseOptions } from '../../src/options/options';

// Weak cuts make a small instance branch, so that the file has most kinds of event.
const options = parseOptions({ cuts: '3src', ladder: 'none' });
const problem = resolveProblem(generateInstance({ customers: 26, seed: 1, routeSize: 4, name: 'fixture' }), options);
const out = join(__dirname, '..', '..', 'test', 'fixtures', `run-format-${FORMAT_VERSION}.vrprun`);

void runSolve({ problem, options, source: 'fixture.vrp', out }).then(({ result }) => {
  console.log(`${out}: ${result.status} at ${result.cost} after ${result.nodes} nodes`);
});
