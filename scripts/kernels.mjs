/** The folders of AssemblyScript behind each WebAssembly file that the build writes. The first holds its entry. */
export const KERNELS = {
  'kernel.wasm': ['src/solver/kernel', 'src/solver/pricing/kernel', 'src/solver/cuts/kernel'],
  'simplex.wasm': ['src/lp/kernel'],
};
