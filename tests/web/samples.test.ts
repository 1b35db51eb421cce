import assert from "node:assert/strict";
import { projectFile } from "./visitor";
import { visits } from "./visits";

visits("samples in a page", (visit) => {
  visit("sound as they do on the command line", async (visitor) => {
    const game = projectFile("tests/samples/tones.srisc.asm");
    visitor.call(game, "--headless", "--max-frames", "2000", "--audio", "all.wav");
    await visitor.page.addInitScript(() => {
      const heard: number[][] = [];
      Object.assign(window, { heard });
      Object.assign(AudioBufferSourceNode.prototype, {
        start(this: AudioBufferSourceNode) {
          heard.push(Array.from(this.buffer?.getChannelData(0) ?? [], (level) => level * 32768));
        },
      });
    });
    await visitor.play(game);
    await visitor.page.keyboard.press("x");
    await visitor.page.waitForFunction("refresh(4), heard.length >= 8", null, { polling: 100 });
    const all = visitor.read("all.wav");
    for (const frame of await visitor.page.evaluate<number[][]>("heard")) {
      assert.ok(all.includes(Buffer.from(Int16Array.from(frame).buffer)));
    }
  });
});
