import assert from "node:assert/strict";
import * as fs from "node:fs";
import { compareRandomPrograms, loadEngines, mean, runConformanceCases } from "./comparisons";
import { projectFile, type Visitor } from "./visitor";
import { visits } from "./visits";

type Mishap = "none" | "the browser never answers" | "compiling is refused" | "instantiating is refused" | "the table cannot grow";

/** From `watchBrowser`. */
declare const watched: { asked: number; instances: WeakRef<object>[]; table: WebAssembly.Table; memory: WebAssembly.Memory };

/** Runs in the page before its own script. It watches what becomes of the translator's modules, which import a table. */
function watchBrowser(mishap: Mishap): void {
  const seen = { asked: 0, instances: [] as WeakRef<object>[] };
  Object.assign(window, { watched: seen });
  const { compile, Instance } = WebAssembly;
  WebAssembly.compile = (bytes) => {
    if (!new TextDecoder().decode((bytes as Uint8Array).slice(0, 80)).includes("table")) return compile(bytes);
    ++seen.asked;
    if (mishap === "the browser never answers") return new Promise(() => undefined);
    return mishap === "compiling is refused" ? Promise.reject(new WebAssembly.CompileError("no tail calls")) : compile(bytes);
  };
  WebAssembly.Instance = new Proxy(Instance, {
    construct(_, [module, imports]: [WebAssembly.Module, WebAssembly.Imports]) {
      if (mishap === "instantiating is refused") throw new RangeError("out of memory");
      const instance = new Instance(module, imports);
      seen.instances.push(new WeakRef(instance));
      Object.assign(seen, imports.env);
      return instance;
    },
  });
  if (mishap === "the table cannot grow") {
    WebAssembly.Table.prototype.grow = () => {
      throw new RangeError("too large");
    };
  }
}

/** Plays some frames, and checks that the page ends as the command line does. */
async function playAndCompare(visitor: Visitor, frames: number, ...words: string[]): Promise<void> {
  await visitor.play(...words);
  const report = await visitor.page.evaluate((count) => curio.advance(count).then(() => curio.report()), frames);
  assert.deepEqual(report, visitor.headlessReport(...words, "--max-frames", String(frames)));
}

/** Writes a loop into one place after another, runs it there, and starts again when the memory is full. */
const endlessNewCode = `        loadi r7, 1
        loadi r6, 64
again:  loadi r1, 0x1000
next:   .rept 4, i
        load r2, r0, loop + 4 * i
        store r2, r1, 4 * i
        .endr
        loadi r3, 20000
        loadi r5, back
        call r1
back:   add r1, r1, r6
        loadi r2, 0x80000
        sub r2, r1, r2
        blt r2, next
        jump again
loop:   add r4, r4, r1
        sub r3, r3, r7
        bne r3, loop
        call r5`;

visits("the translator to WebAssembly", (visit) => {
  visit("runs random programs as the interpreter does, also under breakpoints, watchpoints and counts", async ({ page }) => {
    await loadEngines(page);
    assert.ok((await compareRandomPrograms(page, 0, 300, 24)) > 0.4);
  });

  visit("ends every conformance case as expected", async ({ page }) => {
    await loadEngines(page);
    for (const machine of ["316", "kram", "ngaro", "nvp", "retro11", "srisc"]) {
      const lines = fs.readFileSync(projectFile(`tests/machines/cases/${machine}.jsonl`), "utf8").trim().split("\n");
      assert.ok(mean(await runConformanceCases(page, lines)) > 10, machine);
    }
  });

  const program = (machine: string): string[] => [projectFile("tests/bench/c/decoder.c"), "--machine", machine, "-DCARD", "-DROUNDS=99"];

  visit("runs a page's C on each machine, with the results of the command line", async (visitor) => {
    await visitor.page.addInitScript(watchBrowser, "none" as const);
    for (const machine of ["srisc", "nvp", "ngaro"]) {
      await playAndCompare(visitor, 60, ...program(machine));
      await visitor.until("curio.advance(1).then(() => watched.instances.length > 1)");
    }
  });

  visit("stops building blocks when a refresh has spent its time on them", async (visitor) => {
    await visitor.page.addInitScript(watchBrowser, "none" as const);
    await visitor.play(...program("srisc"));
    const modulesAfter = (millisecondsPerLook: number): Promise<number> =>
      visitor.page.evaluate(async (step) => {
        let now = 0;
        performance.now = () => (now += step);
        await curio.advance(10);
        return watched.asked;
      }, millisecondsPerLook);
    assert.equal(await modulesAfter(3), 0);
    assert.ok((await modulesAfter(0)) > 0);
  });

  for (const mishap of ["the browser never answers", "compiling is refused", "instantiating is refused", "the table cannot grow"] as const) {
    visit(`leaves the game to the interpreter, without a word, if ${mishap}`, async (visitor) => {
      await visitor.page.addInitScript(watchBrowser, mishap);
      await playAndCompare(visitor, 30, ...program("srisc"));
      assert.equal(await visitor.page.evaluate(() => watched.asked), mishap === "the table cannot grow" ? 0 : 1);
      assert.equal((await visitor.textOf("#reason")).trim(), "");
    });
  }

  visit("holds only so many modules under a program that keeps writing new code", async (visitor) => {
    await visitor.page.addInitScript(watchBrowser, "none" as const);
    await visitor.play(visitor.write("writer.srisc.asm", endlessNewCode), "--no-rewind");
    const playUntil = (modules: number): Promise<number> =>
      visitor.page.evaluate(async (count) => {
        while (watched.instances.length < count) await curio.advance(20);
        return watched.table.length;
      }, modules);
    assert.equal(await playUntil(1), await playUntil(600));
    await (await visitor.page.context().newCDPSession(visitor.page)).send("HeapProfiler.collectGarbage");
    assert.ok((await visitor.page.evaluate(() => watched.instances.filter((instance) => instance.deref()).length)) < 200);
  });
});
