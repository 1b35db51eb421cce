import { element, isTouch } from "./elements";
import type { TextField } from "./text_field";

/** Keeps the keys with the game, and says so when they go to the page around its frame. */
export function followFocus(field: TextField): void {
  const invitation = element("invitation", HTMLParagraphElement);
  const show = (hasFocus: boolean): void => {
    invitation.textContent = isTouch() ? "Tap to play" : "Click to play";
    invitation.hidden = hasFocus || window.top === window;
  };
  addEventListener("focus", () => show(true));
  addEventListener("blur", () => show(false));
  // A finger that rests on the pad makes no click, and so would not bring the focus.
  addEventListener("pointerdown", () => {
    window.focus();
    show(true);
  });
  for (const type of ["keydown", "pointerdown"]) addEventListener(type, () => document.body.classList.add("has-had-input"));
  // After a click, Space and Enter must still go to the game.
  addEventListener("mousedown", (event) => {
    if (event.target instanceof Element && event.target.closest("dialog, #lines :is(p, span)")) return;
    event.preventDefault();
    field.focus();
  });
  if (window.top === window) field.focus();
  show(document.hasFocus());
}
