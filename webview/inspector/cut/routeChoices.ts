import type { Route } from '../../../src/problem/instance';
import { alpha } from '../../../src/problem/rankOneCut';
import { formatDecimal } from '../../shared/format';
import type { RoundScene, Scene } from '../scene';
import type { SectionProps } from './Stage';

const LONGEST_TYPED = 500;

/** Those of a round: first the routes of its LP that limited memory lets off, if there are any. */
export function roundRoutes({ state, round }: Pick<RoundScene, 'state' | 'round'>): Scene['routesFor'] {
  return (cut, story) => {
    const full = { ...cut, memory: { kind: 'full' as const } };
    const lost = (route: Route): number => alpha(full, route) - alpha(cut, route);
    const touches = (route: Route): boolean => route.some((customer) => cut.baseSet.includes(customer));
    return [
      ...round.support
        .filter(({ route }) => touches(route))
        .sort((a, b) => lost(b.route) - lost(a.route) || alpha(cut, b.route) - alpha(cut, a.route) || b.value - a.value)
        .map(({ route, value }) => ({ route, name: `In the LP at ${formatDecimal(value)}` })),
      ...story.violations.flatMap(({ round, routes }) =>
        routes.map(({ route }) => ({ route, name: `Violated it in round ${round}` })),
      ),
      ...(state.best?.routes ?? []).filter(touches).map((route) => ({ route, name: 'Best solution' })),
    ];
  };
}

/** Routes worth tracing, by a label each. */
export function routeChoices({ scene, cut, story }: SectionProps): { label: string; route: Route }[] {
  const named = [
    ...scene.routesFor(cut, story),
    ...story.witnesses.flatMap(({ customer, cheaper, kept }) => [
      { route: cheaper.path, name: `Witness A at ${customer}` },
      { route: kept.path, name: `Witness B at ${customer}` },
    ]),
  ];
  const distinct = new Map(named.toReversed().map((one) => [one.route.join(), one]));
  return named
    .filter((one) => distinct.get(one.route.join()) === one)
    .map(({ name, route }) => ({ route, label: `${name}: ${route.join(' ')}` }));
}

/** Customer numbers between spaces, commas or dashes; a depot at either end is dropped. Otherwise what is wrong. */
export function parseRoute(text: string, customers: number): Route | string {
  const words = text.split(/[\s,>→-]+/).filter((word) => word !== '');
  const inner = words.filter((word, at) => word !== '0' || (at > 0 && at < words.length - 1));
  const wrong = inner.find((word) => !/^\d+$/.test(word) || Number(word) < 1 || Number(word) > customers);
  if (wrong !== undefined) return `"${wrong}" is not a customer: they are numbered 1 to ${customers}.`;
  if (inner.length > LONGEST_TYPED) return `A route of at most ${LONGEST_TYPED} visits can be traced.`;
  return inner.length === 0 ? 'Type the customers of a route, in order.' : inner.map(Number);
}
