// Runs in a browser: the other side of engines.cpp.

import { BlockCompiler, type Job, type SharedExports } from "../../frontend/web/block_compiler";
import { bytesOf } from "../../frontend/web/elements";
import { systemCalls } from "../../frontend/web/wasi";

type Call = "_initialize" | "new_case" | "bytes_of_case" | "delete_case" | "compare" | "conform";
type Exports = Record<Call, (...numbers: number[]) => number> & SharedExports;

/** Cases go to the browser as base64. Each call returns a number for each case, or throws for the first that fails. */
export interface Engines {
  load(module: string): Promise<void>;
  compare(programs: string[], rounds: number): number[];
  conform(lines: string[]): number[];
}

let exports: Exports;
let failure = "";
let moduleCount = 0;

/** A comparison cannot wait for the browser, so each module is compiled at once. Some are held back for a while. */
function compileAtOnce(bytes: Uint8Array): Job {
  let module: WebAssembly.Module | null = null;
  try {
    module = new WebAssembly.Module(bytes);
  } catch (error) {
    failure = String(error);
  }
  let delay = ++moduleCount % 4 === 0 ? moduleCount % 7 : 0;
  return {
    get outcome() {
      return delay-- > 0 ? undefined : module;
    },
  };
}

function runEach(cases: string[], call: Call, ...numbers: number[]): number[] {
  return cases.map((text, index) => {
    const bytes = bytesOf(atob(text));
    const held = exports.new_case(bytes.length);
    new Uint8Array(exports.memory.buffer, exports.bytes_of_case(held) >>> 0).set(bytes);
    moduleCount = 0;
    const result = exports[call](held, ...numbers);
    exports.delete_case(held);
    if (failure !== "") throw new Error(`case ${index}: ${failure}`);
    return result;
  });
}

const engines: Engines = {
  async load(module) {
    const unused = (): number => 0;
    const fail = (at: number, size: number): void => {
      failure = new TextDecoder().decode(new Uint8Array(exports.memory.buffer, at >>> 0, size));
    };
    const { instance } = await WebAssembly.instantiate(bytesOf(atob(module)), {
      env: {
        ...new BlockCompiler(() => exports, compileAtOnce).imports(),
        ...{ fail, answer: unused, read: unused, write: unused, lasts: unused, emscripten_notify_memory_growth: unused },
      },
      wasi_snapshot_preview1: systemCalls(() => exports.memory),
    });
    exports = instance.exports as Exports;
    exports._initialize();
  },
  compare: (programs, rounds) => runEach(programs, "compare", rounds),
  conform: (lines) => runEach(lines, "conform"),
};
Object.assign(window, { engines });
