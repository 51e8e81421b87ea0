// What a kernel needs to run on several threads. src/solver/kernel/board.ts draws the memory that they share.
import binaryen from 'assemblyscript/binaryen';

const GLOBALS_BYTES = 2048;
const BOARD_END = 20480;
/** The variables of these files, and the compiler's own, belong to one thread. */
const PER_THREAD = /^(src\/solver\/kernel\/|~)/;

export const THREAD_FLAGS = [
  ...['--enable', 'threads', '--importMemory', '--sharedMemory'],
  ...['--initialMemory', '1', '--maximumMemory', '65536', '--memoryBase', String(BOARD_END)],
];

/**
 * Writes the kernel's `saveGlobals` and `loadGlobals`. Each thread has its own copy of every module variable, and a
 * list of them kept by hand would go wrong silently, and only on more than one thread.
 */
export class CopyGlobals {
  afterCompile(module) {
    const { i32, i64, f32, f64, v128, none } = binaryen;
    const kinds = new Map([
      [v128, [module.v128, 16]],
      [i64, [module.i64, 8]],
      [f64, [module.f64, 8]],
      [i32, [module.i32, 4]],
      [f32, [module.f32, 4]],
    ]);
    const globals = Array.from({ length: module.getNumGlobals() }, (_, index) => module.getGlobalByIndex(index))
      .map(binaryen.getGlobalInfo)
      .filter(({ name, mutable }) => mutable && !PER_THREAD.test(name));
    const [saves, loads] = [[], []];
    let offset = 0;
    for (const [type, [access, bytes]] of kinds) {
      for (const { name } of globals.filter((global) => global.type === type)) {
        saves.push(access.store(offset, bytes, module.local.get(0, i32), module.global.get(name, type)));
        loads.push(module.global.set(name, access.load(offset, bytes, module.local.get(0, i32))));
        offset += bytes;
      }
    }
    if (offset > GLOBALS_BYTES) throw new Error(`the kernel's variables need more than ${GLOBALS_BYTES} bytes`);
    for (const [name, body] of Object.entries({ saveGlobals: saves, loadGlobals: loads })) {
      module.removeFunction(`src/solver/kernel/parallel/${name}`);
      module.addFunction(`src/solver/kernel/parallel/${name}`, i32, none, [], module.block(null, body));
    }
  }
}

/** The same code on a memory of its own, which the garbage collector frees sooner. They differ in one bit. */
export function withPrivateMemory(binary) {
  const memoryImport = '\x03env\x06memory\x02';
  const [HAS_MAXIMUM, IS_SHARED] = [1, 2];
  const flags = binary.indexOf(memoryImport) + memoryImport.length;
  if (binary[flags] !== (HAS_MAXIMUM | IS_SHARED)) throw new Error('the kernel imports no shared memory');
  binary[flags] = HAS_MAXIMUM;
  return binary;
}
