import { playerCount } from "./buttons";
import { ConsoleLog } from "./console_log";
import { messageOf, unpack } from "./elements";
import { Engine, Flag, type PadKeyEffect } from "./engine";
import type { Lines } from "./lines";
import { Pacer } from "./pacer";
import type { Screen } from "./screen";
import type { Speaker } from "./speaker";
import type { GameStorage, Items } from "./storage";

/** Who wants the game to stand still. A script's pause outlasts input, and the user's does not. */
export type Pause = "user" | "script" | "hidden" | "dialog";

/** How many milliseconds the game may keep the browser waiting, and how many of a refresh `--clock max` may fill. */
const timeForDueFrames = 30;
const timeForHurrying = 12;

/** Lets the browser do what waits for its turn. A timer would take several milliseconds. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Runs the game in time with the display. */
export class Player {
  readonly ready: Promise<void>;
  /** Called before each refresh's frames. */
  onRefresh: (now: number) => void = () => undefined;
  /** Called whenever the game may have changed what it shows. */
  onShow: (engine: Engine) => void = () => undefined;
  onType: (text: string) => void = () => undefined;
  onPause = (): void => undefined;
  isRewinding = false;
  /** Whether this run has had any input, so that a restart would lose something. */
  hasBeenPlayed = false;
  // What is down and who is there, for the engine that the next reset makes.
  private readonly held = Array<number>(playerCount).fill(0);
  private readonly heldKeys = new Set<string>();
  private readonly joined = new Set<number>();
  private engine: Engine | null = null;
  private readonly pacer = new Pacer();
  private readonly log = new ConsoleLog();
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
      this.onRefresh(now);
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

  hold(buttons: number, player: number): void {
    const before = this.held[player] ?? 0;
    if ((buttons & ~before) !== 0) this.noteInput();
    if (buttons !== before) this.use((engine) => engine.hold(buttons, player));
    this.held[player] = buttons;
  }

  isOwnKey(name: string): boolean {
    return this.use((engine) => engine.isOwnKey(name)) ?? false;
  }

  /** Returns false if the engine does not know the key. */
  holdKey(name: string, isDown: boolean): boolean {
    if (this.use((engine) => engine.holdKey(name, isDown)) === false) return false;
    if (isDown) this.heldKeys.add(name);
    else this.heldKeys.delete(name);
    if (isDown && this.is(Flag.AsksForKeys)) this.noteInput();
    return true;
  }

  /** Makes a player other than the first join or leave, as a controller comes or goes. */
  setJoined(player: number, isThere: boolean): void {
    if (this.joined.has(player) === isThere) return;
    if (isThere) this.joined.add(player);
    else this.joined.delete(player);
    this.use((engine) => engine.setJoined(player, isThere));
  }

  /** Returns null while there is no engine to ask: as the game loads or restarts, and after a failure. */
  effectOfPadKey(typesText: boolean, isRepeat: boolean): PadKeyEffect | null {
    return this.use((engine) => engine.effectOfPadKey(typesText, isRepeat));
  }

  point([x, y]: [number, number]): void {
    this.use((engine) => engine.point(x, y));
  }

  type(text: string): void {
    if (text === "") return;
    this.noteInput();
    this.onType(text);
    this.use((engine) => engine.type(text));
  }

  cursor(): [number, number] | null {
    return this.use((engine) => engine.cursor());
  }

  /** Resets the game because the visitor has asked for it. A failure shows on the page. */
  restart(between?: () => void): void {
    this.pause("user", false);
    this.reset(between).catch(() => undefined);
  }

  /** Throws unless the game can start from these items, and they are more than images of its other versions. */
  async checkItems(items: Items): Promise<void> {
    const namesRead = new Set<string>();
    const read = (name: string): string | null => {
      namesRead.add(name);
      return items.get(name) ?? null;
    };
    await Engine.start(...(await this.parts), { read, write: () => undefined, lasts: () => false });
    const isOtherImage = (name: string): boolean => name.startsWith("image") && !namesRead.has(name);
    if ([...items.keys()].every(isOtherImage)) throw new Error("its image is for another version of the game");
  }

  /**
   * Starts the game in a new instance of the engine, whose untouched memory costs the browser nothing. `between` runs
   * after the old instance has gone and before the new one starts.
   */
  reset(between?: () => void): Promise<void> {
    return this.enqueue(async () => {
      this.store();
      this.log.finishLine();
      this.engine = null;
      this.hasBeenPlayed = false;
      await this.storage.ready;
      between?.();
      this.storage.beginRun();
      try {
        const engine = await Engine.start(...(await this.parts), this.storage);
        this.handOverControls(engine);
        this.show((this.engine = engine), true);
      } catch (error) {
        this.fail(error);
        throw error;
      }
    });
  }

  /** Runs some frames at once. Like a headless run, it ends early once the game has stopped or can only wait. */
  advance(frames: number): Promise<void> {
    return this.enqueue(async () => {
      const engine = this.runningEngine();
      let nextYield = performance.now() + 100;
      for (let done = 0; done < frames && !engine.is(Flag.Stopped | Flag.Starved); ) {
        if (engine.runSlice()) ++done;
        if (engine.isCompiling) await nextTask();
        if (performance.now() < nextYield) continue;
        this.log.print(engine.text("printed"));
        await new Promise((resolve) => setTimeout(resolve));
        nextYield = performance.now() + 100;
      }
      engine.store();
      this.show(engine, true);
    });
  }

  report(): Promise<unknown> {
    return this.enqueue((): unknown => JSON.parse(this.runningEngine().text("report")));
  }

  /** Queues some work, so that calls take effect in their order whether or not the caller waits for each. */
  enqueue<T>(work: () => T | Promise<T>): Promise<T> {
    ++this.waiting;
    const result = this.queue.then(work).finally(() => --this.waiting);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** An exported state may have other players and buttons than the visitor has. */
  private handOverControls(engine: Engine): void {
    for (const [player, buttons] of this.held.entries()) {
      if (player > 0) engine.setJoined(player, this.joined.has(player));
      engine.hold(buttons, player);
    }
    engine.releaseKeys();
    for (const name of this.heldKeys) engine.holdKey(name, true);
  }

  private noteInput(): void {
    this.hasBeenPlayed = true;
    this.pause("user", false);
  }

  private refresh(engine: Engine, now: number): void {
    if (this.waiting > 0 || (this.pauses.size > 0 && !this.isRewinding)) this.pacer.rest();
    else if (this.isRewinding) for (let count = this.pacer.due(now); count > 0; --count) engine.rewind();
    else this.run(engine, this.pacer.due(now));
    engine.storeSavedData(); // In every refresh, so that no save is still waiting when another tab takes over.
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
    this.log.print(engine.text("printed"));
    this.lines.showNotice(engine.text("notices"));
    this.lines.showReason(this.reasonOf(engine), engine.is(Flag.Fault));
    this.onShow(engine);
  }

  private reasonOf(engine: Engine): string {
    const reasons = [engine.text("reason") || (this.pauses.has("user") ? "Paused" : "")];
    if (engine.is(Flag.DiskIsRewound)) reasons.push("Not saved: the disk is rewound. A change replaces the later one");
    return reasons.filter((reason) => reason !== "").join(". ");
  }

  private runningEngine(): Engine {
    if (!this.engine) throw new Error(this.failure);
    return this.engine;
  }

  /** Calls the engine. Returns null if there is none, or if it fails, which the page then shows. */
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
    this.failure = `The game cannot run: ${messageOf(error)}`;
    this.lines.showReason(this.failure, true);
  }
}
