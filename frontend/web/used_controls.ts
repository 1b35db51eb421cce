import { bitOf, buttonNamed, type Button } from "./buttons";
import { button, pageData } from "./elements";
import { pageOptions } from "./page_options";

// As in engine/hardware/machine/input.hpp.
const padBits = 0xff;
const mouseBits = 0x700;
const keyboardBit = 0x800;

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
    return (this.bits & keyboardBit) !== 0;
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
      key.hidden = !this.showsWholePad && !buttonNamed(key.dataset["button"]).some((name) => this.uses(name));
    }
    for (const group of document.querySelectorAll<HTMLElement>("#cross, #actions")) {
      group.hidden = group.querySelector("button:not([hidden])") === null;
    }
    document.body.classList.toggle("has-pad", this.showsWholePad || this.usesPad || pageOptions.hasKeypad);
    button("keyboard").hidden = !this.usesKeyboard && !this.showsWholePad;
    this.onChange();
  }
}
