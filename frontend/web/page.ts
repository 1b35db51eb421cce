// Puts an exported page together, and gives it the global `curio` that docs/page.md describes.

import { buttonNamed, Buttons, padLabels, playerCount } from "./buttons";
import { Controllers } from "./controllers";
import { Dialogs } from "./dialogs";
import { element, pageData, setTouch } from "./elements";
import { Finger } from "./finger";
import { followFocus } from "./focus";
import { Hints } from "./hints";
import { listenToKeyboard } from "./keyboard";
import { KeysDialog } from "./keys_dialog";
import { Layout } from "./layout";
import { Lines } from "./lines";
import { PadKeys } from "./pad_keys";
import { pageOptions } from "./page_options";
import { Player } from "./player";
import { listenToPointer } from "./pointer";
import { Saving } from "./saving";
import { Screen } from "./screen";
import { Speaker } from "./speaker";
import { GameStorage } from "./storage";
import { TextField } from "./text_field";
import { connectTools } from "./tools";
import { listenToTouchPad } from "./touch_pad";
import { UsedControls } from "./used_controls";
import { Zoom } from "./zoom";

setTouch(matchMedia("(pointer: coarse)").matches);
// A machine's keypad takes the place of the pad's buttons. A few keys for typing lie below the picture.
if (pageOptions.hasKeypad) element("pad", HTMLDivElement).append(element("keypad", HTMLDivElement));

const screen = new Screen();
const layout = new Layout(screen);
const speaker = new Speaker();
const lines = new Lines();
const storage = new GameStorage(pageData("identity"));
const player = new Player(screen, speaker, lines, storage);
const dialogs = new Dialogs(player);
const saving = new Saving(storage, player, lines, dialogs);
const buttons = new Buttons(player);
const field = new TextField(player);
const used = new UsedControls();
const padKeys = new PadKeys((name) => player.isOwnKey(name));
const hints = new Hints(used, padKeys);
const zoom = new Zoom(screen, player);
const finger = new Finger(player, buttons, screen, used);
const controllers = new Controllers(player, buttons, dialogs, lines, used);
new KeysDialog(dialogs, padKeys, used);

listenToKeyboard(player, buttons, field, padKeys);
listenToPointer(player, buttons, screen);
listenToTouchPad(player, buttons);
connectTools(player, speaker, screen, dialogs);
followFocus(field);

function arrange(): void {
  hints.write();
  layout.choose();
}
arrange();
screen.onResize = used.onChange = arrange;
document.addEventListener("fullscreenchange", arrange);
addEventListener("touchend", () => {
  setTouch(true);
  arrange();
}, { once: true });

buttons.onPress = (button, owner) => hints.notePress(button, owner);
controllers.onPress = () => speaker.wake();
player.onType = (text) => zoom.noteTyping(text);
player.onRefresh = (now) => {
  controllers.poll();
  saving.poll(now);
};
player.onShow = (engine) => {
  used.follow(engine.used());
  zoom.poll(field.showsKeyboard);
};
field.onKeyboard = (shown) => {
  layout.choose();
  if (shown && !pageOptions.hasKeypad) zoom.set(true);
};
finger.onTapToType = (pixel) => {
  if (field.showsKeyboard) return;
  field.showKeyboard(true);
  zoom.set(true, pixel);
};

function followVisibility(): void {
  const isHidden = document.hidden || document.visibilityState === "hidden";
  if (isHidden) buttons.releaseAll();
  player.pause("hidden", isHidden);
}
document.addEventListener("visibilitychange", followVisibility);
followVisibility();

function holdForScript(name: string, owner: number, isDown: boolean): void {
  const named = buttonNamed(name).filter((button) => padLabels.has(button));
  if (named.length === 0) throw new Error(`the pad has no button '${name}'`);
  if (!Number.isInteger(owner) || owner < 1 || owner > playerCount) throw new Error(`there is no player ${String(owner)}`);
  buttons.hold(`script ${name} ${String(owner)}`, isDown ? named : [], owner - 1);
}

function holdKeyForScript(name: string): void {
  if (!buttons.holdKey(`script key ${name}`, name)) throw new Error(`there is no key '${name}'`);
}

player.ready.catch(() => undefined); // The page shows the failure itself.
Object.assign(window, {
  curio: {
    ready: player.ready,
    pause: () => player.enqueue(() => player.pause("script")),
    resume: () => player.enqueue(() => player.resume()),
    reset: () => player.reset(),
    advance: (frames = 1) => player.advance(frames),
    press: (name: string, owner = 1) => player.enqueue(() => holdForScript(name, owner, true)),
    release: (name: string, owner = 1) => player.enqueue(() => holdForScript(name, owner, false)),
    keydown: (name: string) => player.enqueue(() => holdKeyForScript(name)),
    keyup: (name: string) => player.enqueue(() => buttons.release(`script key ${name}`)),
    report: () => player.report(),
  },
});
