import { pageOptions } from "./page_options";
import type { Player } from "./player";

/** The engine's buttons in the order of their bits, and one that is the page's own. */
const names = ["up", "down", "left", "right", "a", "b", "select", "start", "mouse1", "mouse2", "mouse3", "rewind"] as const;
export type Button = (typeof names)[number];

/** The pad's buttons, as a player reads them. */
export const padLabels = new Map<Button, string>([
  ["up", "Up"], ["down", "Down"], ["left", "Left"], ["right", "Right"], ["a", "A"], ["b", "B"], ["select", "Select"], ["start", "Start"],
]);

export function buttonNamed(name: string | undefined): Button[] {
  return names.filter((known) => known === name);
}

export function bitOf(button: Button): number {
  return 1 << names.indexOf(button);
}

/** A button is down while any key, finger or controller holds it. */
export class Buttons {
  onPress: (button: Button) => void = () => undefined;
  private readonly sources = new Map<string, Button[]>();

  constructor(private readonly player: Player) {
    addEventListener("blur", () => this.releaseAll());
  }

  /** Sets what one source holds. */
  hold(source: string, buttons: Button[]): void {
    if ((this.sources.get(source) ?? []).join() === buttons.join()) return;
    if (buttons.length > 0) this.sources.set(source, buttons);
    else this.sources.delete(source);
    this.changed();
    buttons.forEach(this.onPress);
  }

  releaseAll(): void {
    this.sources.clear();
    this.changed();
  }

  private changed(): void {
    const held = new Set<string | undefined>([...this.sources.values()].flat());
    for (const key of document.querySelectorAll<HTMLElement>("[data-button]")) {
      key.classList.toggle("held", held.has(key.dataset["button"]));
    }
    this.player.isRewinding = held.delete("rewind") && pageOptions.canRewind;
    this.player.hold(names.reduce((bits, name) => (held.has(name) ? bits | bitOf(name) : bits), 0));
  }
}
