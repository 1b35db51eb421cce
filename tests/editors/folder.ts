import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";

export const curio = path.join(process.env.CURIO_BINARY_FOLDER ?? "build", "curio");

export function projectFile(name: string): string {
  return path.join(process.env.CURIO_SOURCE_FOLDER ?? ".", name);
}

/** Waits for something that a process will bring about. The time limit only turns a hang into a failure. */
export async function eventually(holds: () => boolean): Promise<void> {
  for (const deadline = Date.now() + 120_000; !holds();) {
    if (Date.now() > deadline) throw new Error(`this never came to hold: ${holds.toString()}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

export function framed(message: unknown): Buffer {
  const body = Buffer.isBuffer(message) ? message : Buffer.from(JSON.stringify(message));
  return Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), body]);
}

/** Hands on the messages of a stream, and throws at anything else in it. */
export function readMessages(stream: NodeJS.ReadableStream, take: (message: never) => void): void {
  let pending = Buffer.alloc(0);
  stream.on("data", (bytes: Buffer) => {
    pending = Buffer.concat([pending, bytes]);
    for (let end; (end = pending.indexOf("\r\n\r\n")) >= 0;) {
      const length = Number(/^Content-Length: (\d+)$/.exec(pending.subarray(0, end).toString())?.[1]);
      if (pending.length < end + 4 + length) break;
      const body = pending.subarray(end + 4, end + 4 + length);
      pending = pending.subarray(end + 4 + length);
      take(JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body)) as never);
    }
  });
}

const scratch = fs.mkdtempSync(path.join(tmpdir(), "curio test é "));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** Some files, and an environment that keeps Curio's own files beside them and has no display. */
export class Folder {
  readonly home = fs.mkdtempSync(path.join(scratch, "home"));
  readonly root = path.join(this.home, "work #1 100%");
  readonly environment: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: this.home,
    TMPDIR: this.home,
    SDL_AUDIODRIVER: "dummy",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  };

  constructor(files: Record<string, string | Buffer> = {}) {
    fs.mkdirSync(this.root);
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  path(name: string): string {
    return path.resolve(this.root, name);
  }

  uri(name: string): string {
    return pathToFileURL(this.path(name)).href;
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  write(name: string, text: string | Buffer): void {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
  }
}
