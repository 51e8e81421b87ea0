import type { Fleet, Instance, Problem, Rounding } from './instance';
import { InputError } from './inputError';

const FIXED_FLEET_NAME = /^([ABEFMP])-n(\d{1,9})-k(\d{1,9})(\.vrp)?$/i;
const UNROUNDED_NAME = /^(CMT|Golden|Li|tai)[_-]?\d/i;

/** Settles the fleet and the rounding. `fleet` and `distances` are option values; `auto` follows the file. */
export function resolveProblem(instance: Instance, choice: { fleet: string; distances: 'auto' | Rounding }): Problem {
  const [fleet, fleetReason] = chooseFleet(instance, choice.fleet);
  const [distances, distancesReason] = chooseRounding(instance, choice.distances);
  return { instance, fleet, fleetReason, distances, distancesReason };
}

export function parseFleet(text: string): Fleet {
  if (text === 'free') return { kind: 'free' };
  const match = /^(max:)?([1-9]\d{0,8})$/.exec(text);
  if (!match) throw new InputError(`the fleet must be auto, free, K or max:K with K at least 1, not "${text}"`);
  return { kind: match[1] ? 'atMost' : 'exact', vehicles: Number(match[2]) };
}

/** The inverse of `parseFleet`. */
export function formatFleet(fleet: Fleet): string {
  if (fleet.kind === 'free') return 'free';
  return `${fleet.kind === 'atMost' ? 'max:' : ''}${fleet.vehicles}`;
}

export function describeFleet(fleet: Fleet): string {
  if (fleet.kind === 'free') return 'free fleet';
  return `${fleet.kind === 'exact' ? 'exactly' : 'at most'} ${fleet.vehicles} route${fleet.vehicles === 1 ? '' : 's'}`;
}

export function describeRounding(rounding: Rounding): string {
  return rounding === 'rounded' ? 'rounded' : 'unrounded';
}

function chooseFleet(instance: Instance, choice: string): [Fleet, string] {
  if (choice !== 'auto') return [parseFleet(choice), 'set by the fleet option'];
  const [, set, nodes, routes] = FIXED_FLEET_NAME.exec(instance.name) ?? [];
  const vehicles = Number(routes);
  // A file that was made by editing a published one often keeps its name.
  const isCopied = nodes !== undefined && Number(nodes) !== instance.demands.length;
  if (vehicles > 0 && !isCopied) {
    const reason = `in set ${set.toUpperCase()} the k of the name is the number of routes`;
    const overruled = instance.vehicles !== null && instance.vehicles !== vehicles;
    return [{ kind: 'exact', vehicles }, overruled ? `${reason}, which overrules VEHICLES` : reason];
  }
  if (instance.vehicles !== null) return [{ kind: 'atMost', vehicles: instance.vehicles }, 'the file has VEHICLES'];
  if (isCopied)
    return [
      { kind: 'free' },
      `the name is for ${nodes} nodes, not ${instance.demands.length}, so its k does not count`,
    ];
  return [{ kind: 'free' }, 'the file does not limit the fleet'];
}

function chooseRounding({ metric, name }: Instance, choice: 'auto' | Rounding): [Rounding, string] {
  if (metric.kind === 'EXPLICIT') return ['exact', 'an explicit matrix is taken as written'];
  if (choice !== 'auto') return [choice, 'set by the distances option'];
  if (metric.kind === 'EXACT_2D') return ['exact', 'EXACT_2D is unrounded'];
  const named = UNROUNDED_NAME.exec(name);
  if (named && metric.kind === 'EUC_2D') return ['exact', `the published values of set ${named[1]} are unrounded`];
  return ['rounded', `TSPLIB rounds ${metric.kind} to whole numbers`];
}
