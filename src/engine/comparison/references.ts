import { readdir } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { readSolution } from '../../cvrplib/readSolution';
import { referenceFromSolution, type Reference } from '../../experiments/reference';
import { InputError } from '../../problem/inputError';
import type { Problem } from '../../problem/instance';
import type { Engine } from '../engine';
import { readTextFile } from '../inputFiles';
import type { CompareJob } from '../jobs/compare';

export interface FoundReference {
  reference: Reference | null;
  warnings: string[];
}

/** NAME.sol, or else an LKH tour: the shortest NAME.LENGTH.tour, or NAME.tour. */
async function solutionBeside(path: string): Promise<string | undefined> {
  const { dir, name } = parse(path);
  const siblings = await readdir(dir || '.').catch(() => []);
  const endings = siblings.filter((file) => file.startsWith(`${name}.`)).map((file) => file.slice(name.length));
  const tours = endings.filter((ending) => /^(\.\d+)?\.tour$/.test(ending));
  tours.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const ending = endings.find((ending) => /^\.sol$/i.test(ending)) ?? tours.at(0);
  return ending && join(dir, name + ending);
}

/** From the solution beside the instance's file, if there is one. */
export async function referenceBeside(problem: Problem, path: string | null): Promise<FoundReference> {
  const solution = path && (await solutionBeside(path));
  if (!solution) return { reference: null, warnings: [] };
  const kind = solution.endsWith('.tour') ? 'tour' : 'sol';
  try {
    return referenceFromSolution(problem, readSolution(await readTextFile(solution), problem.instance), kind);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { reference: null, warnings: [`its .${kind} is not used: ${error.message}`] };
  }
}

export async function heuristicReference(
  engine: Engine<CompareJob>,
  problem: Problem,
  signal?: AbortSignal,
): Promise<Reference | null> {
  const value = await engine.call('heuristicCost', problem, { signal });
  return value === null ? null : { value, source: 'heuristic' };
}
