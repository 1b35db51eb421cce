import type { Button, Buttons } from "./buttons";
import { Flag, PadKeyEffect } from "./engine";
import { engineNameOf, type PadKeys } from "./pad_keys";
import { pageOptions } from "./page_options";
import type { Player } from "./player";
import type { TextField } from "./text_field";

const controlCharacters: Partial<Record<string, string>> = {
  Enter: "\n", Backspace: "\b", Tab: "\t", Escape: "\x1B", Delete: "\x7F",
};

function isChord(event: KeyboardEvent): boolean {
  const typesWithAlt = event.getModifierState("AltGraph") || (event.altKey && navigator.userAgent.includes("Mac"));
  return event.metaKey || ((event.ctrlKey || event.altKey) && !typesWithAlt);
}

/** Returns the main key that a key of the numeric keypad stands for. Any other key stays as it is. */
function mainCodeOf({ code, key }: KeyboardEvent): string {
  return key.startsWith("Arrow") || (code.startsWith("Numpad") && key.length > 1) ? key : code;
}

/** Keys go to the game, unless they are the browser's or work the control that has the focus. */
export function listenToKeyboard(player: Player, buttons: Buttons, field: TextField, padKeys: PadKeys): void {
  const { hasKeypad } = pageOptions;
  // Tab passes through the page like any other, until the user begins to type to a game that takes text or asks for keys.
  let takesTab = false;
  field.element.addEventListener("blur", () => (takesTab = false));

  const buttonFor = (event: KeyboardEvent): [Button, number] | undefined => {
    if (event.code === "F6") return ["rewind", 0];
    const hasPlayers = player.is(Flag.HasPlayers);
    return padKeys.find(event.code, hasPlayers) ?? padKeys.find(mainCodeOf(event), hasPlayers);
  };

  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]") || isChord(event)) return;
    if (event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key)) return;
    if (event.key === "Tab" && (event.shiftKey || !takesTab)) return;
    if (event.target === document.body) field.focus();
    // A dead key types nothing yet, but it has its place.
    const isAskedFor = buttons.holdKey(event.code, engineNameOf(mainCodeOf(event))) && player.is(Flag.AsksForKeys);
    if (event.isComposing || ["Dead", "Process", "Unidentified"].includes(event.key)) return;

    const text = controlCharacters[event.key] ?? (/^.$/u.test(event.key) ? event.key : "");
    const [button, owner] = buttonFor(event) ?? [];
    if (text === "" && !button && !isAskedFor) return;
    event.preventDefault();
    player.type(text);
    takesTab ||= text !== "" && event.target === field.element && (hasKeypad || player.is(Flag.TakesText | Flag.AsksForKeys));
    if (!button) return;
    // A button that goes down while no engine runs reaches the next engine, where on a keypad it would type.
    const withoutEngine = hasKeypad && text !== "" ? PadKeyEffect.Nothing : PadKeyEffect.Hold;
    const effect = player.effectOfPadKey(text !== "", event.repeat) ?? withoutEngine;
    if (effect === PadKeyEffect.PressAgain) buttons.hold(event.code, []);
    if (effect !== PadKeyEffect.Nothing) buttons.hold(event.code, [button], owner);
  });
  addEventListener("keyup", (event) => {
    // A Mac sends no release for a key that goes up while Command is down.
    if (event.key === "Meta") buttons.releaseAll();
    buttons.release(event.code);
  });
}
