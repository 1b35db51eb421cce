import assert from "node:assert/strict";
import { phone, projectFile, type Visitor } from "./visitor";
import { pad, visits, watchInput } from "./visits";

const [x, y] = [0x800, 0x1000];

/** Opens a program that asks about players and keys, and returns a function that tells what it sees. */
async function watchPlayers(visitor: Visitor, source = projectFile("tests/fixtures/players-1/watcher.srisc.asm")) {
  await visitor.play(source);
  await visitor.frames();
  return async () => {
    const { r1, r2, r3, r4 } = (await visitor.frames(4)).registers;
    return { pads: [r1 & 0xffff, r1 >>> 16, r2 & 0xffff, r2 >>> 16], joined: r3 & 15, keys: r3 >> 4, tapsOfW: r4 };
  };
}

/** Makes these the browser's controllers: each is a make and the buttons that are down. */
function plugIn(visitor: Visitor, ...controllers: ([string, ...number[]] | null)[]): Promise<void> {
  return visitor.page.evaluate((all) => {
    const getGamepads = () => all.map((entry, index) => entry && {
      id: entry[0], index, mapping: "standard", axes: [0, 0],
      buttons: Array.from({ length: 16 }, (_, button) => ({ pressed: entry.includes(button) })),
    });
    Object.assign(navigator, { getGamepads });
  }, controllers);
}

async function closeDialogs(visitor: Visitor): Promise<void> {
  await visitor.page.evaluate(() => Promise.all([...document.querySelectorAll("dialog")].filter(({ open }) => open).map((dialog) =>
    new Promise((closed) => {
      dialog.addEventListener("close", closed);
      dialog.close();
    }))));
}

visits("players and keys in a page", (visit) => {
  visit("four controllers play, come and go, and keep their numbers", async (visitor) => {
    const look = await watchPlayers(visitor);
    const expect = async (pads: number[], joined: number) => assert.deepEqual(await look(), { pads, joined, keys: 0, tapsOfW: 0 });
    await plugIn(visitor, ["one", 0], ["two", 2], ["three", 14], ["four", 3], ["five", 1]);
    await expect([pad.a, x, pad.left, y], 0b1111);
    await plugIn(visitor, ["one"], null, null, ["four", 3]);
    await expect([0, 0, 0, y], 0b1001);
    await plugIn(visitor, ["one"], ["three", 9], null, ["four", 3]);
    await expect([0, 0, pad.start, y], 0b1101);
    await visitor.page.evaluate(() => curio.reset());
    await expect([0, 0, pad.start, y], 0b1101);
  });

  visit("a game that knows one pad gets every controller, and only the first player's keys", async (visitor) => {
    const look = await watchInput(visitor);
    await plugIn(visitor, ["1"], ["2", 0], ["3", 2], ["4", 12], ["5", 8]);
    for (const key of ["d", "Period"]) await visitor.page.keyboard.down(key);
    assert.deepEqual(await look(), { pad: pad.a | pad.up | pad.select, mouse: [0, 0, 0], typed: "d." });
  });

  visit("two players share the keyboard, whose keys are also known by their place", async (visitor) => {
    const look = await watchPlayers(visitor);
    const { keyboard } = visitor.page;
    assert.doesNotMatch(await visitor.textOf("#legend"), /Player 2/); // The program reads W itself.
    await keyboard.press("Control+w");
    await keyboard.press("w");
    assert.deepEqual(await look(), { pads: [0, 0, 0, 0], joined: 0b01, keys: 0, tapsOfW: 1 });
    const devices = await visitor.page.context().newCDPSession(visitor.page);
    await devices.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyW", key: "z", text: "z" }); // French
    for (const key of ["r", "s", "Comma", "v", "Space", "ArrowUp", "ShiftLeft"]) await keyboard.down(key);
    assert.deepEqual(await look(), { pads: [pad.up | pad.a | y, pad.down | x, 0, 0], joined: 0b11, keys: 15, tapsOfW: 2 });
    await visitor.page.evaluate(() => dispatchEvent(new Event("blur")));
    assert.deepEqual(await look(), { pads: [0, 0, 0, 0], joined: 0b11, keys: 0, tapsOfW: 2 });
  });

  visit("the bundled game for four names the second player's keys", async (visitor) => {
    await visitor.play("srisc/ducks");
    await visitor.frames(4);
    assert.match(await visitor.textOf("#legend"), /Player 2: W A S D, F \(A\) and G \(B\)/);
  });

  visit("keys and a controller's buttons are assigned for one player, and remembered", async (visitor) => {
    await watchPlayers(visitor);
    await visitor.click("#help");
    assert.match(await visitor.textOf("#spare-keys"), /K \(X\) L \(Y\)$/);
    await visitor.click("#assign-keys");
    for (const [field, key] of [["#key-4-y", "m"], ["#key-2-a", "z"], ["#key-1-b", "Escape"]]) {
      await visitor.click(field);
      await visitor.page.keyboard.press(key);
    }
    assert.deepEqual(await Promise.all(["#key-4-y", "#key-1-a", "#key-1-b"].map((id) => visitor.textOf(id))), ["M", "F", "X"]);
    await closeDialogs(visitor);
    await plugIn(visitor, ["twin"], ["twin"], ["twin"]);
    await visitor.click("#help");
    await visitor.click("#assign");
    await plugIn(visitor, ["twin"], ["twin"], ["twin", 7]);
    await visitor.frames();
    assert.equal(await visitor.textOf("#assigning-title"), "Player 3's controller");
    for (let count = 0; count < 10; ++count) await visitor.click("#skip");

    const look = await watchPlayers(visitor);
    await plugIn(visitor, ["twin", 7], ["twin", 7], ["twin", 7, 2]);
    for (const key of ["m", "z"]) await visitor.page.keyboard.down(key);
    assert.deepEqual((await look()).pads, [0, pad.a, pad.up | x, y]);
  });

  visit("a script of the embedding page presses buttons and keys, as an input script does", async (visitor) => {
    const source = projectFile("tests/fixtures/players-1/watcher.srisc.asm");
    const script = visitor.write("script", "0 press y 3\n0 keydown w\n0 press a\n2 release a\n2 keyup w");
    await visitor.play(source);
    const report = await visitor.page.evaluate(() => {
      void Promise.all([curio.press("y", 3), curio.keydown("w"), curio.press("a"), curio.advance(2)]);
      void Promise.all([curio.release("a"), curio.keyup("w"), curio.advance(2)]);
      return curio.report();
    });
    assert.deepEqual(report, visitor.headlessReport(source, "--input", script, "--max-frames", "4"));
    await assert.rejects(visitor.page.evaluate(() => curio.press("a", 5)), /no player 5/);
    await assert.rejects(visitor.page.evaluate(() => curio.keydown("ctrl")), /no key 'ctrl'/);
  });

  visit("a touch screen has X and Y only for a game that reads them, and holds the listed keys", async (visitor) => {
    await watchInput(visitor);
    assert.equal(await visitor.page.isVisible("[data-button=x]"), false);
    const source = `; Touch buttons: arrows {a} {x} W\n\n.include "${projectFile("tests/fixtures/players-1/watcher.srisc.asm")}"`;
    const look = await watchPlayers(visitor, visitor.write("touch.srisc.asm", source));
    assert.equal(await visitor.page.isVisible("[data-button=y]"), false);
    const devices = await visitor.page.context().newCDPSession(visitor.page);
    const places = await Promise.all(["[data-button=x]", "[data-key=w]"].map((selector) => visitor.middleOf(selector)));
    await devices.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: places.map((place, id) => ({ ...place, id })) });
    assert.deepEqual(await look(), { pads: [x, 0, 0, 0], joined: 1, keys: 1, tapsOfW: 1 });
    await devices.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    assert.deepEqual(await look(), { pads: [0, 0, 0, 0], joined: 1, keys: 0, tapsOfW: 1 });
  }, phone);
});
