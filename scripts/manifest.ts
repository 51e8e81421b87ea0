// Writes what is derived from the options, the views' definitions and each feature's contributes.json.
import { writeFileSync } from 'node:fs';
import { derivedFiles } from './generate/derivedFiles';

for (const [path, content] of derivedFiles()) writeFileSync(path, content);
