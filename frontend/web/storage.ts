import { bytesOf } from "./elements";

function textOf(bytes: Uint8Array): string {
  const piece = 8192; // A call takes only so many arguments.
  let text = "";
  for (let at = 0; at < bytes.length; at += piece) text += String.fromCharCode(...bytes.subarray(at, at + piece));
  return text;
}

/** Even looking at `localStorage` throws where it is denied. */
function attempt<T>(action: (storage: Storage) => T): T | null {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

/** What one game keeps in the browser. Where the browser keeps nothing, it lasts as long as the page. */
export class GameStorage {
  readonly isDenied: boolean;
  private readonly prefix: string;
  private readonly inMemory = new Map<string, string>();

  constructor(identity: string) {
    this.prefix = `curio/${identity}/`;
    this.isDenied = !this.put("trial", "");
    attempt((storage) => storage.removeItem(this.prefix + "trial"));
  }

  read(name: string): Uint8Array | null {
    const text = this.inMemory.get(name) ?? attempt((storage) => storage.getItem(this.prefix + name));
    return text === null ? null : bytesOf(text);
  }

  /** False if there is no room. */
  write(name: string, bytes: Uint8Array): boolean {
    if (!this.isDenied) return this.put(name, textOf(bytes));
    this.inMemory.set(name, textOf(bytes));
    return true;
  }

  erase(): void {
    this.inMemory.clear();
    attempt((storage) => {
      for (const key of Object.keys(storage)) if (key.startsWith(this.prefix)) storage.removeItem(key);
    });
  }

  private put(name: string, text: string): boolean {
    return attempt((storage) => storage.setItem(this.prefix + name, text)) !== null;
  }
}
