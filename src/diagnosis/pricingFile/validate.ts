import { MAX_SOLVE_CUSTOMERS } from '../../problem/limits';
import { FieldError, pathText, valueAt, valueText, type FieldPath } from './fieldError';
import { MAX_CUTS, pricingFileSchema, type PricingJson } from './schema';

const MOST_WARNINGS = 10;

/** Throws a FieldError for the first fault. Later versions may add keys, so an unknown one is only a warning. */
export function validate(json: unknown): { json: PricingJson; warnings: string[] } {
  refuseTooLarge(json);
  const { data, error } = pricingFileSchema.safeParse(json);
  if (data) return { json: consistent(data), warnings: [] };
  const warnings: string[] = [];
  for (const issue of error.issues) {
    const path = issue.path as FieldPath;
    if (issue.code !== 'unrecognized_keys') throw new FieldError(path, issue.message, valueText(valueAt(json, path)));
    warnings.push(...issue.keys.map((key) => `${pathText([...path, key])} is not a known key, and is ignored`));
  }
  return { json: consistent(json as PricingJson), warnings: warnings.slice(0, MOST_WARNINGS) };
}

/** Before anything looks at the matrices. */
function refuseTooLarge(json: unknown): void {
  const limits = [
    ['demands', MAX_SOLVE_CUSTOMERS + 1, `the depot and at most ${MAX_SOLVE_CUSTOMERS} customers`],
    ['reducedCosts', MAX_SOLVE_CUSTOMERS + 1, `rows for the depot and at most ${MAX_SOLVE_CUSTOMERS} customers`],
    ['cuts', MAX_CUTS, `at most ${MAX_CUTS} cuts`],
  ] as const;
  for (const [key, most, expected] of limits) {
    const list = valueAt(json, [key]);
    if (Array.isArray(list) && list.length > most) throw new FieldError([key], expected, valueText(list));
  }
}

/** What one field must be in view of another, which a JSON Schema cannot say. */
function consistent(json: PricingJson): PricingJson {
  const size = json.demands.length;
  const demand = (holds: boolean, path: FieldPath, expected: string): void => {
    if (!holds) throw new FieldError(path, expected, valueText(valueAt(json, path)));
  };
  const listAt = (path: FieldPath): unknown[] | undefined => (valueAt(json, path) ?? undefined) as unknown[];
  const byVertex = (...path: FieldPath): void =>
    demand((listAt(path)?.length ?? size) === size, path, `${size} entries, one for each of the demands`);
  const vertices = (...path: FieldPath): void =>
    listAt(path)?.forEach((one, at) => demand(Number(one) < size, [...path, at], `a customer up to ${size - 1}`));

  demand(json.demands[0] === 0, ['demands', 0], "0, as it is the depot's");
  for (const key of ['coordinates', 'timeWindows', 'serviceTimes', 'ngSets']) byVertex(key);
  for (const path of [['reducedCosts'], ['maxLoads'], ['travelTimes'], ['routeLength', 'distances']]) {
    byVertex(...path);
    listAt(path)?.forEach((_, row) => byVertex(...path, row));
  }
  demand(
    !!json.timeWindows || !(json.travelTimes ?? json.serviceTimes),
    ['timeWindows'],
    'windows, since there are times',
  );
  demand(!json.timeWindows || !!json.travelTimes, ['travelTimes'], 'a matrix, since there are timeWindows');
  demand(!json.serviceTimes?.[0], ['serviceTimes', 0], "0, as it is the depot's");
  if (json.routeLength && json.timeWindows) {
    demand(!json.routeLength.distances, ['routeLength', 'distances'], 'none, since travelTimes are used');
    demand(!json.routeLength.serviceTime, ['routeLength', 'serviceTime'], 'none, since serviceTimes are used');
  } else if (json.routeLength) demand(!!json.routeLength.distances, ['routeLength', 'distances'], 'a matrix');
  json.timeWindows?.forEach(([open, close], at) =>
    demand(open <= close, ['timeWindows', at, 1], `a time from ${open} on, when the window opens`),
  );
  json.ngSets?.forEach((_, at) => vertices('ngSets', at));
  vertices('reference', 'bestRoute');

  const ids = new Set<number>();
  json.cuts?.forEach(({ id, baseSet, numerators = baseSet.map(() => 1), denominator, memory }, at) => {
    demand(!ids.has(id ?? at), ['cuts', at, 'id'], 'an id that no earlier cut has');
    ids.add(id ?? at);
    vertices('cuts', at, 'baseSet');
    demand(numerators.length === baseSet.length, ['cuts', at, 'numerators'], `${baseSet.length}, as in baseSet`);
    baseSet.forEach((customer, row) => {
      demand(baseSet.indexOf(customer) === row, ['cuts', at, 'baseSet', row], 'each customer once');
      demand(
        numerators[row] < denominator,
        ['cuts', at, 'numerators', row],
        `less than the denominator ${denominator}`,
      );
    });
    if (memory?.kind === 'node') vertices('cuts', at, 'memory', 'customers');
    if (memory?.kind === 'arc') memory.edges.forEach((_, edge) => vertices('cuts', at, 'memory', 'edges', edge));
  });
  return json;
}
