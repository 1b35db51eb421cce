import { element } from "./elements";

/** The lines of text below the picture. */
export class Lines {
  private readonly reason = element("reason", HTMLParagraphElement);
  private readonly notice = element("notice", HTMLParagraphElement);
  private standing = "";
  private timer = 0;

  /** Why the game does not run, or nothing. */
  explain(text: string, isFailure = false): void {
    if (this.reason.textContent !== text) this.reason.textContent = text;
    this.reason.classList.toggle("failure", isFailure);
  }

  /** Stays for as long as the page does. */
  warn(text: string): void {
    this.notice.textContent = this.standing = text;
  }

  /** Stays for a while. */
  tell(text: string): void {
    if (text === "") return;
    this.notice.textContent = text.charAt(0).toUpperCase() + text.slice(1);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.notice.textContent = this.standing), 10_000);
  }
}
