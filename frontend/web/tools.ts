import type { Dialogs } from "./dialogs";
import { button, download, element, pageData } from "./elements";
import type { Player } from "./player";
import type { Screen } from "./screen";
import type { Speaker } from "./speaker";

function connectFullScreen(): void {
  const toggle = (): void => {
    const change = document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
    change.catch(() => undefined);
  };
  button("full-screen").hidden = !document.fullscreenEnabled;
  button("full-screen").addEventListener("click", toggle);
  addEventListener("keydown", (event) => {
    if (event.altKey && event.key === "Enter" && !event.repeat && document.fullscreenEnabled) toggle();
  });
}

/** The menu button stands for the others where they are folded away. A picture that is alone shows it only briefly. */
function connectMenu(screen: Screen): void {
  const menu = button("menu");
  let isOpen = false;
  const setOpen = (open: boolean): void => {
    isOpen = open;
    document.body.classList.toggle("menu-open", open);
    menu.setAttribute("aria-expanded", String(open));
  };
  menu.addEventListener("click", () => setOpen(!isOpen));
  for (const part of [screen.stage, element("pad", HTMLDivElement)]) part.addEventListener("pointerdown", () => setOpen(false));
  for (const id of ["keyboard", "zoom", "full-screen", "help", "restart"]) button(id).addEventListener("click", () => setOpen(false));

  let timer = 0;
  const reveal = (): void => {
    document.body.classList.add("menu-revealed");
    clearTimeout(timer);
    timer = setTimeout(() => document.body.classList.remove("menu-revealed"), 2500);
  };
  for (const type of ["pointermove", "pointerdown"]) screen.stage.addEventListener(type, reveal);
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") reveal();
  });
}

/** Connects the row of buttons above the picture, and those of the dialog that is about the game. */
export function connectTools(player: Player, speaker: Speaker, screen: Screen, dialogs: Dialogs): void {
  const [pause, mute, back] = [button("pause"), button("mute"), element("back", HTMLAnchorElement)];
  const mayLose = async (question: string, verb: string): Promise<boolean> =>
    !player.hasBeenPlayed || dialogs.ask(`${question} Whatever the game has not saved is lost.`, verb);
  player.onPause = () => pause.setAttribute("aria-pressed", String(player.isPaused));
  pause.addEventListener("click", () => {
    if (player.isPaused) player.resume();
    else player.pause("user");
  });
  mute.setAttribute("aria-pressed", String(speaker.isMuted));
  mute.addEventListener("click", () => {
    speaker.isMuted = !speaker.isMuted;
    mute.setAttribute("aria-pressed", String(speaker.isMuted));
  });
  button("restart").addEventListener("click", () => {
    void mayLose("Restart the game?", "Restart").then((yes) => yes && player.restart());
  });
  back.hidden = pageData("gallery") === "";
  if (!back.hidden) back.href = pageData("gallery");
  back.addEventListener("click", (event) => {
    if (!player.hasBeenPlayed || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    void mayLose("Go back to the gallery?", "Go back").then((yes) => yes && location.assign(back.href));
  });
  button("help").addEventListener("click", () => dialogs.show("about"));
  button("save-picture").addEventListener("click", () => {
    screen.canvas.toBlob((png) => png && download(png, `${document.title}.png`));
  });
  connectFullScreen();
  connectMenu(screen);
}
