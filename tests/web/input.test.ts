import assert from "node:assert/strict";
import { phone } from "./visitor";
import { pad, pressCounter, visits, watchInput } from "./visits";

visits("input to a page", (visit) => {
  visit("the pad goes by the keys' places, and text by the layout", async (visitor) => {
    const look = await watchInput(visitor);
    const { keyboard } = visitor.page;
    for (const key of ["ArrowLeft", "ShiftRight", "Enter"]) await keyboard.down(key);
    assert.equal((await look()).pad, pad.left | pad.select | pad.start);
    for (const key of ["ArrowLeft", "ShiftRight", "Enter"]) await keyboard.up(key);
    const devices = await visitor.page.context().newCDPSession(visitor.page);
    await devices.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyZ", key: "w", text: "w" }); // French
    await keyboard.press("Backspace");
    await keyboard.press("Control+c");
    assert.deepEqual(await look(), { pad: pad.a, mouse: [0, 0, 0], typed: "\nw\b" });
    await visitor.page.evaluate(() => dispatchEvent(new Event("blur")));
    assert.equal((await look()).pad, 0);
  });

  visit("an input method and the clipboard type once", async (visitor) => {
    const look = await watchInput(visitor);
    const devices = await visitor.page.context().newCDPSession(visitor.page);
    await devices.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
    await devices.send("Input.insertText", { text: "é" });
    await visitor.page.evaluate(() => {
      addEventListener("copy", (event) => {
        event.clipboardData?.setData("text/plain", "one\r\n2€");
        event.preventDefault();
      });
    });
    await visitor.page.keyboard.press("Control+c");
    await visitor.page.keyboard.press("Control+v");
    assert.equal((await look()).typed, "éone\n2€");
  });

  visit("the mouse points at the game's pixels, and a drag may leave the picture", async (visitor) => {
    const look = await watchInput(visitor);
    const { mouse } = visitor.page;
    const { x, y } = await visitor.middleOf("canvas", 40.5 / 160, 48.5 / 96);
    await mouse.move(x, y);
    await mouse.down({ button: "right" });
    await mouse.down();
    assert.deepEqual((await look()).mouse, [40, 48, 3]);
    await mouse.move(0, 0);
    await mouse.up({ button: "right" });
    await mouse.up();
    assert.deepEqual((await look()).mouse, [0, 0, 0]);
  });

  visit("a controller's buttons and stick are the pad", async (visitor) => {
    const look = await watchInput(visitor);
    for (const [tilt, expected] of [[0.4, 0], [0.6, pad.right], [0.4, pad.right], [0.1, 0]]) {
      await visitor.page.evaluate((axis) => {
        const buttons = Array.from({ length: 16 }, (_, index) => ({ pressed: index === 1 || index === 12 }));
        Object.assign(navigator, { getGamepads: () => [null, { id: "pad", mapping: "standard", buttons, axes: [axis, 0] }] });
      }, tilt);
      assert.equal((await look()).pad, pad.b | pad.up | expected);
    }
  });

  visit("a controller of unknown layout does nothing until its buttons are assigned, which is remembered", async (visitor) => {
    let look = await watchInput(visitor);
    // Axis 0 is a pedal, and axis 1 a hat.
    const hold = (pressed: number, pedal = -1, hat = 9 / 7) => visitor.page.evaluate(([down, ...axes]) => {
      const buttons = Array.from({ length: 8 }, (_, index) => ({ pressed: index === down }));
      Object.assign(navigator, { getGamepads: () => [{ id: "wheel", index: 0, mapping: "", buttons, axes }] });
    }, [pressed, pedal, hat]);
    await hold(4);
    const before = (await visitor.frames()).frames;
    assert.deepEqual([(await look()).pad, (await visitor.frames()).frames], [0, before + 6]);
    await visitor.click("#offer");
    for (const posture of [[-1, -1, -1], [-1, -1, 1 / 7], [-1, -1, 5 / 7], [-1, -1, -3 / 7], [-1, 1], [4]] as [number, number?, number?][]) {
      for (const held of [[-1] as [number], posture, posture]) {
        await hold(...held);
        await visitor.frames(1);
      }
    }
    assert.equal(await visitor.textOf("#assigning-prompt"), "Press what should be Select.");
    for (let count = 0; count < 3; ++count) await visitor.click("#skip");
    look = await watchInput(visitor);
    for (const [posture, expected] of [[[-1], 0], [[4, 0], pad.a | pad.b], [[-1, -1, 1], pad.up | pad.left], [[0, -1, 1 / 7], pad.down]]) {
      await hold(...(posture as [number]));
      assert.equal((await look()).pad, expected);
    }
  });

  visit("Tab reaches every control, each of which has a name, and a click leaves the keys with the game", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    const { page } = visitor;
    const names = [];
    for (let count = 0; count < 6; ++count) {
      await page.keyboard.press("Tab");
      names.push(await page.evaluate(() => document.activeElement?.getAttribute("aria-label")));
    }
    assert.deepEqual(names, ["Hold to rewind", "Pause", "Restart", "Mute", "Full screen", "About and controls"]);
    await page.focus("#pause");
    await page.keyboard.press("Space");
    assert.equal((await visitor.frames(5)).frames, 0);
    await visitor.click("#pause");
    await page.keyboard.press("Enter");
    assert.equal((await visitor.frames(5)).frames, 5);
    await page.keyboard.press("Alt+Enter");
    await page.waitForFunction(() => document.fullscreenElement !== null, null, { polling: 50 });
  });

  for (const [way, width, height] of [["upright", 390, 750], ["sideways", 750, 340]] as const) {
    visit(`${way}, fingers hold several buttons and slide between them, and a tap, a drag and a long press are the mouse`, async (visitor) => {
      const look = await watchInput(visitor);
      const devices = await visitor.page.context().newCDPSession(visitor.page);
      const touch = async (type: "touchStart" | "touchMove" | "touchEnd", ...places: { x: number; y: number }[]) => {
        await devices.send("Input.dispatchTouchEvent", { type, touchPoints: places.map((place, id) => ({ ...place, id })) });
        return look();
      };
      const [a, b, left, start] = await Promise.all(
        ["a", "b", "left", "start"].map((name) => visitor.middleOf(`[data-button=${name}]`)));
      assert.equal((await touch("touchStart", left, a, start)).pad, pad.left | pad.a | pad.start);
      const corner = await visitor.middleOf("#cross", 0.9, 0.1);
      assert.equal((await touch("touchMove", corner, b, start)).pad, pad.up | pad.right | pad.b | pad.start);
      assert.equal((await touch("touchEnd")).pad, 0);

      await visitor.holdTimers();
      const [place, aside] = [await visitor.middleOf("canvas", 0.503, 0.255), await visitor.middleOf("canvas", 0.603, 0.255)];
      assert.deepEqual((await touch("touchStart", place)).mouse, [80, 24, 0]);
      await devices.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      assert.equal((await visitor.frames(1)).registers.r4, 1);
      assert.equal((await touch("touchStart", place)).mouse[2], 0);
      await visitor.page.evaluate(() => elapse(500));
      assert.equal((await look()).mouse[2], 2);
      assert.equal((await touch("touchEnd")).mouse[2], 0);
      await touch("touchStart", place);
      assert.deepEqual((await touch("touchMove", aside)).mouse, [80, 24, 1]);
      await visitor.page.evaluate(() => elapse(500));
      assert.equal((await look()).mouse[2], 1);
      assert.deepEqual((await touch("touchEnd")).mouse, [96, 24, 0]);
    }, { ...phone, viewport: { width, height } });
  }

  visit("a phone's keyboard opens for a console, and types each letter of a word at once", async (visitor) => {
    await visitor.play("kram/guess");
    await visitor.frames(10);
    await visitor.tap("canvas");
    await visitor.page.waitForFunction(() => document.activeElement?.getAttribute("inputmode") === "text", null, { polling: 50 });
    const look = await watchInput(visitor);
    await visitor.tap("#keyboard");
    await visitor.page.waitForFunction(() => document.body.matches(".typing"), null, { polling: 50 });
    const devices = await visitor.page.context().newCDPSession(visitor.page);
    for (const text of ["t", "te", "teh"]) {
      await devices.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    }
    assert.equal((await look()).typed, "teh");
    await devices.send("Input.insertText", { text: "the" });
    await visitor.page.evaluate(() => document.execCommand("delete"));
    assert.equal((await look()).typed, "teh\b\bhe\b");
  }, phone);

  visit("a tap opens the keyboard on a prompt, and not on a board", async (visitor) => {
    for (const [name, down, opens] of [["ngaro/forth", 0.55, true], ["nvp/notebook", 0.3, true], ["srisc/reversi", 0.95, true],
      ["srisc/reversi", 0.3, false], ["ngaro/mines", 0.5, false], ["kram/primes", 0.5, false]] as const) {
      await visitor.play(name);
      await visitor.frames(30);
      await visitor.holdTimers();
      await visitor.page.evaluate("addEventListener('click', () => (window.clicked = true))");
      await visitor.tap("canvas", 0.2, down);
      await visitor.until("window.clicked");
      assert.equal(await visitor.page.evaluate("typing.inputMode === 'text'"), opens, `${name} at ${down}`);
    }
  }, phone);

  visit("on a phone, Escape stops a program in Forth, and the pad comes when one reads it", async (visitor) => {
    await visitor.play("ngaro/forth");
    await visitor.frames(30);
    assert.equal(await visitor.page.isVisible("#pad"), false);
    await visitor.page.keyboard.type(": spin begin joypad drop frame 0 until ; spin\n");
    assert.equal((await visitor.frames(30)).status, "limit");
    assert.equal(await visitor.page.isVisible("[data-button=a]"), true);
    await visitor.tap("#keypad :text-is('Escape')");
    assert.equal((await visitor.frames(30)).status, "waiting");
  }, phone);

  visit("on the 316, a key, the keypad and the pad each type once", async (visitor) => {
    const game = ["316/life", "--peek", "24576:2048"];
    const expected = visitor.headlessReport(...game, "--max-frames", "40", "--input", visitor.write("keys", "0 type c\n10 type d\n20 type \\s\n30 type \\n"));
    await visitor.play(...game);
    for (const selector of ["#keypad :text-is('C')", "[data-button=right]", "#keypad :text-is('Space')"]) {
      await visitor.tap(selector);
      await visitor.frames(10);
    }
    await visitor.page.keyboard.press("Enter");
    assert.deepEqual(await visitor.frames(10), expected);
  }, phone);
});
