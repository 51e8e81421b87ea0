import type { Instance } from './instance';

/** A demand, a load or the capacity as the file would write it. */
export function loadInFileUnits({ loadScale = 1 }: Pick<Instance, 'loadScale'>, load: number): number {
  return load / loadScale;
}

/** The same for a view: with thousands separators, and the digits that tell any two loads apart. */
export function formatLoad(instance: Pick<Instance, 'loadScale'>, load: number): string {
  const maximumFractionDigits = Math.min(20, Math.ceil(Math.log10(instance.loadScale ?? 1)) + 2);
  return loadInFileUnits(instance, load).toLocaleString('en', { maximumFractionDigits });
}
