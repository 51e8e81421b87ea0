import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkSolution } from '../../src/problem/checker';
import { resolveProblem } from '../../src/problem/conventions';
import { generateInstance } from '../../src/problem/generator';

it('a random instance is feasible, and depends on its seed alone', () => {
  const options = fc.record({
    customers: fc.integer({ min: 1, max: 60 }),
    seed: fc.nat(1e6),
    routeSize: fc.integer({ min: 1, max: 30 }),
    layout: fc.constantFrom('uniform', 'clustered', 'mixed'),
    timeWindows: fc.boolean(),
    asymmetric: fc.boolean(),
    depot: fc.constantFrom('centre', 'corner', 'random'),
    limitRouteLength: fc.boolean(),
  });
  fc.assert(
    fc.property(options, (options) => {
      const instance = generateInstance(options);
      const routes = Array.from({ length: options.customers }, (_, index) => [index + 1]);
      expect(checkSolution(resolveProblem(instance, { fleet: 'auto', distances: 'auto' }), routes).problems).toEqual(
        [],
      );
      expect(generateInstance(options)).toEqual(instance);
      expect(generateInstance({ ...options, seed: options.seed + 1 }).coordinates).not.toEqual(instance.coordinates);
    }),
    { seed: 1 },
  );
});

it.each([0, 2.5, 1e9])('a random instance cannot have %d customers', (customers) => {
  expect(() => generateInstance({ customers, seed: 1 })).toThrow('the number of customers must be');
});
