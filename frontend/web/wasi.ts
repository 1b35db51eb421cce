// The few calls to an operating system that Emscripten's C library makes.

export function systemCalls(memory: () => WebAssembly.Memory): WebAssembly.ModuleImports {
  const view = (): DataView => new DataView(memory().buffer);
  return {
    clock_time_get: (clock: number, _precision: bigint, at: number): number => {
      const milliseconds = clock === 0 ? Date.now() : performance.now();
      view().setBigUint64(at >>> 0, BigInt(Math.round(milliseconds * 1000)) * 1000n, true);
      return 0;
    },
    environ_sizes_get: (count: number, size: number): number => {
      for (const at of [count, size]) view().setUint32(at, 0);
      return 0;
    },
    environ_get: (): number => 0,
    proc_exit: (): never => {
      throw new Error("the engine has stopped");
    },
  };
}
