import { pageOptions } from "./page_options";
import type { Player } from "./player";

/** The engine's buttons in the order of their bits, and one that is the page's own. */
const names = ["up", "down", "left", "right", "a", "b", "select", "start", "mouse1", "mouse2", "mouse3", "x", "y", "rewind"] as const;
export type Button = (typeof names)[number];

/** The page counts players from 0, as the engine does. */
export const playerCount = 4;

/** The pad's buttons, as a player reads them. */
export const padLabels = new Map<Button, string>([
  ["up", "Up"], ["down", "Down"], ["left", "Left"], ["right", "Right"], ["a", "A"], ["b", "B"], ["x", "X"], ["y", "Y"],
  ["select", "Select"], ["start", "Start"],
]);

export function buttonNamed(name: string | undefined): Button[] {
  return names.filter((known) => known === name);
}

export function bitOf(button: Button): number {
  return 1 << names.indexOf(button);
}

/** A button is down while any key, finger or controller holds it. So is a key that the game knows by its place. */
export class Buttons {
  onPress: (button: Button, player: number) => void = () => undefined;
  private readonly sources = new Map<string, { buttons: Button[]; player: number }>();
  private readonly keySources = new Map<string, string>();

  constructor(private readonly player: Player) {
    addEventListener("blur", () => this.releaseAll());
  }

  /** Sets what one source holds. */
  hold(source: string, buttons: Button[], player = 0): void {
    const before = this.sources.get(source) ?? { buttons: [], player };
    if (before.player === player && before.buttons.join() === buttons.join()) return;
    if (buttons.length > 0) this.sources.set(source, { buttons, player });
    else this.sources.delete(source);
    this.changed();
    for (const button of buttons) this.onPress(button, player);
  }

  /** Makes a source hold the key with this name, and returns whether there is such a key. */
  holdKey(source: string, name: string): boolean {
    if (this.keySources.has(source)) return true;
    const isKnown = this.player.holdKey(name, true);
    if (isKnown) this.keySources.set(source, name);
    return isKnown;
  }

  /** Ends all that a source holds. */
  release(source: string): void {
    this.hold(source, []);
    const name = this.keySources.get(source);
    this.keySources.delete(source);
    if (name !== undefined && ![...this.keySources.values()].includes(name)) this.player.holdKey(name, false);
  }

  releaseAll(): void {
    for (const source of [...this.sources.keys(), ...this.keySources.keys()]) this.release(source);
  }

  private heldBy(player: number): Button[] {
    return [...this.sources.values()].flatMap((source) => (source.player === player ? source.buttons : []));
  }

  private changed(): void {
    const rewinds = [...this.sources.values()].some(({ buttons }) => buttons.includes("rewind"));
    const shown = new Set<string | undefined>([...this.heldBy(0), ...(rewinds ? ["rewind"] : [])]);
    for (const key of document.querySelectorAll<HTMLElement>("[data-button]")) {
      key.classList.toggle("held", shown.has(key.dataset["button"]));
    }
    this.player.isRewinding = rewinds && pageOptions.canRewind;
    for (let player = 0; player < playerCount; ++player) {
      this.player.hold(this.heldBy(player).reduce((bits, name) => bits | bitOf(name), 0) & ~bitOf("rewind"), player);
    }
  }
}
