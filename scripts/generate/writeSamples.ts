// Rewrites media/samples: npx tsx scripts/generate/writeSamples.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sampleFiles } from '../samples';

for (const [name, text] of sampleFiles()) writeFileSync(join('media', 'samples', name), text);
