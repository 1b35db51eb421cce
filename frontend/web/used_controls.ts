import { bitOf, buttonNamed, type Button } from "./buttons";
import { button, element, pageData } from "./elements";
import { pageOptions } from "./page_options";

// As in engine/hardware/machine/input.hpp.
const padBits = 0x18ff;
const mouseBits = 0x700;
const typingBit = 0x2000;
const playersBit = 0x4000;

/** The controls that the game uses. The page starts with those that `export` has found, and adds any that the game reads. */
export class UsedControls {
  onChange = (): void => undefined;
  private readonly hiddenBits = Number(pageData("hidden"));
  private bits = Number(pageData("shown"));
  private showsWholePad = false;

  constructor() {
    const toggle = button("whole-pad");
    toggle.addEventListener("click", () => {
      this.showsWholePad = !this.showsWholePad;
      toggle.setAttribute("aria-pressed", String(this.showsWholePad));
      this.show();
    });
    this.show();
  }

  get usesPad(): boolean {
    return (this.bits & padBits) !== 0;
  }

  get usesMouse(): boolean {
    return (this.bits & mouseBits) !== 0;
  }

  get usesKeyboard(): boolean {
    return (this.bits & typingBit) !== 0;
  }

  get usesPlayers(): boolean {
    return (this.bits & playersBit) !== 0;
  }

  /** Whether the game's whole pad has this button. X and Y are there only for a game that reads them. */
  isOnPad(name: Button): boolean {
    return (name !== "x" && name !== "y") || ((this.bits | this.hiddenBits) & bitOf(name)) !== 0;
  }

  uses(name: Button): boolean {
    return (this.bits & bitOf(name)) !== 0;
  }

  follow(read: number): void {
    const bits = this.bits | (read & ~this.hiddenBits);
    if (bits === this.bits) return;
    this.bits = bits;
    this.show();
  }

  private show(): void {
    for (const key of document.querySelectorAll<HTMLElement>("#pad [data-button]")) {
      key.hidden = !buttonNamed(key.dataset["button"]).some((name) => this.uses(name) || (this.showsWholePad && this.isOnPad(name)));
    }
    const hasXOrY = document.querySelector(":is([data-button=x], [data-button=y]):not([hidden])") !== null;
    element("actions", HTMLDivElement).classList.toggle("four", hasXOrY);
    for (const group of document.querySelectorAll<HTMLElement>("#cross, #actions")) {
      group.hidden = group.querySelector("button:not([hidden])") === null;
    }
    document.body.classList.toggle("has-pad", this.showsWholePad || this.usesPad || pageOptions.hasKeypad);
    button("keyboard").hidden = !this.usesKeyboard && !this.showsWholePad;
    this.onChange();
  }
}
