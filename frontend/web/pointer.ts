import type { Button, Buttons } from "./buttons";
import { Flag } from "./engine";
import type { Player } from "./player";
import type { Screen } from "./screen";
import type { TextField } from "./text_field";

/** In the order of the bits of `MouseEvent.buttons`. */
const mouseButtons: Button[] = ["mouse1", "mouse2", "mouse3"];

/** The mouse, or the first finger on the picture, is the game's mouse. */
export function listenToPointer(player: Player, buttons: Buttons, screen: Screen, field: TextField): void {
  const { canvas, stage } = screen;
  let dragging: number | null = null;
  let last = "";

  const follow = (event: PointerEvent): void => {
    if (dragging !== null && dragging !== event.pointerId) return;
    const pixel = screen.pixelAt(event);
    // The game may have been restarted or rewound since it last heard.
    if (event.type === "pointerdown" || (event.type !== "pointercancel" && pixel.join() !== last)) player.point(pixel);
    last = pixel.join();
    if (dragging !== null) buttons.hold("mouse", mouseButtons.filter((_, bit) => (event.buttons >> bit) & 1));
    if (event.buttons === 0) dragging = null;
  };
  canvas.addEventListener("pointerdown", (event) => {
    dragging ??= event.pointerId;
    follow(event);
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
  });
  for (const type of ["pointermove", "pointerup", "pointercancel"] as const) canvas.addEventListener(type, follow);
  stage.addEventListener("contextmenu", (event) => event.preventDefault());
  stage.addEventListener("click", () => {
    if (document.body.classList.contains("touch") && player.is(Flag.HasConsole)) field.showKeyboard(true);
  });
}
