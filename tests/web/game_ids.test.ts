import assert from "node:assert/strict";
import { mkdirSync, renameSync } from "node:fs";
import type { Visitor } from "./visitor";
import { pressCounter, score, visits } from "./visits";

/** Exports a program, plays it for some points, and returns the count that it has reached. */
async function playedFor(visitor: Visitor, points: number, program: string, page: string): Promise<number> {
  visitor.call("export", program, "-o", page);
  await visitor.openTab(visitor.addressOf(page));
  await visitor.frames();
  const count = await score(visitor, points);
  await visitor.frames(40);
  await visitor.page.goto("about:blank");
  return count;
}

visits("a page of a game with an id", (visit) => {
  visit("keeps what was saved before the id, then finds it from any folder, and hides it from a cartridge", async (visitor) => {
    mkdirSync(`${visitor.folder}/one`);
    visitor.write("one/game.srisc.asm", pressCounter);
    assert.equal(await playedFor(visitor, 2, "one/game.srisc.asm", "game.html"), 2);
    visitor.write("one/curio.toml", 'id = "count"');
    assert.equal(await playedFor(visitor, 0, "one", "game.html"), 2);
    renameSync(`${visitor.folder}/one`, `${visitor.folder}/two`);
    assert.equal(await playedFor(visitor, 1, "two", "index.html"), 3);
    assert.equal(await playedFor(visitor, 0, "two", "game.html"), 3);
    visitor.call("export", "two", "-o", "claim.png");
    assert.equal(await playedFor(visitor, 0, "claim.png", "game.html"), 0);
  });

  visit("does not bring back erased data from before the id", async (visitor) => {
    visitor.write("game.srisc.asm", pressCounter);
    assert.equal(await playedFor(visitor, 2, "game.srisc.asm", "game.html"), 2);
    await visitor.play("game.srisc.asm", "--id", "count");
    assert.equal(await score(visitor, 0), 2);
    await visitor.page.evaluate(() => document.getElementById("erase")?.click());
    await visitor.agree();
    await visitor.until("!Object.keys(localStorage).some((key) => key.endsWith('/saved'))");
    await visitor.reload();
    assert.equal(await score(visitor, 0), 0);
  });
});
