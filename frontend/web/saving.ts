import type { Dialogs } from "./dialogs";
import { button, download, element, messageOf, pageData } from "./elements";
import type { Lines } from "./lines";
import { pageOptions } from "./page_options";
import type { Player } from "./player";
import { decodeSavedFile, encodeSavedFile, type SavedFile } from "./saved_file";
import type { GameStorage, Items, StorageProblem } from "./storage";

const causes: Record<StorageProblem, string> = {
  denied: "this browser denies storage",
  full: "the browser's storage is full",
  elsewhere: "the game is open in another tab",
};

function nounFor(name: string): string {
  if (name === "saved") return "saved data";
  return name === "disk" ? "disk" : "image";
}

/** Tells the visitor what is not saved, and lets them take over from another tab, and download, load or erase. */
export class Saving {
  private isDismissed = false;
  private nextRetry = 0;

  constructor(
    private readonly storage: GameStorage,
    private readonly player: Player,
    private readonly lines: Lines,
    private readonly dialogs: Dialogs,
  ) {
    const chooser = element("chooser", HTMLInputElement);
    storage.onChange = () => this.warn();
    for (const id of ["download", "rescue", "rescue-first"]) button(id).addEventListener("click", () => this.download());
    button("take-over").addEventListener("click", () => void this.takeOver());
    button("erase").addEventListener("click", () => void this.erase());
    button("load").addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      for (const file of chooser.files ?? []) void this.load(file);
      chooser.value = "";
    });
    button("dismiss").addEventListener("click", () => {
      this.isDismissed = true;
      this.warn();
    });
    addEventListener("beforeunload", (event) => {
      player.store();
      if ([...storage.unsaved.keys()].some((name) => name !== "saved")) event.preventDefault();
    });
    addEventListener("pagehide", () => {
      player.store();
      storage.leave();
    });
  }

  /** Call at each refresh. */
  poll(now: number): void {
    if (now < this.nextRetry) return;
    this.nextRetry = now + 1000;
    this.storage.retry();
  }

  /** A warning can be dismissed only while nothing is unsaved. */
  private warn(): void {
    const { problem, unsaved, isUsed } = this.storage;
    const [first] = unsaved.keys();
    const concernsGame = isUsed || (problem === "denied" && !pageOptions.isBare);
    let text = "";
    if (problem && first !== undefined) text = `The ${nounFor(first)} was not written: ${causes[problem]}.`;
    else if (problem && concernsGame && !this.isDismissed) text = `Nothing is saved here: ${causes[problem]}.`;
    this.lines.showWarning(text);
    button("take-over").hidden = problem !== "elsewhere";
    button("rescue").hidden = button("rescue-first").hidden = first === undefined;
    button("dismiss").hidden = first !== undefined;
  }

  private get game(): Omit<SavedFile, "items"> {
    return { identity: this.storage.identity, title: document.title, machine: pageData("machine") };
  }

  private download(): void {
    this.player.store();
    const items = this.storage.items();
    if (items.size > 0) download(encodeSavedFile({ ...this.game, items }), `${document.title} saved data.json`);
    else this.refuse("The game has saved nothing yet");
  }

  private refuse(message: string): void {
    this.dialogs.closeAll();
    this.lines.showNotice(message);
  }

  private async takeOver(): Promise<void> {
    this.player.store();
    const losesWork = this.storage.isOutdated && (this.storage.unsaved.size > 0 || this.player.hasBeenPlayed);
    const question = "The game restarts with what the other tab has saved. What is not saved here is lost.";
    if (losesWork && !(await this.dialogs.ask(question, "Take over"))) return;
    await this.storage.takeOver();
    if (this.storage.isOutdated) this.player.restart();
  }

  private async erase(): Promise<void> {
    if (await this.dialogs.ask("Erase all that this game has saved, and restart it?", "Erase it")) await this.replace(new Map());
  }

  private async load(file: File): Promise<void> {
    let saved: SavedFile;
    try {
      saved = await decodeSavedFile(file);
      if (saved.machine !== this.game.machine) throw new Error(`it is for "${saved.title}", on another machine`);
      await this.player.checkItems(saved.items);
    } catch (error) {
      this.refuse(`Cannot load ${file.name}: ${messageOf(error)}`);
      return;
    }
    const isOwn = saved.identity === this.game.identity || saved.title === this.game.title;
    const source = isOwn ? "" : `This is the saved data of another game, "${saved.title}". `;
    if (await this.dialogs.ask(`${source}Replace all that this game has saved, and restart it?`, "Load it")) await this.replace(saved.items);
  }

  private async replace(items: Items): Promise<void> {
    this.dialogs.closeAll();
    await this.storage.takeOver();
    this.player.restart(() => this.storage.replace(items));
  }
}
