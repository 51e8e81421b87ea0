/** The folders of AssemblyScript behind each WebAssembly file that the build writes. The first holds its entry. */
export const KERNELS = {
  'kernel.wasm': ['src/solver/kernel', 'src/solver/pricing/kernel', 'src/solver/cuts/kernel'],
  'simplex.wasm': ['src/lp/kernel'],
};

/** Those that are also written for a memory that threads share, and under which name. */
export const SHARED = { 'kernel.wasm': 'sharedKernel.wasm' };
