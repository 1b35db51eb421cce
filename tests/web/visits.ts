import { after, before, describe, it } from "node:test";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { launchChromium, Visitor } from "./visitor";

type Visit = (name: string, body: (visitor: Visitor) => Promise<void>, options?: BrowserContextOptions) => void;

/** Tests that share one browser, each with a Visitor of its own. */
export function visits(subject: string, declare: (visit: Visit) => void): void {
  describe(subject, () => {
    let browser: Browser;
    before(async () => void (browser = await launchChromium()));
    after(() => browser.close());
    declare((name, body, options) => {
      it(name, async () => {
        const visitor = await Visitor.arrive(browser, options);
        try {
          await body(visitor);
        } finally {
          await visitor.leave();
        }
      });
    });
  });
}

/** A program that counts presses of A in r1, and saves the highest count. */
export const pressCounter = `.include "game"
        load_number r1, 0
again:  jump_not_pressed PAD_A, .wait
        addi r1, r1, 1
        save_best 0, r1
.wait:  next_frame
        jump again`;

/** Presses A so many times, and returns the count. */
export async function score(visitor: Visitor, points: number, press = () => visitor.page.keyboard.press("z")): Promise<number> {
  for (; points > 0; --points) {
    await press();
    await visitor.frames();
  }
  return (await visitor.frames()).registers.r1;
}

/** Fills the browser's storage to the last byte. */
export function fillStorage(visitor: Visitor): Promise<void> {
  return visitor.page.evaluate(() => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        continue;
      }
    }
    for (let size = 1; size < 20; ++size) {
      try {
        localStorage.setItem("1", "x".repeat(size));
      } catch {
        break;
      }
    }
  });
}

/** A program that keeps the pad in r1, the pointer in r2 and r3, and the mouse's buttons in r4. It writes keys from address 4. */
const watcher = `jump start
typed:  .space 400
start:  .include "game"
        open_screen 160, 96
        loadi r5, typed
frame:  card_read r1, CARD_PAD
        get_pointer_x r2
        get_pointer_y r3
        card_read r4, CARD_BUTTONS
key:    get_key r0
        if_eqi r0, 0, wait
        store r0, r5, 0
        addi r5, r5, 4
        jump key
wait:   next_frame
        jump frame`;

export const pad = { up: 1, down: 2, left: 4, right: 8, a: 16, b: 32, select: 64, start: 128 };

/** Opens a program that shows what input reaches it, and returns a function that lets it look. */
export async function watchInput(visitor: Visitor) {
  await visitor.play(visitor.write("watcher.srisc.asm", watcher), "--peek", "4:400");
  await visitor.frames();
  return async () => {
    const { registers, memory } = await visitor.frames(4);
    const typed = Buffer.from(memory["4"].filter((byte) => byte !== 0)).toString();
    return { pad: registers.r1, mouse: [registers.r2, registers.r3, registers.r4], typed };
  };
}
