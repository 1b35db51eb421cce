import assert from "node:assert/strict";
import * as fs from "node:fs";
import { projectFile, type Visitor } from "./visitor";
import { visits } from "./visits";

const machines = ["316", "ngaro", "nvp", "kram", "srisc"];

async function showsScreenshot(visitor: Visitor): Promise<boolean> {
  return visitor.page.evaluate(async (png) => {
    const canvas = document.querySelector("canvas") as HTMLCanvasElement;
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
    const copy = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    copy.getContext("2d")?.drawImage(image, 0, 0);
    return copy.toDataURL() === canvas.toDataURL();
  }, visitor.read("end.png").toString("base64"));
}

async function compare(visitor: Visitor, frames: number, ...words: string[]): Promise<void> {
  const expected = visitor.headlessReport(...words, "--max-frames", String(frames), "--screenshot", "end.png");
  await visitor.play(...words);
  const report = await visitor.page.evaluate(async (count) => {
    refresh(3);
    localStorage.clear();
    void curio.pause(); // Calls keep their order without being awaited.
    void curio.reset();
    void curio.advance(count);
    return curio.report();
  }, frames);
  assert.deepEqual(report, expected, words.join(" "));
  assert.ok(await showsScreenshot(visitor), words.join(" "));
}

interface Case {
  name: string;
  quirks: boolean;
  size: number;
  rom: [number, string][];
  stdin: string;
  max_steps: number;
  expect: { memory: Record<string, number[]> };
}

visits("a page and the command line", (visit) => {
  visit("agree on every bundled program, whose page is small and asks for nothing", async (visitor) => {
    assert.ok(visitor.bundled().length > 15);
    for (const name of visitor.bundled()) {
      // Reversi quits when its input ends, which on the command line a script puts off. A page's never does.
      const script = name === "srisc/reversi" ? ["--input", visitor.write("later", "999 type x")] : [];
      await compare(visitor, 60, name, "--peek", "0:32", ...script);
      assert.ok(visitor.read("game.html").length < 500_000, name);
    }
    assert.deepEqual(new Set(visitor.requests), new Set([visitor.addressOf("game.html")]));
  });

  visit("agree on each machine's stored recording and state", async (visitor) => {
    for (const machine of [...machines, "retro10", "retro11"]) {
      const stem = projectFile(`tests/fixtures/1/${machine}`);
      const program = [`${stem}.bin`, "--machine", machine];
      await compare(visitor, 20, ...program, "--input", `${stem}.input`);
      await compare(visitor, 1, ...program, "--load-state", `${stem}.state`);
    }
  });

  visit("agree on a new game that is played from a cartridge", async (visitor) => {
    const script = visitor.write("walk", "5 type ddddddd\n5 press right");
    for (const machine of machines) {
      visitor.call("export", visitor.call("new", machine, "--machine", machine).trim(), "-o", "game.png");
      await compare(visitor, 90, "game.png", "--input", script);
    }
  });

  visit("agree on how a program in C ends", async (visitor) => {
    const source = "volatile int zero;\nint main(void) { return RESULT; }";
    for (const [machine, result] of [["srisc", "0"], ["nvp", "zero"], ["ngaro", "zero * 3"]] as const) {
      await compare(visitor, 3, visitor.write("game.c", source), "--machine", machine, `-DRESULT=${result}`);
    }
  });

  // WebAssembly's sizes and pointers have 32 bits. CURIO_EVERY_CASE=1 runs them all.
  visit("agree on conformance cases", async (visitor) => {
    for (const machine of [...machines, "retro11"]) {
      const lines = fs.readFileSync(projectFile(`tests/machines/cases/${machine}.jsonl`), "utf8").trim().split("\n");
      for (const line of lines.filter((_, index) => process.env.CURIO_EVERY_CASE ?? index % 30 === 0)) {
        const test = JSON.parse(line) as Case;
        const rom = Buffer.alloc(test.size);
        for (const [at, hex] of test.rom) rom.write(hex, at, "hex");
        const keys = test.stdin === "" ? "" : `0 type ${test.stdin.replace(/../g, "\\x$&")}\n`;
        const peeks = Object.entries(test.expect.memory).flatMap(([at, units]) => ["--peek", `${at}:${units.length}`]);
        await compare(visitor, 1000, visitor.write(test.name, rom), "--machine", machine, ...peeks,
          "--max-steps", String(test.max_steps), "--input", visitor.write("keys", `${keys}0 eof`),
          ...(test.quirks ? ["--quirks"] : []));
      }
    }
  });
});
