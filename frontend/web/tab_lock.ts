/** A page that is being reloaded may hold the lock for a moment longer than its successor takes to start. */
const firstWait = 500;

/** The right to write a game's storage, which one tab has at a time. It ends with the tab, even after a crash. */
export class TabLock {
  isHeld = false;
  readonly ready: Promise<void>;
  private release = (): void => undefined;

  constructor(
    private readonly name: string,
    private readonly onChange: () => void,
  ) {
    this.ready = this.takeAtStart();
  }

  takeIfFree(): Promise<void> {
    return this.request({ ifAvailable: true });
  }

  steal(): Promise<void> {
    return this.request({ steal: true });
  }

  letGo(): void {
    this.release();
    this.isHeld = false;
  }

  private async takeAtStart(): Promise<void> {
    await this.takeIfFree();
    if (this.isHeld) return;
    await new Promise((resume) => setTimeout(resume, firstWait));
    await this.takeIfFree();
  }

  private request(options: LockOptions): Promise<void> {
    if (this.isHeld) return Promise.resolve();
    return new Promise((answer) => {
      const settle = (isHeld: boolean): void => {
        this.isHeld = isHeld;
        this.onChange();
        answer();
      };
      const hold = async (lock: Lock | null): Promise<void> => {
        settle(lock !== null || this.isHeld);
        if (lock) await new Promise<void>((release) => (this.release = release));
      };
      // An AbortError means that another tab has stolen the lock. Any other failure means that there are no locks, as over
      // plain HTTP. Every tab then counts as the holder, and GameStorage still notices another's writes.
      Promise.resolve()
        .then(() => navigator.locks.request(this.name, options, hold))
        .catch((error: unknown) => settle(!(error instanceof DOMException && error.name === "AbortError")));
    });
  }
}
