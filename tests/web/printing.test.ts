import assert from "node:assert/strict";
import { visits } from "./visits";

const game = (body: string): string => `.include "game"
.include "console"
        open_screen 16, 16
again:  ${body}
        next_frame
        jump again`;

visits("a page whose game prints behind its screen", (visit) => {
  visit("writes each line to the browser's console once, as plain text", async (visitor) => {
    const lines: string[] = [];
    visitor.page.on("console", (message) => lines.push(message.text()));
    const body = 'print "\\x1B[1m%c<b> "\nload r0, r5, -0xE0\ngosub print_number\nprint "\\n"';
    await visitor.play(visitor.write("print.srisc.asm", game(body)));
    const { frames } = await visitor.frames(6);
    await visitor.page.keyboard.down("F6");
    await visitor.frames(2);
    await visitor.page.keyboard.up("F6");
    assert.equal((await visitor.frames(5)).frames, frames + 1);
    assert.deepEqual(lines, Array.from({ length: frames + 1 }, (_, frame) => `%c<b> ${frame}`));
  });

  visit("cuts a flood short", async (visitor) => {
    const lines: string[] = [];
    visitor.page.on("console", (message) => lines.push(message.text()));
    await visitor.play(visitor.write("flood.srisc.asm", game('print "x\\n"\njump again')));
    await visitor.frames(2);
    assert.equal(lines.length, 1001);
    assert.match(lines[1000], /some is left out/);
  });
});
