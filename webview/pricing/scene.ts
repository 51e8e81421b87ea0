import type { FromPricing, PricingStatus } from '../../src/messages/pricingMessages';
import type { PricingReport } from '../../src/runs/pricingReport';
import type { Scene } from '../inspector/scene';
import { postToHost } from '../shared/host';

/** Where the pricing call comes from a file, and has no LP. */
export interface FileScene extends Scene {
  report: PricingReport;
  status: PricingStatus;
  /** A reduced cost, with the decimals of this problem. */
  show(cost: number): string;
}

export const post: (message: FromPricing) => void = postToHost;
