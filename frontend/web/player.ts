import { unpack } from "./elements";
import { Engine, Flag } from "./engine";
import type { Lines } from "./lines";
import { Pacer } from "./pacer";
import type { Screen } from "./screen";
import type { Speaker } from "./speaker";
import type { GameStorage } from "./storage";

/** Who wants the game to stand still. A script's pause outlasts input, and the user's does not. */
export type Pause = "user" | "script" | "hidden" | "dialog";

/** How many milliseconds the game may keep the browser waiting, and how many of a refresh `--clock max` may fill. */
const timeForDueFrames = 30;
const timeForHurrying = 12;

/** Runs the game in time with the display. */
export class Player {
  readonly ready: Promise<void>;
  /** Called before each refresh's frames. */
  onRefresh = (): void => undefined;
  onPause = (): void => undefined;
  isRewinding = false;
  /** The buttons that are down. */
  private held = 0;
  private engine: Engine | null = null;
  private readonly pacer = new Pacer();
  private readonly pauses = new Set<Pause>();
  private readonly parts = (async () => [await WebAssembly.compile(await unpack("engine")), await unpack("game")] as const)();
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private failure = "";

  constructor(
    private readonly screen: Screen,
    private readonly speaker: Speaker,
    private readonly lines: Lines,
    private readonly storage: GameStorage,
  ) {
    this.ready = this.reset();
    const refresh = (now: number): void => {
      requestAnimationFrame(refresh);
      this.onRefresh();
      this.use((engine) => this.refresh(engine, now));
    };
    requestAnimationFrame(refresh);
  }

  get isPaused(): boolean {
    return this.pauses.has("user") || this.pauses.has("script");
  }

  is(flags: number): boolean {
    return this.use((engine) => engine.is(flags)) ?? false;
  }

  pause(cause: Pause, paused = true): void {
    if (this.pauses.has(cause) === paused) return;
    if (paused) this.pauses.add(cause);
    else this.pauses.delete(cause);
    this.pacer.rest();
    this.store();
    this.onPause();
  }

  resume(): void {
    this.pause("user", false);
    this.pause("script", false);
  }

  store(): void {
    this.use((engine) => engine.store());
  }

  hold(buttons: number): void {
    if ((buttons & ~this.held) !== 0) this.pause("user", false);
    if (buttons !== this.held) this.use((engine) => engine.hold(buttons));
    this.held = buttons;
  }

  point([x, y]: [number, number]): void {
    this.use((engine) => engine.point(x, y));
  }

  type(text: string): void {
    if (text === "") return;
    this.pause("user", false);
    this.use((engine) => engine.type(text));
  }

  /** A new instance of the engine has untouched memory, which costs the browser nothing. */
  reset(erasing = false): Promise<void> {
    return this.inTurn(async () => {
      this.store();
      this.engine = null;
      if (erasing) this.storage.erase();
      try {
        const engine = await Engine.start(...(await this.parts), this.storage);
        engine.hold(this.held);
        this.show((this.engine = engine), true);
      } catch (error) {
        this.fail(error);
        throw error;
      }
    });
  }

  /** Like a headless run, it ends early once the game has stopped or can only wait. */
  advance(frames: number): Promise<void> {
    return this.inTurn(async () => {
      const engine = this.runningEngine();
      let breather = performance.now() + 100;
      for (let done = 0; done < frames && !engine.is(Flag.Stopped | Flag.Starved); ) {
        if (engine.runSlice()) ++done;
        if (performance.now() < breather) continue;
        await new Promise((resolve) => setTimeout(resolve));
        breather = performance.now() + 100;
      }
      engine.store();
      this.show(engine, true);
    });
  }

  report(): Promise<unknown> {
    return this.inTurn((): unknown => JSON.parse(this.runningEngine().text("report")));
  }

  /** Calls take effect in their order, whether or not the caller waits for each. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    ++this.waiting;
    const result = this.queue.then(work).finally(() => --this.waiting);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private refresh(engine: Engine, now: number): void {
    if (this.waiting > 0 || (this.pauses.size > 0 && !this.isRewinding)) this.pacer.rest();
    else if (this.isRewinding) for (let count = this.pacer.due(now); count > 0; --count) engine.rewind();
    else this.run(engine, this.pacer.due(now));
    this.show(engine, false);
  }

  private run(engine: Engine, due: number): void {
    const start = performance.now();
    let done = 0;
    while (done < due || engine.is(Flag.Hurries)) {
      if (engine.runSlice() && done < due) {
        this.speaker.play(engine.sound());
        ++done;
      }
      if (performance.now() - start > (done < due ? timeForDueFrames : timeForHurrying)) break;
    }
    this.pacer.postpone(due - done);
  }

  private show(engine: Engine, exact: boolean): void {
    this.screen.show(engine.draw(exact));
    this.lines.tell(engine.text("notices"));
    this.lines.explain(engine.text("reason") || (this.pauses.has("user") ? "Paused" : ""), engine.is(Flag.Fault));
  }

  private runningEngine(): Engine {
    if (!this.engine) throw new Error(this.failure);
    return this.engine;
  }

  private use<T>(work: (engine: Engine) => T): T | null {
    try {
      return this.engine && work(this.engine);
    } catch (error) {
      this.fail(error);
      return null;
    }
  }

  private fail(error: unknown): void {
    this.engine = null;
    this.failure = `The game cannot run: ${error instanceof Error ? error.message : String(error)}`;
    this.lines.explain(this.failure, true);
  }
}
