import { button, element } from "./elements";
import type { Player } from "./player";
import type { Speaker } from "./speaker";
import type { TextField } from "./text_field";

/** The player shows a failure itself. */
function restart(player: Player, erasing: boolean): void {
  player.pause("user", false);
  player.reset(erasing).catch(() => undefined);
}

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

function connectAbout(player: Player): void {
  const about = element("about", HTMLDialogElement);
  const erase = button("erase");
  const eraseLabel = erase.textContent;
  button("help").addEventListener("click", () => {
    delete erase.dataset["sure"];
    erase.textContent = eraseLabel;
    about.showModal();
    player.pause("dialog");
  });
  about.addEventListener("close", () => player.pause("dialog", false));
  button("close").addEventListener("click", () => about.close());
  erase.addEventListener("click", () => {
    if (erase.toggleAttribute("data-sure")) {
      erase.textContent = "Erase it for good";
      return;
    }
    restart(player, true);
    about.close();
  });
}

/** The row of buttons above the picture. */
export function connectTools(player: Player, speaker: Speaker, field: TextField): void {
  const [pause, mute] = [button("pause"), button("mute")];
  player.onPause = () => pause.setAttribute("aria-pressed", String(player.isPaused));
  pause.addEventListener("click", () => (player.isPaused ? player.resume() : player.pause("user")));
  mute.addEventListener("click", () => mute.setAttribute("aria-pressed", String((speaker.isMuted = !speaker.isMuted))));
  button("restart").addEventListener("click", () => restart(player, false));
  connectFullScreen();
  connectAbout(player);
  // After a click, Space and Enter must still go to the game.
  addEventListener("mousedown", (event) => {
    if (event.target instanceof Element && event.target.closest("dialog, #lines")) return;
    event.preventDefault();
    field.focus();
  });
}
