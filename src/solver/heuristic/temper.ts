import { isDirected, type Instance } from '../../problem/instance';

/** How boldly the annealing moves. */
export interface Temper {
  /** Multiplies every temperature. */
  heat: number;
  /** The share of moves after which a limit should hold. Tight instances are searched best from just outside. */
  feasibleShare: number;
  /** The factor by which the price of a limit changes after a batch of moves. */
  priceStep: number;
  /** The last part of a cooling, in which prices only rise, so that it does not end just outside a limit. */
  strictShare: number;
  /** Multiplies how many customers a move takes out, and how long their strings are. */
  ruinShare: number;
}

const CALM: Temper = { heat: 1.4, feasibleShare: 0.5, priceStep: 1.1, strictShare: 0, ruinShare: 1 };
/** The coolings that an LP guides are so short that many would end just over a limit, and small moves give them more tries. */
const GUIDED: Temper = { ...CALM, strictShare: 0.3, ruinShare: 0.6 };
/** Where routes cannot be turned, good solutions lie further apart. */
const BOLD: Temper = { heat: 2.2, feasibleShare: 0.3, priceStep: 1.2, strictShare: 0.3, ruinShare: 1 };
/** A mixed fleet's vehicles are all nearly full, so that many customers seldom fit back in. */
const MIXED: Temper = { heat: 1, feasibleShare: 0.3, priceStep: 1.1, strictShare: 0.2, ruinShare: 0.35 };

export function temperFor(instance: Instance, guided: boolean): Temper {
  if (instance.vehicleTypes?.some(({ capacity }) => capacity < instance.capacity)) return MIXED;
  if (isDirected(instance)) return BOLD;
  return guided ? GUIDED : CALM;
}
