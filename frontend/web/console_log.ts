/** A browser keeps every message, and slows down under a flood of them. */
const mostLinesInSecond = 1000;
const longestLine = 1000;
/** How many milliseconds an unfinished line waits for its end. */
const patience = 500;

/** Writes what the game prints behind its screen to the browser's console, a line at a time. */
export class ConsoleLog {
  private unfinished = "";
  private timer = 0;
  private secondStart = 0;
  private linesInSecond = 0;

  print(text: string): void {
    if (text === "") return;
    const lines = (this.unfinished + text).split("\n");
    this.unfinished = lines.pop() ?? "";
    for (const line of lines) this.log(line);
    clearTimeout(this.timer);
    if (this.unfinished.length >= longestLine) this.finishLine();
    else if (this.unfinished !== "") this.timer = window.setTimeout(() => this.finishLine(), patience);
  }

  finishLine(): void {
    if (this.unfinished !== "") this.log(this.unfinished);
    this.unfinished = "";
  }

  private log(line: string): void {
    if (performance.now() - this.secondStart >= 1000) [this.secondStart, this.linesInSecond] = [performance.now(), 0];
    // A lone argument is never taken as a format, whatever signs it has.
    if (++this.linesInSecond <= mostLinesInSecond) console.log(line);
    else if (this.linesInSecond === mostLinesInSecond + 1) console.warn("Too much text: some is left out here");
  }
}
