const frameTime = 1000 / 60;
/** Frames that are later than this are not made up for. */
const mostOwed = 8;

/** Turns the refreshes of any display into 60 frames a second. */
export class Pacer {
  private last: number | null = null;
  private debt = 0;

  /** Returns how many frames are due at a refresh. The margins keep a 60 Hz display that jitters at one frame each time. */
  due(now: number): number {
    this.debt = Math.min(mostOwed, this.debt + (now - (this.last ?? now - frameTime)) / frameTime);
    this.last = now;
    const count = this.debt < 0.5 ? 0 : Math.max(1, Math.floor(this.debt));
    this.debt -= count;
    return count;
  }

  /** Makes frames due again for which there was no time. */
  postpone(count: number): void {
    this.debt += count;
  }

  /** The time until the next refresh is not made up for. */
  rest(): void {
    this.last = null;
    this.debt = 0;
  }
}
