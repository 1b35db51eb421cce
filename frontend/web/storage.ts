import { tryStorage } from "./browser_storage";
import { pageOptions } from "./page_options";
import { TabLock } from "./tab_lock";

/** What a game keeps, by name. Each character of a value is one byte. */
export type Items = Map<string, string>;

/** The engine's `Storage`. */
export interface Store {
  read(name: string): string | null;
  write(name: string, value: string): void;
  lasts(name: string): boolean;
}

/** Why the browser does not take what the game saves. "elsewhere" is another tab. */
export type StorageProblem = "denied" | "full" | "elsewhere";

function prefixOf(identity: string): string {
  return `curio/${identity}/`;
}

function namesUnder(prefix: string): string[] {
  const keys = tryStorage((storage) => Object.keys(storage)) ?? [];
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}

/** What one game keeps in the browser. Whatever cannot go there waits in memory, and is never dropped unasked. */
export class GameStorage implements Store {
  onChange = (): void => undefined;
  readonly ready: Promise<void>;
  readonly unsaved: Items = new Map();
  /** What the browser had when this run last read or wrote it. A tab never writes over a value that it has not seen. */
  private readonly seen = new Map<string, string | null>();
  private readonly prefix: string;
  private readonly lock: TabLock;
  private isDenied = tryStorage((storage) => storage.length) === null;
  private hasConflict = false;

  constructor(readonly identity: string) {
    this.prefix = prefixOf(identity);
    this.lock = new TabLock(this.prefix, () => this.flush());
    this.ready = this.lock.ready;
    this.adoptFormerItems();
    addEventListener("storage", (event) => {
      if (event.key?.startsWith(this.prefix) !== true || !this.isOutdated) return;
      this.hasConflict = true;
      this.onChange();
    });
  }

  get problem(): StorageProblem | null {
    if (this.isDenied) return "denied";
    if (!this.lock.isHeld || this.hasConflict) return "elsewhere";
    return this.unsaved.size > 0 ? "full" : null;
  }

  /** Whether the game has read or written anything. */
  get isUsed(): boolean {
    return this.seen.size > 0;
  }

  /** Whether another tab has changed something that this run has read. */
  get isOutdated(): boolean {
    return [...this.seen].some(([name, value]) => this.stored(name) !== value);
  }

  read(name: string): string | null {
    this.noteSeen(name);
    return this.unsaved.get(name) ?? this.seen.get(name) ?? null;
  }

  write(name: string, value: string): void {
    this.noteSeen(name);
    if (value === this.seen.get(name)) this.unsaved.delete(name);
    else this.unsaved.set(name, value);
    this.flush();
  }

  lasts(name: string): boolean {
    return this.problem === null || (this.problem === "full" && !this.unsaved.has(name));
  }

  /** Returns everything that the game has saved, with what is still unsaved. */
  items(): Items {
    return new Map([...this.storedNames().map((name) => [name, this.stored(name) ?? ""] as const), ...this.unsaved]);
  }

  /** Tries again to store what is unsaved: there may be room by now, or the other tab may have gone. */
  retry(): void {
    if (this.problem === "elsewhere" && !this.isOutdated) void this.lock.takeIfFree();
    if (this.unsaved.size > 0) this.flush();
  }

  /** Takes the right to write from another tab. If the storage `isOutdated`, a new run must follow. */
  takeOver(): Promise<void> {
    return this.lock.steal();
  }

  leave(): void {
    this.lock.letGo();
  }

  /** A new run starts from what another tab has saved, and otherwise from what this one has. */
  beginRun(): void {
    for (const [name, value] of this.seen) {
      if (this.stored(name) !== value) this.unsaved.delete(name);
      if (!this.unsaved.has(name)) this.seen.delete(name);
    }
    this.hasConflict = false;
    this.flush();
  }

  /** Replaces all that the game has saved, also before it had an id. Call it between two runs, after `takeOver`. */
  replace(items: Items): void {
    this.unsaved.clear();
    this.seen.clear();
    this.hasConflict = false;
    for (const name of this.storedNames()) if (!items.has(name)) tryStorage((storage) => storage.removeItem(this.prefix + name));
    for (const former of pageOptions.formerIdentities.map(prefixOf))
      for (const name of namesUnder(former)) tryStorage((storage) => storage.removeItem(former + name));
    for (const [name, value] of items) this.write(name, value);
  }

  private stored(name: string): string | null {
    return tryStorage((storage) => storage.getItem(this.prefix + name));
  }

  private storedNames(): string[] {
    return namesUnder(this.prefix);
  }

  /** A game that has gained an id starts from what it saved before. The old items stay, for older pages of the game. */
  private adoptFormerItems(): void {
    if (this.storedNames().length > 0) return;
    const former = pageOptions.formerIdentities.map(prefixOf).find((prefix) => namesUnder(prefix).length > 0);
    if (former === undefined) return;
    for (const name of namesUnder(former)) this.write(name, tryStorage((storage) => storage.getItem(former + name)) ?? "");
  }

  private noteSeen(name: string): void {
    if (this.seen.has(name)) return;
    this.seen.set(name, this.stored(name));
    this.onChange();
  }

  private flush(): void {
    for (const [name, value] of this.unsaved) {
      // A value that has gone was cleared by the visitor, and is nobody's to lose.
      this.hasConflict ||= ![null, this.seen.get(name)].includes(this.stored(name));
      if (this.problem !== "full") break;
      try {
        localStorage.setItem(this.prefix + name, value);
        this.seen.set(name, value);
        this.unsaved.delete(name);
      } catch (error) {
        this.isDenied = !(error instanceof DOMException && error.name === "QuotaExceededError");
      }
    }
    this.onChange();
  }
}
