export { KERNELS } from './build/kernels.mjs';
