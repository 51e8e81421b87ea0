// Retakes the README's picture: a real VS Code solves the showcase sample, in the dashboard's end-to-end test.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, script } from '../tools.mjs';

process.env.CUTSCOPE_PICTURE = '1';
script('test.mjs', ['--project', 'e2e', 'dashboard.test', '--testNamePattern', 'beside its file']);
mkdirSync(join(root, 'docs', 'images'), { recursive: true });
copyFileSync(join(root, 'test-results', 'dashboard.png'), join(root, 'docs', 'images', 'dashboard.png'));
