import { button, element } from "./elements";
import type { Player } from "./player";

/** The field always holds this, since a phone sends no Backspace from an empty field. */
const filler = "  ";

/** An unseen field takes what no single key tells: pasted text, accents, input methods and a phone's keyboard. */
export class TextField {
  readonly element = element("typing", HTMLTextAreaElement);
  /** Called when a phone's keyboard comes or goes. */
  onKeyboard: (shown: boolean) => void = () => undefined;
  private readonly toggle = button("keyboard");
  /** What the game has had of the field's contents. */
  private sent = filler;

  constructor(private readonly player: Player) {
    this.clear();
    // A phone composes every word, and its letters should not wait for the word's end.
    this.element.addEventListener("input", (event) => {
      const isComposing = event instanceof InputEvent && event.isComposing;
      if (!isComposing || this.showsKeyboard) this.send();
      if (!isComposing) this.clear();
    });
    this.element.addEventListener("compositionend", () => {
      this.send();
      this.clear();
    });
    this.element.addEventListener("blur", () => this.setKeyboard(false));
    addEventListener("paste", (event) => {
      event.preventDefault();
      player.type(event.clipboardData?.getData("text/plain") ?? "");
    });
    this.toggle.addEventListener("click", () => this.showKeyboard(!this.showsKeyboard));
    // On an iPhone, the keyboard covers the page instead of making it smaller.
    visualViewport?.addEventListener("resize", () => this.fitPage());
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  /** Opens or closes a phone's keyboard, which works only during a gesture. */
  showKeyboard(shown: boolean): void {
    if (shown === this.showsKeyboard) return;
    this.element.blur();
    this.setKeyboard(shown);
    this.focus();
  }

  get showsKeyboard(): boolean {
    return this.element.inputMode === "text";
  }

  private setKeyboard(shown: boolean): void {
    if (shown === this.showsKeyboard) return;
    this.element.inputMode = shown ? "text" : "none";
    this.toggle.setAttribute("aria-pressed", String(shown));
    document.body.classList.toggle("typing", shown);
    this.fitPage();
    this.onKeyboard(shown);
  }

  private fitPage(): void {
    const height = this.showsKeyboard && visualViewport ? `${String(visualViewport.height * visualViewport.scale)}px` : null;
    document.body.style.setProperty("--visible-height", height);
  }

  private send(): void {
    const [before, after] = [Array.from(this.sent), Array.from(this.element.value)];
    let same = 0;
    while (same < before.length && before[same] === after[same]) ++same;
    this.player.type("\b".repeat(before.length - same) + after.slice(same).join(""));
    this.sent = this.element.value;
  }

  private clear(): void {
    this.element.value = this.sent = filler;
    this.element.setSelectionRange(filler.length, filler.length);
  }
}
