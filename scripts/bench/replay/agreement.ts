import type { Kind } from './calls';

/** Each side's values of one round's calls. */
export type Values = Partial<Record<Kind, number[]>>;

/** What cannot be true of correct kernels. Heuristic calls and fixings may differ between them. */
export function disagreements(values: Values, recorded: number, tolerance: number): string[] {
  const { exact = [], raised = [], quick = [], wide = [] } = values;
  const differ = (costs: number[]): boolean => !(Math.max(...costs) - Math.min(...costs) <= tolerance);
  const tooLow = [...quick, ...wide].filter((cost) => raised.some((least) => cost < least - tolerance));
  return [
    ...(differ([recorded, ...exact]) ? [`the exact call gives ${exact.join(' and ')}, and gave ${recorded}`] : []),
    ...(differ(raised) ? [`at raised duals the exact calls give ${raised.join(' and ')}`] : []),
    ...(tooLow.length > 0 ? [`a heuristic call gives ${tooLow[0]}, below the exact ${raised.join(' and ')}`] : []),
  ];
}
