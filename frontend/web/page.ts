// Puts an exported page together, and gives it the global `curio` that docs/sharing.md describes.

import { Buttons } from "./buttons";
import { Controllers } from "./controllers";
import { nameKeys } from "./key_names";
import { listenToKeyboard } from "./keyboard";
import { Lines } from "./lines";
import { Player } from "./player";
import { listenToPointer } from "./pointer";
import { Screen } from "./screen";
import { Speaker } from "./speaker";
import { GameStorage } from "./storage";
import { TextField } from "./text_field";
import { connectTools } from "./tools";
import { listenToTouchPad } from "./touch_pad";

const screen = new Screen();
const speaker = new Speaker();
const lines = new Lines();
const storage = new GameStorage(document.body.dataset["identity"] ?? "");
const player = new Player(screen, speaker, lines, storage);
const buttons = new Buttons(player);
const field = new TextField(player);
const controllers = new Controllers(buttons, () => speaker.wake());
const hasKeypad = document.body.classList.toggle("has-keypad", document.querySelector("[data-code]") !== null);

listenToKeyboard(player, buttons, field, hasKeypad);
listenToPointer(player, buttons, screen, field);
listenToTouchPad(player, buttons);
connectTools(player, speaker, field);
void nameKeys();
player.onRefresh = () => controllers.poll();
if (storage.isDenied) lines.warn("This browser denies storage, so what the game saves is lost when the page closes.");
if (window.top === window) field.focus();

function followVisibility(): void {
  const isHidden = document.hidden || document.visibilityState === "hidden";
  if (isHidden) buttons.releaseAll();
  player.pause("hidden", isHidden);
}
document.addEventListener("visibilitychange", followVisibility);
followVisibility();
addEventListener("pagehide", () => player.store());

player.ready.catch(() => undefined); // The page shows it.
Object.assign(window, {
  curio: {
    ready: player.ready,
    pause: () => player.inTurn(() => player.pause("script")),
    resume: () => player.inTurn(() => player.resume()),
    reset: () => player.reset(),
    advance: (frames = 1) => player.advance(frames),
    report: () => player.report(),
  },
});
