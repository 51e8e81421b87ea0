// Retakes the picture in docs/inspector.md. The end-to-end test walks through that diagnosis and leaves it behind.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, script } from '../tools.mjs';

process.env.CUTSCOPE_PICTURE = '1';
script('test.mjs', ['test/e2e/inspector.test.ts']);
mkdirSync(join(root, 'docs', 'images'), { recursive: true });
copyFileSync(join(root, 'test-results', 'inspector.png'), join(root, 'docs', 'images', 'inspector.png'));
