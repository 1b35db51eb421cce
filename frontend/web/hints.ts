import { padLabels, type Button } from "./buttons";
import { element, isTouch, pageData } from "./elements";
import type { PadKeys } from "./pad_keys";
import { pageOptions } from "./page_options";
import type { UsedControls } from "./used_controls";

/** The buttons whose keys a visitor cannot guess. */
const namedButtons: Button[] = ["a", "b", "x", "y", "select", "start"];

/** Replaces each mark such as `{a}` that names a button of the pad. */
function fillMarks(text: string, wordsFor: (label: string, button: Button) => string): string {
  for (const [button, label] of padLabels) text = text.replaceAll(`{${button}}`, () => wordsFor(label, button));
  return text;
}

/** Replaces some words, and keeps their capital letter. */
function reword(text: string, words: RegExp, replacement: string): string {
  return text.replace(words, (old) => (/^[A-Z]/.test(old) ? replacement.charAt(0).toUpperCase() + replacement.slice(1) : replacement));
}

/** Says what the controls are, in the terms of the visitor's device. */
export class Hints {
  private readonly pressed = new Set<Button>();
  private hasSecondPlayed = false;
  private readonly hint = element("hint", HTMLParagraphElement);
  private readonly controls = this.hint.textContent ?? "";

  constructor(private readonly used: UsedControls, private readonly keys: PadKeys) {
    keys.onChange = () => this.write();
  }

  notePress(button: Button, player: number): void {
    if (!namedButtons.includes(button) || (player === 0 ? this.pressed.has(button) : this.hasSecondPlayed)) return;
    if (player === 0) this.pressed.add(button);
    else this.hasSecondPlayed = true;
    document.body.classList.add("has-pressed");
    this.writeLegend();
  }

  write(): void {
    const text = isTouch() ? this.forTouch() : this.forKeys(this.controls);
    element("controls", HTMLParagraphElement).textContent = text;
    const directions = this.keys.directionsOf(0);
    const plainHint = `The ${directions === "Arrows" ? "arrow keys" : `keys ${directions}`} are the pad's directions.`;
    this.hint.textContent = text || (this.used.uses("left") && !isTouch() ? plainHint : "");
    element("pad-keys", HTMLElement).textContent = this.keysOf(0, (button) => this.used.isOnPad(button));
    element("spare-keys", HTMLElement).textContent = this.keys.listSpareKeys();
    element("second-keys", HTMLElement).textContent = this.keysOf(1, (button) => this.used.isOnPad(button)) || "A controller";
    document.body.classList.toggle("has-players", this.used.usesPlayers);
    this.writeLegend();
  }

  /** Lists the keys of the buttons that have not been pressed yet, since a game that says "Press A" means a key that is not A. */
  private writeLegend(): void {
    const isWanted = !isTouch() && !pageOptions.hasKeypad;
    const entryFor = (words: string, key: string): HTMLSpanElement => {
      const entry = document.createElement("span");
      entry.append(words, Object.assign(document.createElement("kbd"), { textContent: key }));
      return entry;
    };
    const entries = namedButtons
      .filter((button) => this.used.uses(button) && !this.pressed.has(button) && this.keys.labelOf(button) !== "")
      .map((button) => entryFor(`${padLabels.get(button) ?? ""} is `, this.keys.labelOf(button)));
    const second = this.keysOf(1, (button) => (button === "a" || button === "b") && this.used.uses(button));
    if (this.used.usesPlayers && !this.hasSecondPlayed && second !== "" && this.keys.secondCanSteer) entries.push(entryFor("Player 2: ", second));
    element("legend", HTMLParagraphElement).replaceChildren(...(isWanted ? entries : []));
  }

  /** Lists a player's keys: "Arrows, Z (A) and X (B)". */
  private keysOf(player: number, isListed: (button: Button) => boolean): string {
    const buttons = namedButtons.filter((button) => isListed(button) && this.keys.labelOf(button, player) !== "");
    const parts = [this.keys.directionsOf(player), ...buttons.map((button) => this.withKey(button, player))].filter((part) => part !== "");
    return [parts.slice(0, -1).join(", "), ...parts.slice(-1)].filter((part) => part !== "").join(" and ");
  }

  private withKey(button: Button, player: number): string {
    const [key, label] = [this.keys.labelOf(button, player), padLabels.get(button) ?? ""];
    return key === "" || (key === label && !namedButtons.includes(button)) ? label : `${key} (${label})`;
  }

  private forKeys(text: string): string {
    return fillMarks(text, (_, button) => this.withKey(button, 0));
  }

  private forTouch(): string {
    const guessed = reword(reword(this.controls, /\bright[ -]click\b/gi, "long press"), /\b(left[ -])?click\b/gi, "tap");
    return fillMarks(pageData("touchControls") || guessed, (label) => label);
  }
}
