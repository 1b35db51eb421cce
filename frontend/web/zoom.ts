import { button } from "./elements";
import { pageOptions } from "./page_options";
import type { Player } from "./player";
import type { Screen } from "./screen";

/** So many of the guest's pixels, a few letters, stay in view around the cursor. */
const margin = 40;
/** For how many refreshes after a key a change of the picture counts as its echo. */
const refreshesAfterKey = 30;

/** Returns the lower left corner of all that differs between two pictures. */
function cornerOfChange(before: Uint32Array, after: Uint32Array, width: number): [number, number] | null {
  let corner: [number, number] | null = null;
  for (let index = 0; index < after.length; ++index) {
    if (before[index] !== after[index]) corner = [Math.min(corner?.[0] ?? width, index % width), Math.floor(index / width)];
  }
  return corner;
}

/** Shows a large picture on a small screen at a size that can be read, and follows the typing. Pinching is the browser's. */
export class Zoom {
  private readonly toggle = button("zoom");
  private cursor = "";
  private before: Uint32Array | null = null;
  private refreshesLeft = 0;
  private lastKeyWasEnter = false;
  private target: [number, number] | null = null;

  constructor(
    private readonly screen: Screen,
    private readonly player: Player,
  ) {
    this.toggle.addEventListener("click", () => this.set(!screen.isZoomed));
    // A phone's keyboard takes its room a moment after the tap.
    new ResizeObserver(() => this.reveal()).observe(screen.stage);
  }

  /** Turns the zoom on or off. `pixel` is where to look if there is no cursor. */
  set(isOn: boolean, pixel: [number, number] | null = null): void {
    this.screen.isZoomed = isOn;
    this.toggle.setAttribute("aria-pressed", String(isOn));
    this.screen.fit();
    const { canvas, stage } = this.screen;
    this.target = this.player.cursor() ?? pixel ?? this.target;
    if (!this.target && !pageOptions.tapsToType) {
      stage.scrollTo((canvas.clientWidth - stage.clientWidth) / 2, (canvas.clientHeight - stage.clientHeight) / 2);
    }
    this.reveal();
  }

  noteTyping(text: string): void {
    if (!this.screen.isZoomed) return;
    this.lastKeyWasEnter = text.endsWith("\n");
    this.refreshesLeft = refreshesAfterKey;
    this.before ??= this.screen.pixels();
  }

  /** Call after each picture. A program that draws its own text is followed by where its picture changes. */
  poll(showsKeyboard: boolean): void {
    if (!this.screen.isZoomed) return;
    const cursor = this.player.cursor();
    let moved = showsKeyboard && cursor?.join() !== this.cursor ? cursor : null;
    this.cursor = cursor?.join() ?? "";
    if (!cursor && this.before) {
      const after = this.screen.pixels();
      moved = cornerOfChange(this.before, after, this.screen.canvas.width);
      // Text that scrolls after Enter may change only near the top, while the prompt stays below.
      if (moved && this.lastKeyWasEnter) moved[1] = Math.max(moved[1], this.target?.[1] ?? 0);
      this.before = --this.refreshesLeft > 0 ? after : null;
    }
    if (!moved) return;
    this.target = moved;
    this.reveal();
  }

  private reveal(): void {
    if (!this.target) return;
    const { canvas, stage } = this.screen;
    const scale = canvas.clientWidth / canvas.width;
    const along = (offset: number, room: number, pixel: number): number =>
      Math.min(Math.max(offset, (pixel + margin) * scale - room), (pixel - margin) * scale);
    stage.scrollTo(along(stage.scrollLeft, stage.clientWidth, this.target[0]), along(stage.scrollTop, stage.clientHeight, this.target[1]));
  }
}
