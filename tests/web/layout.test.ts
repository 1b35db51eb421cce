import assert from "node:assert/strict";
import { phone, type Visitor } from "./visitor";
import { pressCounter, visits } from "./visits";

const screens = [[320, 500], [390, 750], [374, 262], [300, 200], [568, 280], [850, 390], [820, 1100]];

async function resize(visitor: Visitor, width: number, height: number): Promise<void> {
  await visitor.page.setViewportSize({ width, height });
  // Observers are called in the order in which they were made, so the page's own come before this one.
  await visitor.page.evaluate(() => new Promise((done) => new ResizeObserver(done).observe(document.querySelector("main") as Element)));
}

/** The picture's width, as a share of the most that the window has room for. */
function shareOfPicture(visitor: Visitor): Promise<number> {
  return visitor.page.locator("canvas").evaluate((canvas: HTMLCanvasElement) =>
    canvas.getBoundingClientRect().width / Math.min(innerWidth, (innerHeight * canvas.width) / canvas.height));
}

function shownControls(visitor: Visitor, selector = ":is(#pad, #keys) button"): Promise<string> {
  return visitor.page.locator(`${selector} >> visible=true`).evaluateAll((all: HTMLElement[]) =>
    all.map((part) => part.dataset.button ?? (part.id || part.textContent)).join(" "));
}

visits("a page's layout", (visit) => {
  visit("the picture comes first at every size, and no controls overlap or leave the screen", async (visitor) => {
    const keypad = visitor.write("keys.316.asm", '.include "jumps"\nagain: jump again');
    for (const name of ["316/life", keypad, "srisc/blocks", "srisc/wick", "ngaro/forth"]) {
      await visitor.play(name, "--title", "A long title ".repeat(8));
      await visitor.frames();
      for (const [width, height] of screens) {
        await resize(visitor, width, height);
        const faults = await visitor.page.evaluate(() => {
          const isUnder = (part: Element, other: Element) => other.id === "stage" &&
            (part.matches("#menu, [data-bars=folded] #keys *") || (document.body.dataset.pad === "over" && part.closest("#pad") !== null));
          const parts = [...document.querySelectorAll("main :is(button, h1, #stage, #lines)")]
            .map((part) => ({ part, name: part.id || part.outerHTML, box: part.getBoundingClientRect() }))
            .filter(({ box }) => box.width > 0);
          return parts.flatMap(({ part, name: first, box: one }, index) => [
            ...(one.left < 0 || one.top < 0 || one.right > innerWidth || one.bottom > innerHeight + 0.5 ? [first] : []),
            ...parts.slice(0, index).filter(({ box, part: other }) => Math.min(box.right, one.right) - Math.max(box.left, one.left) > 1 &&
              Math.min(box.bottom, one.bottom) - Math.max(box.top, one.top) > 1 && !isUnder(part, other))
              .map((other) => `${first} on ${other.name}`),
          ]);
        });
        assert.deepEqual(faults, [], `${name} at ${width}x${height}`);
        assert.ok((await shareOfPicture(visitor)) >= 0.75, `${name} at ${width}x${height}`);
      }
    }
  }, phone);

  visit("folded buttons are behind the menu, and the pad over the picture works", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", `; Controls: Arrows\n${pressCounter}`));
    await resize(visitor, 374, 262);
    assert.equal(await shownControls(visitor, "header button"), "menu");
    await visitor.tap("[data-button=a]");
    assert.equal((await visitor.frames()).registers.r1, 1);
    await visitor.tap("#menu");
    await visitor.until("menu.ariaExpanded === 'true'");
    assert.equal(await shownControls(visitor, "header button"), "menu rewind pause restart mute zoom full-screen help");
  }, phone);

  visit("a phone gets only the controls that a program uses, and hints that name those", async (visitor) => {
    const late = visitor.write("late.srisc.asm", `; Controls: Click fires, and Right click or {a} jumps.\n.include "game"
again:  jump_not_pressed PAD_A, .wait
        get_held r1, PAD_B
.wait:  next_frame
        jump again`);
    for (const [name, controls, hint] of [
      ["nvp/notebook", "", /^Tap to move/], ["ngaro/mines", "", /long press/], ["srisc/reversi", "", /^Tap a square/],
      ["ngaro/forth", "Escape Tab", /Escape stops/], ["kram/tower", "a", /^A or a tap/],
      ["srisc/blocks", "up down left right b a select start", /Select holds/], ["316/pong", "up down Space Enter", /Space pauses/],
      [late, "a", /^Tap fires, and Long press or A jumps\.$/],
    ] as const) {
      await visitor.play(name);
      await visitor.frames(10);
      assert.equal(await shownControls(visitor), controls, name);
      assert.match(await visitor.textOf("#hint"), hint);
    }
    await visitor.tap("[data-button=a]");
    await visitor.frames();
    assert.equal(await shownControls(visitor), "b a");
    for (const selector of ["#help", "#whole-pad"]) await visitor.click(selector);
    assert.equal(await shownControls(visitor), "up down left right b a select start");
    for (const name of visitor.bundled()) {
      await visitor.play(name);
      assert.doesNotMatch(await visitor.textOf("#hint"), /click|mouse|W A S D|C holds|\{/i, name);
    }
  }, phone);

  visit("each button's key shows until the button has been used", async (visitor) => {
    await visitor.play("srisc/wick");
    const legend = () => visitor.page.locator("#legend span").allInnerTexts();
    assert.match(await visitor.textOf("#hint"), /Z \(A\) jumps/);
    await visitor.page.keyboard.press("a");
    assert.deepEqual(await legend(), ["A is Z", "B is X", "Start is Enter"]);
    await visitor.page.keyboard.press("z");
    assert.deepEqual(await legend(), ["B is X", "Start is Enter"]);
  });

  visit("a small picture can be pinched, and the magnifier shows it at its own size", async (visitor) => {
    await visitor.play("ngaro/mines");
    await visitor.frames(10);
    await visitor.tap("#zoom");
    await visitor.until("picture.clientWidth === 800 && stage.scrollLeft === 205");
    await visitor.tap("#zoom");
    await visitor.until("picture.clientWidth === 390");
    const devices = await visitor.page.context().newCDPSession(visitor.page);
    const { x, y } = await visitor.middleOf("canvas");
    for (let spread = 20; spread < 150; spread += 10) {
      const touchPoints = [{ x: x - spread, y, id: 0 }, { x: x + spread, y, id: 1 }];
      await devices.send("Input.dispatchTouchEvent", { type: spread === 20 ? "touchStart" : "touchMove", touchPoints });
    }
    await visitor.until("visualViewport.scale > 1.5");
  }, phone);

  visit("while a phone's keyboard is open, the text is enlarged and the view follows the typing", async (visitor) => {
    for (const [name, keys, scrolled] of [["nvp/notebook", "y".repeat(70), "Left"], ["ngaro/forth", "\n".repeat(12), "Top"]]) {
      await visitor.play(name);
      await visitor.frames(30);
      await visitor.holdTimers();
      await visitor.tap("canvas", 0.1, 0.2);
      await visitor.until("picture.clientWidth === 800");
      await resize(visitor, 390, 400);
      await visitor.frames(5);
      assert.equal(await visitor.page.evaluate(`stage.scroll${scrolled}`), 0);
      await visitor.page.keyboard.type(keys);
      await visitor.frames(30);
      assert.ok((await visitor.page.evaluate<number>(`stage.scroll${scrolled}`)) > 100, name);
      await resize(visitor, 390, 750);
    }
  }, phone);

  for (const [device, options, controls] of [["a desktop", {}, ""], ["a phone", phone, "up down left right b a start"]] as const) {
    visit(`--bare has the picture alone on ${device}`, async (visitor) => {
      await visitor.play("srisc/wick", "--bare");
      await visitor.frames();
      await resize(visitor, 600, 338);
      assert.equal(await shownControls(visitor, "main :is(button, h1, p)"), controls);
      assert.ok((await shareOfPicture(visitor)) >= 0.95);
    }, options);
  }

  visit("a frame without the focus says so", async (visitor) => {
    visitor.export("kram/tower");
    visitor.write("host.html", '<input autofocus><iframe src="game.html" width="400" height="300"></iframe>');
    await visitor.page.goto(visitor.addressOf("host.html"));
    const frame = visitor.page.frames()[1];
    await frame.getByText("Click to play").waitFor();
    await frame.click("canvas");
    await frame.getByText("Click to play").waitFor({ state: "hidden" });
    await visitor.page.click("input");
    await frame.getByText("Click to play").waitFor();
  });
});
