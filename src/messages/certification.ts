import { z } from 'zod';

/** How far Certify has got with a run's result. */
export const certificationSchema = z.discriminatedUnion('stage', [
  z.object({ stage: z.literal('writing') }),
  z.object({ stage: z.literal('verifying'), share: z.number() }),
  /** `verified`: the verifier has passed, on all that the run claims. `text` is what it found, in sentences. */
  z.object({ stage: z.literal('done'), verified: z.boolean(), text: z.string() }),
]);
export type Certification = z.infer<typeof certificationSchema>;
