import type { Button, Buttons } from "./buttons";
import { isTouch } from "./elements";
import { Flag } from "./engine";
import { pageOptions } from "./page_options";
import type { Player } from "./player";
import type { Screen } from "./screen";
import type { UsedControls } from "./used_controls";

const longPressTime = 450;
/** How far a finger may slip, in CSS pixels, and still count as resting. */
const slip = 8;
/** The height of a row of the console's text, in the guest's pixels. */
const rowHeight = 16;

/** The first finger on the picture is the game's mouse: a tap or a drag is its left button, and a long press its right. */
export class Finger {
  /** Called inside the gesture, since a phone opens its keyboard only there. */
  onTapToType: (pixel: [number, number]) => void = () => undefined;
  private first: PointerEvent | null = null;
  /** Whether the touch could still become a tap, a drag, a long press or a pinch, so that no button is down yet. */
  private isUndecided = false;
  private isTap = false;
  private timer = 0;

  constructor(
    private readonly player: Player,
    private readonly buttons: Buttons,
    private readonly screen: Screen,
    private readonly used: UsedControls,
  ) {
    screen.canvas.addEventListener("pointerdown", (event) => this.down(event));
    screen.canvas.addEventListener("pointermove", (event) => this.move(event));
    for (const type of ["pointerup", "pointercancel"] as const) screen.canvas.addEventListener(type, (event) => this.up(event));
    screen.stage.addEventListener("click", (event) => {
      const pixel = screen.pixelAt(event);
      const isTap = event.target === screen.canvas ? this.isTap : isTouch();
      if (isTap && this.meansTyping(pixel)) this.onTapToType(pixel);
      this.isTap = false;
    });
  }

  private down(event: PointerEvent): void {
    if (event.pointerType !== "touch") return;
    if (this.first) {
      if (this.isUndecided) this.end();
      return;
    }
    this.first = event;
    this.isTap = true;
    this.player.point(this.screen.pixelAt(event));
    // The left button's timing may count, so it comes at once unless the finger could mean the right, a scroll or a pinch.
    const mayScrollOrPinch = document.body.matches(".zoomed, .small-picture:not(.has-pad)");
    this.isUndecided = this.used.uses("mouse2") || pageOptions.tapsToType || mayScrollOrPinch;
    if (this.isUndecided) this.timer = setTimeout(() => this.pressLong(), longPressTime);
    else this.press("mouse1");
  }

  private pressLong(): void {
    this.isTap = false;
    this.press(this.used.uses("mouse2") ? "mouse2" : "mouse1");
  }

  private move(event: PointerEvent): void {
    if (event.pointerId !== this.first?.pointerId) return;
    if (!this.isUndecided) {
      this.player.point(this.screen.pixelAt(event));
    } else if (Math.hypot(event.clientX - this.first.clientX, event.clientY - this.first.clientY) > slip) {
      this.isTap = false;
      // A drag begins where the finger came down. On a zoomed picture it scrolls instead.
      if (document.body.matches(".zoomed")) this.end();
      else this.press("mouse1");
    }
  }

  private up(event: PointerEvent): void {
    if (event.pointerId !== this.first?.pointerId) return;
    const isTap = this.isTap && event.type === "pointerup";
    if (event.type === "pointerup" && !this.isUndecided) this.player.point(this.screen.pixelAt(event));
    if (isTap) this.press("mouse1");
    this.end();
    this.isTap = isTap;
  }

  private press(button: Button): void {
    clearTimeout(this.timer);
    this.isUndecided = false;
    this.buttons.hold("finger", [button]);
  }

  private end(): void {
    clearTimeout(this.timer);
    this.first = null;
    this.isUndecided = this.isTap = false;
    this.buttons.hold("finger", []);
  }

  /** Whether a tap asks for the keyboard. Where taps are also clicks, only a tap on the console's prompt does. */
  private meansTyping([, y]: [number, number]): boolean {
    const { player, used } = this;
    // A program that blocks at its prompt, such as Forth, wants no keyboard while it runs.
    if (pageOptions.tapsToType) return !player.is(Flag.HasBlocked) || player.is(Flag.Blocked);
    if (!used.usesKeyboard || pageOptions.hasKeypad) return false;
    const cursor = player.cursor();
    if (!used.usesMouse) return !used.usesPad || cursor !== null;
    return cursor !== null && Math.abs(y - cursor[1] - rowHeight / 2) <= 2 * rowHeight;
  }
}
