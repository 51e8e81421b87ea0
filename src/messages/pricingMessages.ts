import { z } from 'zod';
import type { Instance } from '../problem/instance';
import { whatIfSchema } from '../runs/diagnosis';
import type { FileWhatIf, PricingReport } from '../runs/pricingReport';
import { count } from '../runs/records';

// Between the extension host and the view of a pricing problem.

export const fromPricingSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  /** Reads the file again. `unlimited` lifts the limit on effort for as long as the view is open. */
  z.object({ type: z.literal('reload'), unlimited: z.boolean().optional() }),
  z.object({ type: z.literal('what-if'), whatIf: whatIfSchema }),
  z.object({ type: z.literal('cancel') }),
  z.object({ type: z.literal('show-text'), line: count.optional() }),
]);
export type FromPricing = z.infer<typeof fromPricingSchema>;

export interface DiagnosedFile {
  report: PricingReport;
  instance: Instance;
  warnings: string[];
}

export interface PricingStatus {
  fileName: string;
  /** What is being worked on. */
  task: { kind: 'open' | 'what-if'; step: string } | null;
  /** Why the last task ended without an answer. */
  failure: { kind: 'open' | 'what-if'; message: string; cancelled?: boolean } | null;
  /** Oldest first, one for each question. */
  results: FileWhatIf[];
}

/** Our own engine made these, from a file that it validated. */
export const toPricingSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('diagnosed'), diagnosed: z.custom<DiagnosedFile | null>() }),
  z.object({ type: z.literal('status'), status: z.custom<PricingStatus>() }),
]);
export type ToPricing = z.infer<typeof toPricingSchema>;
