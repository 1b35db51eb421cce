import { buttonNamed, type Button, type Buttons } from "./buttons";
import { element } from "./elements";
import type { Player } from "./player";

/** Returns the directions under a finger on the cross. Of the eight sectors the straight ones are wider, being meant more often. */
function directionsAt(cross: HTMLElement, event: PointerEvent): Button[] {
  const box = cross.getBoundingClientRect();
  const x = (event.clientX - box.left) / box.width - 0.5;
  const y = (event.clientY - box.top) / box.height - 0.5;
  const directions: Button[] = [];
  if (Math.hypot(x, y) < 0.08) return directions;
  if (Math.abs(y) > 0.6 * Math.abs(x)) directions.push(y < 0 ? "up" : "down");
  if (Math.abs(x) > 0.6 * Math.abs(y)) directions.push(x < 0 ? "left" : "right");
  return directions.filter((name) => cross.querySelector(`[data-button=${name}]:not([hidden])`));
}

function sourceOf(event: PointerEvent): string {
  return `finger ${String(event.pointerId)}`;
}

function buttonAt(event: PointerEvent): Button[] {
  const key = document.elementFromPoint(event.clientX, event.clientY)?.closest<HTMLElement>("#pad [data-button]:not(#cross *)");
  return buttonNamed(key?.dataset["button"]);
}

/** Connects the page's buttons that are held rather than clicked. Each finger may slide from one to the next. */
export function listenToTouchPad(player: Player, buttons: Buttons): void {
  const cross = element("cross", HTMLDivElement);
  const fingers = new Map<number, (event: PointerEvent) => Button[]>();
  const follow = (event: PointerEvent): void => {
    const find = fingers.get(event.pointerId);
    const hasLeft = event.type === "pointerup" || event.type === "pointercancel";
    if (hasLeft) {
      buttons.release(sourceOf(event));
      fingers.delete(event.pointerId);
    } else if (find) {
      buttons.hold(sourceOf(event), find(event));
    }
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) addEventListener(type, follow);
  cross.addEventListener("pointerdown", (event) => fingers.set(event.pointerId, (now) => directionsAt(cross, now)));

  for (const key of document.querySelectorAll<HTMLElement>("[data-button]")) {
    const own = buttonNamed(key.dataset["button"]);
    key.addEventListener("pointerdown", (event) => {
      fingers.set(event.pointerId, key.closest("#pad") ? buttonAt : () => own);
    });
    key.addEventListener("keydown", (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      buttons.hold(event.code, own);
    });
  }
  for (const key of document.querySelectorAll<HTMLElement>("[data-code]")) {
    const type = (): void => player.type(String.fromCharCode(Number(key.dataset["code"])));
    key.addEventListener("pointerdown", (event) => {
      type();
      buttons.holdKey(sourceOf(event), key.dataset["key"] ?? "");
    });
    key.addEventListener("click", (event) => {
      if (event.detail === 0) type(); // From a key or a screen reader.
    });
  }
  addEventListener("contextmenu", (event) => {
    if (event.target instanceof Element && event.target.closest("#pad, button")) event.preventDefault();
  });
}
