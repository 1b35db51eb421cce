import { button, element } from "./elements";

/** The lines of text below the picture. */
export class Lines {
  private readonly reason = element("reason", HTMLParagraphElement);
  private readonly warning = element("warning", HTMLDivElement);
  private readonly warningText = element("warning-text", HTMLSpanElement);
  private readonly notice = element("notice", HTMLDivElement);
  private timer = 0;

  /** Shows why the game does not run. An empty text clears the line. */
  showReason(text: string, isFailure = false): void {
    if (this.reason.textContent !== text) this.reason.textContent = text;
    this.reason.classList.toggle("failure", isFailure);
  }

  /** Shows a warning, which stays until another replaces it. An empty text clears the line. */
  showWarning(text: string): void {
    if (this.warningText.textContent !== text) this.warningText.textContent = text;
    this.warning.hidden = text === "";
  }

  /** Shows a notice for ten seconds, with a button if there is an `offer`. */
  showNotice(text: string, offer?: { label: string; action: () => void }): void {
    if (text === "") return;
    element("notice-text", HTMLSpanElement).textContent = text.charAt(0).toUpperCase() + text.slice(1);
    Object.assign(button("offer"), { hidden: !offer, textContent: offer?.label, onclick: offer?.action });
    this.notice.hidden = false;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.notice.hidden = true), 10_000);
  }
}
