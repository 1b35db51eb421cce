import type { Button, Buttons } from "./buttons";
import { Flag, PadKeyEffect } from "./engine";
import { pageOptions } from "./page_options";
import type { Player } from "./player";
import type { TextField } from "./text_field";

/** The pad's buttons go by a key's position, so that the pad is under the same fingers in every layout. */
const padKeys: Partial<Record<string, Button>> = {
  ArrowUp: "up", ArrowDown: "down", ArrowLeft: "left", ArrowRight: "right",
  KeyZ: "a", KeyX: "b", ShiftRight: "select", Enter: "start", NumpadEnter: "start", F6: "rewind",
};

const controlCharacters: Partial<Record<string, string>> = {
  Enter: "\n", Backspace: "\b", Tab: "\t", Escape: "\x1B", Delete: "\x7F",
};

function isChord(event: KeyboardEvent): boolean {
  const typesWithAlt = event.getModifierState("AltGraph") || (event.altKey && navigator.userAgent.includes("Mac"));
  return event.metaKey || ((event.ctrlKey || event.altKey) && !typesWithAlt);
}

/** Keys go to the game, unless they are the browser's or work the control that has the focus. */
export function listenToKeyboard(player: Player, buttons: Buttons, field: TextField): void {
  const { hasKeypad } = pageOptions;
  // Tab passes through the page like any other, until the user begins to type to a game that takes text.
  let takesTab = false;
  field.element.addEventListener("blur", () => (takesTab = false));

  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]") || isChord(event)) return;
    if (event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key)) return;
    if (event.key === "Tab" && (event.shiftKey || !takesTab)) return;
    if (event.target === document.body) field.focus();
    if (event.isComposing || ["Dead", "Process", "Unidentified"].includes(event.key)) return;

    const text = controlCharacters[event.key] ?? (/^.$/u.test(event.key) ? event.key : "");
    const button = padKeys[event.key.startsWith("Arrow") ? event.key : event.code];
    if (text === "" && !button) return;
    event.preventDefault();
    player.type(text);
    takesTab ||= text !== "" && event.target === field.element && (hasKeypad || player.is(Flag.TakesText));
    if (!button) return;
    // A button that goes down while no engine runs reaches the next engine, where on a keypad it would type.
    const withoutEngine = hasKeypad && text !== "" ? PadKeyEffect.Nothing : PadKeyEffect.Hold;
    const effect = player.effectOfPadKey(text !== "", event.repeat) ?? withoutEngine;
    if (effect === PadKeyEffect.PressAgain) buttons.hold(event.code, []);
    if (effect !== PadKeyEffect.Nothing) buttons.hold(event.code, [button]);
  });
  addEventListener("keyup", (event) => buttons.hold(event.code, []));
}
