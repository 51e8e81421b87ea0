import { describe, expect, it } from 'vitest';
import { readInstance } from '../../src/cvrplib/readInstance';
import { writeInstance } from '../../src/cvrplib/writeInstance';
import { checkSolution } from '../../src/problem/checker';
import { distanceMatrix } from '../../src/problem/distances';
import { formatLoad } from '../../src/problem/loads';
import { problemSchema } from '../../src/runs/problemSchema';
import { caseText, problemIn } from './cases';
import { edited, PLAIN, RECTANGLE, withMatrix } from './depotAndThree';

/** Over every order of the customers and every way to cut it into routes. */
function optimum(problem, left = [1, 2, 3, 4], routes = []) {
  if (left.length === 0) {
    const { feasible, cost } = checkSolution(problem, routes);
    return feasible ? cost : Infinity;
  }
  const extended = (next) => [[...routes, [next]], ...routes.slice(-1).map((last) => routes.with(-1, [...last, next]))];
  return Math.min(
    ...left.flatMap((next, at) => extended(next).map((more) => optimum(problem, left.toSpliced(at, 1), more))),
  );
}

const warningsOf = (text) =>
  readInstance(text)
    .warnings.map(({ message }) => message)
    .join('\n');

it.each([
  ['base', 362, /^$/],
  ['li-name', 361.333256, /^$/],
  ['copied-name', 362, /^$/],
  ['trucks-key', Infinity, /^$/],
  ['no-weight-type', 362, /taken to be EUC_2D/],
  ['no-dimension', 362, /no DIMENSION, so these 5 rows/],
  ['function-swapped', 362, /EUC_2D is read as the EDGE_WEIGHT_TYPE/],
  ['named-nodes', 362, /^$/],
  ['float-demand', 362, /^$/],
  ['own-ids-matrix', 362, /in the order of these rows/],
  ['depot-as-coordinates', 362, /the depot is node 1/],
  ['last-bit-asymmetry', 361.333256, /last digits/],
  ['inf-edge', 390, /^$/],
  ['floor-2d', 360, /^$/],
  ['course-format', 362, /Discrete Optimization.*--distances exact/],
])('%s.vrp has the optimum %d, also when written again or kept in a run file', (name, cost, warning) => {
  const text = caseText(`${name}.vrp`);
  const problem = problemIn(text);
  expect(optimum(problem)).toBeCloseTo(cost, 5);
  expect(warningsOf(text)).toMatch(warning);
  expect(problemIn(writeInstance(problem.instance))).toEqual(problem);
  expect(problemSchema.parse(JSON.parse(JSON.stringify(problem)))).toEqual(problem);
});

it('a plain instance keeps the JSON whose hash names it in a comparison', () => {
  expect(JSON.stringify(readInstance(PLAIN).instance)).toBe(JSON.stringify(RECTANGLE));
});

it("the course's format keeps its fleet and its lines", () => {
  const { instance, nodeLines } = readInstance(caseText('course-format.vrp').replace('\n4', '\n\n4'));
  expect([instance.vehicles, nodeLines]).toEqual([2, [2, 4, 5, 6, 7]]);
  expect(() => readInstance(caseText('course-format.vrp').replace('60', '6O'))).toThrow(
    'line 4: expected a coordinate',
  );
});

describe('the fleet', () => {
  it.each([
    'NUM_TRUCKS : 2',
    'TRUCKS 2',
    'No. of vehicles: 2',
    'VEHICLE_COUNT = 2',
    'FLEET_SIZE : 2',
    'NB_VEHICLES : 2',
  ])('is limited by %s', (key) =>
    expect(readInstance(edited('EOF', key))).toMatchObject({ instance: { vehicles: 2 }, warnings: [] }),
  );

  it.each(['No of trucks: 5, Optimal value: 784', 'MIN_NO_OF_TRUCKS : 5'])('is not limited by %s', (key) => {
    expect(readInstance(edited('EOF', key)).instance.vehicles).toBeNull();
    expect(warningsOf(edited('EOF', key))).toContain('is called VEHICLES');
  });
});

it('names follow their nodes, with blanks and without quotes', () => {
  const text = edited('1 0 0', '1 0 0 Den  Haag', '3 3 4', '3 3 4 "5 Ways"', '1\n-1', '3\n-1');
  expect(readInstance(text).instance.nodeNames).toEqual(['5 Ways', 'Den Haag', '', '']);
  expect(() => readInstance(edited('3 3 4', '3 3 4 5 Ways'))).toThrow('line 9: expected a node id and 2 coordinates');
});

describe('a depot given by its position', () => {
  const customersOnly = edited(
    /NODE_COORD[^]*/,
    'NODE_COORD_SECTION\n1 3 0\n2 3 4\n3 0 4\nDEMAND_SECTION\n1 12\n2 7\n3 9\nDEPOT_SECTION\n0.0 0.0\n-1',
  );

  it('is a node of its own if only the customers are listed', () => {
    expect(readInstance(customersOnly).instance).toEqual({ ...RECTANGLE, nodeIds: [0, 1, 2, 3] });
    expect(warningsOf(customersOnly)).toMatch(/^[^\n]*becomes node 0$/);
  });

  it('may have coordinates that look like ids or like the closing -1', () => {
    expect(readInstance(edited('1 0 0', '1 2 3', '1\n-1', '2 3\n-1')).instance.nodeIds[0]).toBe(1);
    expect(readInstance(edited('1 0 0', '1 2 -1', '1\n-1', '2 -1\n-1')).instance.nodeIds[0]).toBe(1);
  });

  it('is told from two depots, and from a place where no node lies', () => {
    expect(() => readInstance(edited('1\n-1', '1 2\n-1'))).toThrow('several depots');
    expect(() => readInstance(edited('1\n-1', '7 9\n-1'))).toThrow(
      'line 17: expected the id of the depot, found the position (7, 9)',
    );
  });
});

describe('fractional loads', () => {
  const loaded = (capacity, ...demands) =>
    edited(
      ': 20',
      `: ${capacity}`,
      '2 12\n3 7\n4 9',
      demands.map((demand, index) => `${index + 2} ${demand}`).join('\n'),
    );

  it.each([
    [[10.5, 4, 5, 6], 10, [105, 40, 50, 60], /^$/],
    [[0.3, 0.1, 0.2, 0.07], 100, [30, 10, 20, 7], /^$/],
    [['2,5', '1e-3', 1, 1], 1000, [2500, 1, 1000, 1000], /commas/],
    [[1, 0.1 + 0.2, 0.1, 0.7], 10, [10, 3, 1, 7], /multiples of 1\/10/],
    [[1, 4 / 30, 7 / 30, 0.3], 30, [30, 4, 7, 9], /multiples of 1\/30/],
    [[5000, '1.250', 7, 9], 100, [500000, 125, 700, 900], /read as 1.25, not as 1250/],
  ])('%j are scaled by %d', (written, loadScale, [capacity, ...demands], warning) => {
    expect(readInstance(loaded(...written)).instance).toMatchObject({ loadScale, capacity, demands: [0, ...demands] });
    expect(warningsOf(loaded(...written))).toMatch(warning);
  });

  it("add up exactly, and are shown in the file's units", () => {
    const problem = problemIn(loaded(0.3, 0.1, 0.2, 0.11));
    expect(checkSolution(problem, [[1, 2], [3]]).problems).toEqual([]);
    expect(checkSolution(problem, [[1], [2, 3]]).problems).toEqual(['route 2 carries 0.31, over the capacity of 0.3']);
    expect(formatLoad(problem.instance, 123_456)).toBe('1,234.56');
  });

  it('are refused where they cannot be made whole', () => {
    expect(() => readInstance(loaded(10, 1, Math.PI, 1))).toThrow(/^line 14: .*too many decimals/);
    expect(() => readInstance(loaded(1e9, 1, 0.5, 1))).toThrow(/^line 14: .*too many decimals/);
  });
});

describe('a matrix', () => {
  const square = '0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0';
  const triangleOf = (text) => readInstance(text).instance.metric.lowerTriangle;

  it.each(['inf', 'Infinity', 'INF', '9223372036854775807', '1e30', '1.7976931348623157e308'])(
    'forbids an edge with %s',
    (word) => {
      const problem = problemIn(withMatrix('LOWER_ROW', `1\n2 3\n${word} 5 6`));
      expect(distanceMatrix(problem.instance, 'exact').slice(0, 4)).toEqual(new Float64Array([0, 1, 2, Infinity]));
      expect(checkSolution(problem, [[1], [2, 3]]).problems).toEqual([
        'route 2 uses the forbidden edge from customer 3 to the depot',
      ]);
    },
  );

  it.each([
    ['inf', 'forbidden'],
    ['5.000001', '5.000001'],
  ])('is asymmetric with %s one way only', (word, shown) => {
    expect(readInstance(withMatrix('FULL_MATRIX', square.replace('5', word))).warnings[0].message).toContain(
      `asymmetric (${shown} from node 2 to node 4, 5 back)`,
    );
  });

  it('with ids of its own follows the order in which they are listed', () => {
    const text = withMatrix('FULL_MATRIX', square).replace(
      /DEMAND[^]*/,
      'DEMAND_SECTION\n70 0\n90 12\n30 7\n50 9\nDEPOT_SECTION\n70',
    );
    expect(readInstance(text).instance).toMatchObject({ nodeIds: [70, 30, 50, 90], demands: [0, 7, 9, 12] });
    expect(triangleOf(text)).toEqual([2, 3, 6, 1, 4, 5]);
  });

  it('may leave out its format if it is square, or give it as the type', () => {
    const unstated = (numbers) => withMatrix('X', numbers).replace('EDGE_WEIGHT_FORMAT : X', '');
    expect(triangleOf(unstated(square))).toEqual([1, 2, 4, 3, 5, 6]);
    expect(triangleOf(unstated('1 2 3 4 5 6').replace('EXPLICIT', 'UPPER_ROW'))).toEqual([1, 2, 4, 3, 5, 6]);
    expect(() => readInstance(unstated('1 2 3 4 5 6'))).toThrow('expected EDGE_WEIGHT_FORMAT');
  });
});
