// ./dev bench page. docs/speed.md has the method.

import * as fs from "node:fs";
import { launchChromium, projectFile, Visitor } from "./visitor";

async function measure(visitor: Visitor, name: string): Promise<string> {
  // A demo keeps the program busy, as a player would.
  const demo = projectFile(`roms/${name}.demo`);
  const address = visitor.export(name, ...(fs.existsSync(demo) ? ["--input", demo] : []));
  await visitor.page.goto(address, { waitUntil: "commit" });
  await visitor.page.waitForFunction(() => "curio" in window, null, { polling: 5 });
  const figures = await visitor.page.evaluate(async () => {
    await curio.ready;
    await new Promise(requestAnimationFrame);
    const firstPicture = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 1000)); // The browser is still compiling.
    const first = await curio.report();
    const begin = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 5000));
    const last = await curio.report();
    const rate = last.status === "halted" ? NaN : ((last.frames - first.frames) * 1000) / (performance.now() - begin);
    await curio.pause();
    await curio.reset();
    let slowest = 0;
    for (let frame = 0; frame < 300; frame += 10) {
      const start = performance.now();
      for (let count = 0; count < 10; ++count) await curio.advance(1);
      slowest = Math.max(slowest, (performance.now() - start) / 10);
    }
    return [firstPicture.toFixed(0), isNaN(rate) ? "halts" : rate.toFixed(1), slowest.toFixed(1)];
  });
  return `| ${[name, (visitor.read("game.html").length / 1000).toFixed(0), ...figures].join(" | ")} |`;
}

async function main(): Promise<void> {
  const browser = await launchChromium();
  const lister = await Visitor.arrive(browser);
  console.log("| Program | KB | First picture, ms | Frames a second | A frame at its slowest, ms |\n|---|---|---|---|---|");
  for (const name of lister.bundled()) {
    const visitor = await Visitor.arrive(browser);
    console.log(await measure(visitor, name));
    await visitor.leave();
  }
  await lister.leave();
  await browser.close();
}

void main();
