import { describe, expect, it } from 'vitest';
import { readSolution } from '../../src/cvrplib/readSolution';
import { reportSolution } from '../../src/cvrplib/solutionReport';
import { finish } from '../../src/cvrplib/steps';
import { writeSolution } from '../../src/cvrplib/writeSolution';
import { resolveProblem } from '../../src/problem/conventions';
import { RECTANGLE } from './depotAndThree';

describe('a solution is read', () => {
  it.each([
    ['as CVRPLIB writes it', 'Route #1: 1\nRoute #2: 2 3\nCost 18\n', 18],
    ['in lower case with CRLF', 'route #1: 1 \r\nroute #2: 2 3 \r\ncost 18', 18],
    ['with a colon after Cost', 'Route #1: 1\nRoute #2: 2 3\nCost: 18.0\nTime 0.5', 18],
    ['with a decimal comma', 'Route #1: 1\nRoute #2: 2 3\nCost 18,5', 18.5],
    ['with a header and no cost', 'Instance name : x\nSolution\nRoute 1 : 1\nRoute 2 : 2 3', null],
    ['with the depot at both ends', 'Route #1: 0 1 0\nRoute #2: 0 2 3 0', null],
    ['with unused vehicles', 'Route #1: 1\nRoute #2:\nRoute #3: 2 3', null],
    ['as an LKH tour', 'TYPE : TOUR\nTOUR_SECTION\n1\n2\n5\n6\n3\n4\n-1\nEOF', null],
    ['as a tour that starts within a route', 'TOUR_SECTION\n4 1 2 5 3', null],
  ])('%s', (_, text, cost) => {
    const { routes, statedCost } = readSolution(text, RECTANGLE);
    expect(routes).toEqual([[1], [2, 3]]);
    expect(statedCost?.value ?? null).toBe(cost);
  });
});

describe('a solution is refused', () => {
  it.each([
    ['without routes', 'pragma solidity ^0.8.0;', 'line 1: expected routes'],
    ['with a word in a route', 'Route #1: 1\nRoute #2: 2 x', 'line 2: expected a customer number, found "x"'],
    ['with a route without a colon', 'Route #1: 1\nRoute 2 2 3', 'line 2: expected a route'],
    ['with a route broken over lines', 'Route #1: 1 2\n3', 'line 2: expected a route'],
    ['with two costs', 'Route #1: 1\nCost 5\nCost 6', 'line 3: expected one cost'],
    ['with a cost that is no number', 'Route #1: 1\nCost nan', 'line 2: expected a cost, found "nan"'],
    ['with an ambiguous cost', 'Route #1: 1\nCost 27,591', 'line 2: "27,591" may have a decimal comma'],
    ['as a tour without its instance', 'TOUR_SECTION\n1 2 3 4', 'only together with its instance'],
  ])('%s', (_, text, message) => {
    expect(() => readSolution(text)).toThrow(message);
  });
});

it('a solution is written as CVRPLIB does', () => {
  expect(writeSolution({ routes: [[1], [2, 3]], cost: 18 })).toBe('Route #1: 1\nRoute #2: 2 3\nCost 18\n');
  expect(writeSolution({ routes: [[1]], cost: 2 * Math.SQRT2 })).toBe('Route #1: 1\nCost 2.828427\n');
});

describe('the report on a solution', () => {
  // Customer 1 moves to (1, 1): its route costs 2 rounded and 2.8284 unrounded, the other 12.
  const instance = { ...RECTANGLE, coordinates: RECTANGLE.coordinates.with(1, [1, 1]) };
  const report = (text, distances = 'auto') =>
    finish(reportSolution(resolveProblem(instance, { fleet: 'auto', distances }), readSolution(text)));
  const costing = (cost) => `Route #1: 1\nRoute #2: 2 3\nCost ${cost}`;

  it('confirms a right one', () => {
    expect(report(costing(14))).toMatchObject({ feasible: true, cost: 14, matchingDistances: 'rounded', problems: [] });
  });

  it('names the other convention when the stated cost is for that', () => {
    expect(report(costing(14.83))).toMatchObject({
      feasible: true,
      matchingDistances: 'exact',
      problems: [{ line: 3, message: expect.stringMatching(/14.83 is for unrounded distances.* cost 14$/) }],
    });
  });

  it.each([
    ['14.8', true],
    ['14.83', true],
    ['14.828', true],
    ['14.8285999', true],
    ['1.48284e1', true],
    ['14.80', false],
    ['14.82', false],
    ['1e1', false],
  ])('compares the stated cost %s at its own precision', (cost, agrees) => {
    expect(report(costing(cost), 'exact').problems).toHaveLength(agrees ? 0 : 1);
  });

  it('puts a fault on the line of its route', () => {
    expect(report('\nRoute #1: 2\nRoute #2: 1 3')).toMatchObject({
      feasible: false,
      problems: [{ line: 3, message: 'route 2 carries 21, over the capacity of 20' }],
    });
  });

  it('recognises node ids in place of customer numbers', () => {
    expect(report('Route #1: 2\nRoute #2: 3 4').problems[0].message).toContain('look like node ids');
  });
});
