export * from './rigs/vsCode.mjs';
