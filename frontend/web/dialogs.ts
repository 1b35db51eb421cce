import { button, element } from "./elements";
import type { Player } from "./player";

/** How long a question's yes stays disabled: longer than the gap in a double tap or a double click. */
const timeToRead = 700;

/** Opens and closes the page's dialogs. The game stands still while one is open. */
export class Dialogs {
  private readonly all = [...document.querySelectorAll("dialog")];

  constructor(private readonly player: Player) {
    for (const dialog of this.all) {
      dialog.addEventListener("close", () => player.pause("dialog", this.isOpen));
      dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
    }
  }

  get isOpen(): boolean {
    return this.all.some((dialog) => dialog.open);
  }

  show(id: string): HTMLDialogElement {
    const dialog = element(id, HTMLDialogElement);
    if (!dialog.open) dialog.showModal();
    this.player.pause("dialog");
    return dialog;
  }

  closeAll(): void {
    for (const dialog of this.all) dialog.close();
  }

  /** Asks before something is lost. A second tap or Enter that belongs to the first cannot say yes. */
  ask(question: string, verb: string): Promise<boolean> {
    const yes = button("yes");
    element("question-text", HTMLParagraphElement).textContent = question;
    yes.textContent = verb;
    yes.disabled = true;
    const dialog = this.show("question");
    const timer = setTimeout(() => (yes.disabled = false), timeToRead);
    return new Promise((answer) => {
      yes.onclick = () => {
        answer(true);
        dialog.close();
      };
      dialog.onclose = () => {
        if (dialog.open) return; // The event of an earlier question may come late.
        clearTimeout(timer);
        answer(false);
      };
    });
  }
}
