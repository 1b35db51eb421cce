import assert from "node:assert/strict";
import * as fs from "node:fs";
import { projectFile } from "./visitor";
import { visits } from "./visits";

const source = `CURIO_EDITION = 2
.include "game"
        loop_sample 0, tones, 80, 3
        play_music song
again:  next_frame
        jump again
tones:  .sample "tones.ogg"
song:   .tune "sample=tones slide=5 c/16 g"`;

visits("samples in a page", (visit) => {
  visit("sound as they do on the command line", async (visitor) => {
    visitor.write("tones.ogg", fs.readFileSync(projectFile("tests/samples/tones.ogg")));
    const game = visitor.write("tones.srisc.asm", source);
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
