/** The folder of AssemblyScript behind each WebAssembly file that the build writes. */
export const KERNELS = { 'kernel.wasm': 'src/solver/pricing/kernel', 'simplex.wasm': 'src/lp/kernel' };
