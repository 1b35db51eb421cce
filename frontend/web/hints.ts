import { padLabels, type Button } from "./buttons";
import { element, isTouch, pageData } from "./elements";
import { pageOptions } from "./page_options";
import type { UsedControls } from "./used_controls";

/** Only Chromium tells what is printed on a key. */
interface LayoutNavigator {
  keyboard?: { getLayoutMap(): Promise<Map<string, string>> };
}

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
  private readonly keys = new Map<Button, string>([["a", "Z"], ["b", "X"], ["select", "Right Shift"], ["start", "Enter"]]);
  private readonly pressed = new Set<Button>();
  private readonly hint = element("hint", HTMLParagraphElement);
  private readonly controls = this.hint.textContent ?? "";

  constructor(private readonly used: UsedControls) {
    void (navigator as LayoutNavigator).keyboard?.getLayoutMap().then((layout) => {
      this.keys.set("a", layout.get("KeyZ")?.toUpperCase() ?? "Z").set("b", layout.get("KeyX")?.toUpperCase() ?? "X");
      this.write();
    }, () => undefined);
  }

  notePress(button: Button): void {
    if (this.pressed.has(button) || !this.keys.has(button)) return;
    this.pressed.add(button);
    document.body.classList.add("has-pressed");
    this.writeLegend();
  }

  write(): void {
    const text = isTouch() ? this.forTouch() : this.forKeys(this.controls);
    element("controls", HTMLParagraphElement).textContent = text;
    this.hint.textContent = text || (this.used.uses("left") && !isTouch() ? "The arrow keys are the pad's directions." : "");
    element("pad-keys", HTMLElement).textContent = this.forKeys("Arrows, {a}, {b}, {select} and {start}");
    this.writeLegend();
  }

  /** Lists the keys of the buttons that have not been pressed yet, since a game that says "Press A" means a key that is not A. */
  private writeLegend(): void {
    const isWanted = !isTouch() && !pageOptions.hasKeypad;
    const unknown = [...this.keys].filter(([button]) => isWanted && this.used.uses(button) && !this.pressed.has(button));
    element("legend", HTMLParagraphElement).replaceChildren(...unknown.map(([button, key]) => {
      const entry = document.createElement("span");
      entry.append(`${padLabels.get(button) ?? ""} is `, Object.assign(document.createElement("kbd"), { textContent: key }));
      return entry;
    }));
  }

  private forKeys(text: string): string {
    return fillMarks(text, (label, button) => {
      const key = this.keys.get(button);
      return key === undefined ? label : `${key} (${label})`;
    });
  }

  private forTouch(): string {
    const guessed = reword(reword(this.controls, /\bright[ -]click\b/gi, "long press"), /\b(left[ -])?click\b/gi, "tap");
    return fillMarks(pageData("touchControls") || guessed, (label) => label);
  }
}
