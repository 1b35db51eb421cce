// ./dev bench browsers: C in a page against the desktop's translator. docs/speed.md has the method.
// With FIRST_SEED COUNT, it compares the page's two engines on so many random programs instead.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { browsers, runErrands } from "./browsers";
import { compareRandomPrograms, loadEngines, mean } from "./comparisons";
import { launchChromium, projectFile, Visitor, type Report } from "./visitor";

/** Runs in the page. Each run starts a new engine, which compiles its blocks anew. */
async function timeInPage(): Promise<[number, Report]> {
  await curio.pause();
  let best = Infinity;
  for (let run = 0; run < 2; ++run) {
    await curio.reset();
    const start = performance.now();
    await curio.advance(1e9);
    best = Math.min(best, performance.now() - start);
  }
  return [best, await curio.report()];
}

function timeOnDesktop(visitor: Visitor, rom: string): [number, Report] {
  const runs = [0, 1].map((): [number, Report] => {
    const start = performance.now();
    const report = visitor.headlessReport(rom);
    return [performance.now() - start, report];
  });
  return runs.sort(([one], [other]) => one - other)[0];
}

async function measure(visitor: Visitor): Promise<void> {
  const programs = fs.readFileSync(projectFile("tests/bench/c/rounds.txt"), "utf8").trim().split("\n").map((line) => line.split(" "));
  console.log(`| Machine | Browser | ${programs.map(([name]) => name).join(" | ")} | Geometric mean |`);
  for (const machine of ["srisc", "nvp", "ngaro"]) {
    const pages = programs.map(([name, rounds]) => {
      const rom = `${name}.${machine}`;
      visitor.call("asm", projectFile(`tests/bench/c/${name}`), "--machine", machine, "-DCARD", `-DROUNDS=${rounds}`, "-o", rom);
      visitor.export(rom);
      return { desktop: timeOnDesktop(visitor, rom), html: visitor.read("game.html").toString(), work: timeInPage.toString() };
    });
    for (const browser of Object.keys(browsers)) {
      const ratios = ((await runErrands(browser, pages)) as [number, Report][]).map(([time, report], index) => {
        assert.deepEqual(report, pages[index].desktop[1]);
        return time / pages[index].desktop[0];
      });
      const figures = [...ratios, Math.exp(mean(ratios.map(Math.log)))].map((ratio) => ratio.toFixed(1));
      console.log(`| ${[machine, browser, ...figures].join(" | ")} |`);
    }
  }
}

async function compare(visitor: Visitor, firstSeed: number, count: number): Promise<void> {
  const batch = 500;
  let nativeShares = 0;
  for (let seed = firstSeed; seed < firstSeed + count; seed += batch) {
    const size = Math.min(batch, firstSeed + count - seed);
    await loadEngines(visitor.page);
    nativeShares += size * (await compareRandomPrograms(visitor.page, seed, size, 8).catch((error: unknown) => {
      throw new Error(`counting from seed ${seed}`, { cause: error });
    }));
  }
  const percent = ((100 * nativeShares) / count).toFixed(0);
  console.log(`The engines agree on ${count} random programs. On average, ${percent}% of a program's steps were native.`);
}

async function main(words: string[]): Promise<void> {
  const browser = await launchChromium();
  const visitor = await Visitor.arrive(browser);
  try {
    await (words.length === 2 ? compare(visitor, Number(words[0]), Number(words[1])) : measure(visitor));
  } finally {
    await visitor.leave();
    await browser.close();
  }
}

void main(process.argv.slice(2));
