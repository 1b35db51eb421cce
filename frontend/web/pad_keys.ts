// Which key is which player's button. Keys go by their position, so that a pad is under the same fingers in every layout.

import { preference, setPreference } from "./browser_storage";
import { padLabels, type Button } from "./buttons";

/** Only Chromium tells what is printed on a key. */
interface LayoutNavigator {
  keyboard?: { getLayoutMap(): Promise<Map<string, string>> };
}

/** The `code` of each button's key. */
type KeyMap = Partial<Record<Button, string>>;

// As in engine/runtime/player/pad_keys.hpp.
const usualKeys: KeyMap[] = [
  { up: "ArrowUp", down: "ArrowDown", left: "ArrowLeft", right: "ArrowRight", a: "KeyZ", b: "KeyX", x: "KeyC", y: "KeyV", select: "ShiftRight", start: "Enter" },
  { up: "KeyW", down: "KeyS", left: "KeyA", right: "KeyD", a: "KeyF", b: "KeyG", x: "KeyR", y: "KeyT", select: "KeyQ", start: "KeyE" },
  {},
  {},
];
const spareKeys: KeyMap = { a: "Comma", b: "Period", x: "KeyK", y: "KeyL" };

/** Returns the words of a key's `code` in their usual order: "ShiftLeft" is "Left" and "Shift". */
function wordsOf(code: string): string[] {
  const words = code.replace(/^(Key|Digit|Arrow)/, "").split(/(?=[A-Z])/);
  return ["Left", "Right"].includes(words[1] ?? "") ? words.reverse() : words;
}

/** Returns the name that the engine has for a key, if it knows the key at all. */
export function engineNameOf(code: string): string {
  return wordsOf(code).join("_").toLowerCase();
}

function buttonIn(keys: KeyMap, code: string): Button | undefined {
  return [...padLabels.keys()].find((button) => code !== "" && keys[button] === code);
}

function storedKeys(): KeyMap[] {
  try {
    const stored = JSON.parse(preference("keys") ?? "") as KeyMap[];
    return usualKeys.map((_, player) => Object.fromEntries(Object.entries(stored[player] ?? {}).filter(([, code]) => typeof code === "string")));
  } catch {
    return structuredClone(usualKeys);
  }
}

export class PadKeys {
  onChange = (): void => undefined;
  private keys = storedKeys();
  private layout: Pick<Map<string, string>, "get"> = new Map<string, string>();

  /** `isOwnKey` says whether the game reads the key of that name itself. It then works only the first player's pad. */
  constructor(private readonly isOwnKey: (name: string) => boolean) {
    void (navigator as LayoutNavigator).keyboard?.getLayoutMap().then((layout) => {
      this.layout = layout;
      this.onChange();
    }, () => undefined);
  }

  /** Returns the button and the player that a key stands for. Only a game that asks about players has more than the first's keys. */
  find(code: string, hasPlayers: boolean): [Button, number] | undefined {
    const isShared = hasPlayers && !this.isOwnKey(engineNameOf(code));
    for (const [player, keys] of this.keys.slice(0, isShared ? undefined : 1).entries()) {
      const button = buttonIn(keys, code);
      if (button) return [button, player];
    }
    const spare = isShared ? buttonIn(spareKeys, code) : undefined;
    return spare && [spare, 0];
  }

  /** Returns what is printed on a button's key, or an empty text if it has none. */
  labelOf(button: Button, player = 0): string {
    return this.labelOfCode(this.keys[player]?.[button] ?? "");
  }

  /** Lists the first player's keys beside the arrows, as far as no other button has them. */
  listSpareKeys(): string {
    return [...padLabels].flatMap(([button, label]) => {
      const code = spareKeys[button] ?? "";
      return code === "" || this.keys.some((keys) => buttonIn(keys, code)) ? [] : [`${this.labelOfCode(code)} (${label})`];
    }).join(" ");
  }

  /** Whether the game has left the second player's key for up to that player. */
  get secondCanSteer(): boolean {
    return !this.isOwnKey(engineNameOf(this.keys[1]?.up ?? ""));
  }

  directionsOf(player: number): string {
    const labels = (["up", "left", "down", "right"] as const).map((button) => this.labelOf(button, player)).join(" ").trim();
    return labels === "Up Left Down Right" ? "Arrows" : labels;
  }

  /** Gives a button a key, or none for an empty code. A key that another button had changes places with the old one. */
  assign(player: number, button: Button, code: string): void {
    const old = this.keys[player]?.[button] ?? "";
    for (const [index, keys] of this.keys.entries()) {
      const holder = buttonIn(keys, code);
      if (holder) keys[holder] = old;
      if (index === player) keys[button] = code;
    }
    setPreference("keys", JSON.stringify(this.keys));
    this.onChange();
  }

  forget(): void {
    this.keys = structuredClone(usualKeys);
    setPreference("keys", null);
    this.onChange();
  }

  private labelOfCode(code: string): string {
    return this.layout.get(code)?.toUpperCase() ?? wordsOf(code).join(" ");
  }
}
