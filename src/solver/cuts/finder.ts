import type { Parameters } from '../../options/parameters';
import { familyKey } from '../../problem/multipliers';
import type { KernelHost } from '../base/kernelHost';
import type { Monitor } from '../base/monitor';
import type { Workers } from '../base/threads/workers';
import type { CutCandidate, CutFinder, CutRequest, SolvedLp } from '../contracts/rules';
import type { Network } from '../model/network';
import type { Policy } from '../model/policy';
import { BaseSetSearch } from './baseSetSearch';
import { separateCapacityCuts } from './capacityCuts';
import { incidenceOf, type Incidence } from './incidence';
import { enumerateNearbySets, MOST_ROWS_ENUMERATED, mutualNeighbours } from './nearbySets';
import { pickSpread } from './selector';
import { walkAll } from './sharedWalks';
import { violatedTriples } from './triples';

/** Memories are built for so many times the cuts that a round takes. */
const CHOICE = 3;

interface Parts {
  policy: Pick<Policy, 'separation' | 'reach'>;
  parameters: Pick<Parameters, 'capacityCuts'>;
  monitor: Monitor;
  sideKernel: KernelHost;
  workers: Workers | null;
}

/** Rounded capacity cuts, and violated base sets of the families listed. */
export function findByFamily(parts: Parts): CutFinder {
  const { policy, parameters, monitor } = parts;
  const { ledger } = monitor;
  return {
    find(lp, request) {
      const { network, flows, random } = lp;
      const search = { passes: policy.separation.capacityPasses, cuts: parameters.capacityCuts, random, monitor };
      const capacityCuts = request.list.capacity
        ? ledger.searching(['capacity'], () => separateCapacityCuts(network, flows, search))
        : [];
      return { capacityCuts, candidates: isRankOneDue(request, capacityCuts) ? shortlist(parts, lp, request) : [] };
    },
  };
}

export function isRankOneDue({ rankOne, list, robustFirst }: CutRequest, capacityCuts: readonly unknown[]): boolean {
  return rankOne && list.families.length > 0 && !(robustFirst && capacityCuts.length > 0);
}

/** The most violated, spread over the customers. Checking the cuts of earlier rounds is cheaper than finding them. */
function shortlist(parts: Parts, lp: SolvedLp, request: CutRequest): CutCandidate[] {
  const { leastViolation, cutsPerCustomer } = parts.policy.separation;
  const { network } = lp;
  parts.monitor.ledger.charge({ walks: (request.walks + 6) * network.size });
  const incidence = incidenceOf(lp, leastViolation);
  if (incidence.customers.length === 0) return [];
  const known = [...request.existing.values(), ...request.retired].flatMap(
    ({ baseSet, numerators, denominator, by }) => {
      const violation = incidence.violation(baseSet, { numerators, denominator });
      return violation > 2 * leastViolation ? [{ baseSet, numerators, denominator, violation, ...(by && { by }) }] : [];
    },
  );
  const candidates = [...known, ...search(parts, lp, incidence, request)].filter(request.allows);
  const compact = ({ violation, baseSet }: CutCandidate): number => violation - 1e-4 * spread(network, baseSet);
  // Of two like cuts the less violated may need less memory, so only the very like ones go here.
  const mostCosine = lp.node.enumerated ? request.mostCosine : (1 + request.mostCosine) / 2;
  const limits = { most: CHOICE * request.most, perCustomer: CHOICE * cutsPerCustomer, mostCosine };
  return pickSpread(candidates, compact, limits, incidence);
}

/** Some families are listed in full. The others share the walks of a local search with those of their size. */
function search(parts: Parts, lp: SolvedLp, incidence: Incidence, request: CutRequest): CutCandidate[] {
  const { network, random } = lp;
  const { poll, ledger } = parts.monitor;
  const { reach } = parts.policy;
  const { families } = request.list;
  const mayJoin = reach === 'paper' ? mutualNeighbours(network) : null;
  const listed = families.filter((family) =>
    mayJoin ? family.numerators.length <= MOST_ROWS_ENUMERATED : familyKey(family) === '1:1:1/2',
  );
  const listAll = (): CutCandidate[] =>
    mayJoin ? enumerateNearbySets(incidence, listed, mayJoin, poll) : violatedTriples(incidence, poll);
  const found = listed.length > 0 ? ledger.searching(listed.map(familyKey), listAll) : [];
  const searched = families.filter((family) => !listed.includes(family));
  if (searched.length === 0) return found;
  const walker = new BaseSetSearch(parts.sideKernel, incidence);
  const allowed = ({ baseSet }: CutCandidate): boolean =>
    !mayJoin || baseSet.every((a) => baseSet.every((b) => a === b || mayJoin(a, b)));
  const orders = searched.map((family) => {
    const peers = searched.filter(({ numerators }) => numerators.length === family.numerators.length).length;
    return walker.order(family, Math.ceil((request.walks * incidence.customers.length) / Math.max(peers, 3)), random);
  });
  const walked = ledger.searching(
    searched.map(familyKey),
    () => walkAll(parts, lp, walker, orders, CHOICE * request.most),
    (all) => all.map(({ seconds }) => seconds),
  );
  const cuts = walked.flatMap(({ found }) => found).map((cut) => closestTwins(network, incidence, cut));
  return found.concat(cuts.filter(allowed));
}

/** Twins give the same violation, and the one nearest the other members needs the least memory. */
function closestTwins({ distances, size }: Network, { twins }: Incidence, candidate: CutCandidate): CutCandidate {
  const { baseSet } = candidate;
  baseSet.forEach((member, position) => {
    if (twins[member].length === 1) return;
    const away = (twin: number): number =>
      baseSet.reduce((sum, other, at) => sum + (at === position ? 0 : distances[twin * size + other]), 0);
    baseSet[position] = twins[member].reduce((best, twin) => (away(twin) < away(best) ? twin : best));
  });
  return candidate;
}

/** The sum of the members' distances from each other, in typical edges. */
function spread({ distances, size, costUnit }: Network, baseSet: number[]): number {
  let total = 0;
  for (const a of baseSet) for (const b of baseSet) total += distances[a * size + b];
  return total / (64 * costUnit);
}
