import { expect } from 'vitest';
import { assemble } from '../../../src/solver/certificate/assemble';
import { Verifier } from '../../../src/verifier/verifier';
import { run } from './run';

/** A journal in memory. Each `writer()` stands for one run that appends to it. */
export function memoryJournal() {
  const entries = [];
  let writers = 0;
  const append = (head, body = '') => void entries.push({ head: JSON.parse(JSON.stringify(head)), body: () => body });
  return { entries, writer: () => ({ name: `w${writers++}`, append }) };
}

export function certificateOf(problem, options, result, { entries }) {
  const { lines, complete } = assemble({ problem, options, result }, entries);
  return { complete, lines: [...lines].map((line) => JSON.parse(JSON.stringify(line))) };
}

export function verify(problem, lines) {
  const verifier = new Verifier(problem);
  for (const line of lines) verifier.read(JSON.stringify(line));
  return verifier.verdict();
}

/** Expects a certificate of the whole result that the verifier accepts, and returns its lines. */
export function expectCertified(problem, options, result, journal) {
  const { complete, lines } = certificateOf(problem, options, result, journal);
  const verdict = verify(problem, lines);
  expect(verdict).toMatchObject({ problems: [], valid: true, cost: result.cost });
  expect(complete).toBe(true);
  if (result.status === 'infeasible') expect(verdict.infeasible).toBe(true);
  else expect(verdict.lowerBound).toBeGreaterThanOrEqual((1 - 1.1e-7) * (result.lowerBound ?? 0));
  return lines;
}

/** As `run`, and verifies its certificate. Only the MIP finish has none. */
export function runCertified(problem, options = {}, environment = {}) {
  if (options.finish === 'mip') return { ...run(problem, options, environment), lines: [] };
  const journal = memoryJournal();
  const result = run(problem, { ...options, certify: true }, { ...environment, journal: journal.writer() });
  return { ...result, lines: expectCertified(problem, options, result, journal) };
}
