import type { Button, Buttons } from "./buttons";
import type { Player } from "./player";
import type { Screen } from "./screen";

/** The mouse's buttons, in the order of the bits of `MouseEvent.buttons`. */
const mouseButtons: Button[] = ["mouse1", "mouse2", "mouse3"];

/** A mouse or a pen is the game's mouse. */
export function listenToPointer(player: Player, buttons: Buttons, screen: Screen): void {
  const { canvas, stage } = screen;
  let dragging: number | null = null;
  let last = "";

  const follow = (event: PointerEvent): void => {
    if (event.pointerType === "touch" || (dragging !== null && dragging !== event.pointerId)) return;
    if (event.type === "pointerdown") dragging = event.pointerId;
    if (event.type === "pointerdown" && event.isTrusted) canvas.setPointerCapture(event.pointerId);
    const pixel = screen.pixelAt(event);
    // The game may have been restarted or rewound since the last motion.
    if (event.type === "pointerdown" || (event.type !== "pointercancel" && pixel.join() !== last)) player.point(pixel);
    last = pixel.join();
    if (dragging !== null) buttons.hold("mouse", mouseButtons.filter((_, bit) => (event.buttons >> bit) & 1));
    if (event.buttons === 0) dragging = null;
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) canvas.addEventListener(type, follow);
  stage.addEventListener("contextmenu", (event) => event.preventDefault());
}
