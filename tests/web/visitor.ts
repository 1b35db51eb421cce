import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";

export interface Report {
  status: string;
  frames: number;
  registers: Record<string, number>;
  memory: Record<string, number[]>;
}

declare global {
  const curio: Record<"pause" | "resume" | "reset", () => Promise<void>> & {
    ready: Promise<void>;
    advance(frames: number): Promise<void>;
    report(): Promise<Report>;
  } & Record<"press" | "release" | "keydown" | "keyup", (name: string, player?: number) => Promise<void>>;
  /** From `useManualRefreshes`: makes the display refresh `count` times. */
  function refresh(count: number, hertz?: number): void;
  /** From `Visitor.holdTimers`: fires the timers that are due within so many milliseconds. */
  function elapse(milliseconds: number): void;
}

export const phone = { viewport: { width: 390, height: 750 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

export function projectFile(name: string): string {
  return path.join(process.env.CURIO_SOURCE_FOLDER ?? ".", name);
}

export function builtFile(name: string): string {
  return path.resolve(process.env.CURIO_BINARY_FOLDER ?? "build", name);
}

export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(":");
  const found = folders.flatMap((folder) => [`${folder}/chromium`, `${folder}/chromium-browser`]).find(fs.existsSync);
  assert.ok(found, "there is no chromium on PATH");
  return chromium.launch({ executablePath: found, args: ["--disable-quic", "--disable-gpu"] });
}

/** Runs in the page before its own script, so that only `refresh` makes time pass. */
export function useManualRefreshes(): void {
  let waiting: FrameRequestCallback[] = [];
  let now = 0;
  Object.assign(window, {
    requestAnimationFrame: (callback: FrameRequestCallback) => waiting.push(callback),
    refresh: (count: number, hertz = 60) => {
      for (; count > 0; --count) {
        now += 1000 / hertz;
        const due = waiting;
        waiting = [];
        for (const callback of due) callback(now);
      }
    },
  });
  performance.now = () => now;
}

/** Someone with a folder, the real `curio` and a browser profile of their own. */
export class Visitor {
  readonly folder = fs.mkdtempSync(path.join(tmpdir(), "curio test é "));
  readonly errors: string[] = [];
  readonly requests: string[] = [];
  page!: Page;
  private server: Server | null = null;

  static async arrive(browser: Browser, options: BrowserContextOptions = {}): Promise<Visitor> {
    const visitor = new Visitor();
    const context = await browser.newContext(options);
    context.setDefaultTimeout(120_000);
    context.on("weberror", (error) => visitor.errors.push(error.error().message));
    context.on("request", (request) => visitor.requests.push(request.url()));
    visitor.page = await context.newPage();
    return visitor;
  }

  async leave(): Promise<void> {
    await this.page.context().close();
    this.server?.close();
    fs.rmSync(this.folder, { recursive: true });
    assert.deepEqual(this.errors, []);
  }

  write(name: string, contents: string | Uint8Array): string {
    fs.writeFileSync(path.join(this.folder, name), contents);
    return name;
  }

  read(name: string): Buffer {
    return fs.readFileSync(path.join(this.folder, name));
  }

  /** Runs `curio`, with a new data folder each time. A guest's fault is no failure. */
  call(...words: string[]): string {
    const env = { PATH: process.env.PATH, XDG_DATA_HOME: fs.mkdtempSync(path.join(this.folder, "data")) };
    try {
      return execFileSync(builtFile("curio"), words, { cwd: this.folder, env, input: "", stdio: "pipe" }).toString();
    } catch (error) {
      if (words.includes("--report") && (error as { status: number }).status === 1) return "";
      throw error;
    }
  }

  bundled(): string[] {
    return this.call("list").match(/^\w+\/\w+/gm) ?? [];
  }

  headlessReport(...words: string[]): Report {
    this.call(...words, "--headless", "--report", "report.json");
    return JSON.parse(this.read("report.json").toString()) as Report;
  }

  /** Exports a page, and returns its address. */
  export(...words: string[]): string {
    this.call("export", ...words, "-o", "game.html");
    return this.addressOf("game.html");
  }

  addressOf(name: string): string {
    return pathToFileURL(path.join(this.folder, name)).href;
  }

  /** Opens an export, in which time passes only by `frames`. */
  async play(...words: string[]): Promise<void> {
    if (this.page.url() === "about:blank") await this.page.addInitScript(useManualRefreshes);
    await this.page.goto(this.export(...words));
    await this.page.evaluate(() => curio.ready);
  }

  /** Serves the folder on this computer, and returns a file's address there. */
  async serve(name: string): Promise<string> {
    const server = (this.server = createServer((request, response) => {
      const file = path.join(this.folder, path.basename(request.url ?? ""));
      response.writeHead(fs.existsSync(file) ? 200 : 404, { "content-type": "text/html" });
      response.end(fs.existsSync(file) ? fs.readFileSync(file) : "");
    }));
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}`;
  }

  /** Opens another tab and turns to it. Time passes there only by `frames`. */
  async openTab(address: string): Promise<Page> {
    this.page = await this.page.context().newPage();
    await this.page.addInitScript(useManualRefreshes);
    await this.page.goto(address);
    await this.page.evaluate(() => curio.ready);
    return this.page;
  }

  /** From now on, the page's timers fire only by `elapse`. */
  async holdTimers(): Promise<void> {
    await this.page.evaluate(() => {
      const timers = new Map<number, [number, () => void]>();
      let last = 1000;
      Object.assign(window, {
        setTimeout: (callback: () => void, delay = 0) => (timers.set(++last, [delay, callback]), last),
        clearTimeout: (id: number) => timers.delete(id),
        elapse: (milliseconds: number) => {
          for (const [id, [delay, callback]] of timers) if (delay <= milliseconds && timers.delete(id)) callback();
        },
      });
    });
  }

  /** Waits until an expression holds in the page. */
  async until(expression: string): Promise<void> {
    await this.page.waitForFunction(expression, null, { polling: 20 });
  }

  /** Says yes to the question that the page is asking, and waits until the game can go on. */
  async agree(): Promise<void> {
    await this.until("document.querySelector('#question[open] #yes:enabled')");
    await this.page.evaluate("void (window.closing = new Promise((done) => question.addEventListener('close', done)))");
    await this.click("#yes");
    await this.page.evaluate("closing");
  }

  textOf(selector: string): Promise<string> {
    return this.page.locator(selector).innerText();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.page.evaluate(() => curio.ready);
  }

  async frames(count = 2, hertz = 60): Promise<Report> {
    await this.page.evaluate(([times, rate]) => curio.report().then(() => refresh(times, rate)), [count, hertz]);
    return this.page.evaluate(() => curio.report());
  }

  async middleOf(selector: string, across = 0.5, down = 0.5): Promise<{ x: number; y: number }> {
    const box = await this.page.locator(selector).boundingBox();
    assert.ok(box, `${selector} is not shown`);
    return { x: box.x + across * box.width, y: box.y + down * box.height };
  }

  async click(selector: string): Promise<void> {
    const { x, y } = await this.middleOf(selector);
    await this.page.mouse.click(x, y);
  }

  async tap(selector: string, across = 0.5, down = 0.5): Promise<void> {
    const { x, y } = await this.middleOf(selector, across, down);
    await this.page.touchscreen.tap(x, y);
  }
}
