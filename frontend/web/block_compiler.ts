// The other side of engine/translate/wasm/browser.hpp: has the browser compile the translator's modules.

/** As in engine/translate/backend.hpp. */
const enum Readiness {
  Ready,
  Compiling,
  Refused,
}

/** For how many milliseconds of one task the engine may start to build blocks. The frame needs the rest. */
const timeForBuilding = 2;

/** What the translator's modules share with the engine. */
export interface SharedExports extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
}

/** A module on its way. Its outcome is null if the browser has refused it. */
export interface Job {
  outcome?: WebAssembly.Module | null;
}

function compileInBackground(bytes: Uint8Array): Job {
  const job: Job = {};
  // The bytes are copied at once, so the engine may reuse its memory.
  void (async () => WebAssembly.compile(bytes))().then(
    (module) => (job.outcome = module),
    () => (job.outcome = null),
  );
  return job;
}

/** Each translator has a range of slots in the engine's table, and names it by the first. */
export class BlockCompiler {
  private readonly jobs = new Map<number, Job>();
  private readonly released: number[] = [];
  private buildsUntil: number | null = null;

  constructor(
    private readonly shared: () => SharedExports,
    private readonly compile = compileInBackground,
  ) {}

  /** Whether the translator's work goes on only once the present task has ended. */
  get isBusy(): boolean {
    return this.buildsUntil !== null || [...this.jobs.values()].some((job) => job.outcome === undefined);
  }

  imports(): WebAssembly.ModuleImports {
    return {
      reserve_slots: (count: number): number => this.reserve(count),
      release_slots: (slots: number): void => void this.released.push(slots),
      fill_slots: (first: number, count: number, filler: number): void => {
        for (let slot = first; slot < first + count; ++slot) this.table.set(slot, this.table.get(filler));
      },
      has_time: (): boolean => this.hasTime(),
      compile: (slots: number, at: number, size: number): void =>
        void this.jobs.set(slots, this.compile(new Uint8Array(this.shared().memory.buffer, at >>> 0, size))),
      install: (slots: number): Readiness => this.install(slots),
    };
  }

  private get table(): WebAssembly.Table {
    return this.shared().__indirect_function_table;
  }

  // `grow` could fill the new slots, but WebKit then takes them for empty when they are called.
  private reserve(count: number): number {
    try {
      return this.released.pop() ?? this.table.grow(count);
    } catch {
      return 0;
    }
  }

  private hasTime(): boolean {
    if (this.buildsUntil === null) {
      this.buildsUntil = performance.now() + timeForBuilding;
      queueMicrotask(() => (this.buildsUntil = null));
    }
    return performance.now() < this.buildsUntil;
  }

  private install(slots: number): Readiness {
    const module = this.jobs.get(slots)?.outcome;
    if (module === undefined) return Readiness.Compiling;
    this.jobs.delete(slots);
    if (module === null) return Readiness.Refused;
    try {
      new WebAssembly.Instance(module, { env: { memory: this.shared().memory, table: this.table } });
      return Readiness.Ready;
    } catch {
      return Readiness.Refused; // The browser has no room for more code.
    }
  }
}
