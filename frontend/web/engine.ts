// The other side of bridge.cpp.

import { BlockCompiler, type SharedExports } from "./block_compiler";
import { bytesOf, textOf } from "./elements";
import type { Store } from "./storage";
import { systemCalls } from "./wasi";

export const samplesInFrame = 800;

export const enum Flag {
  Stopped = 1,
  Fault = 2,
  Starved = 4,
  Hurries = 8,
  TakesText = 16,
  Blocked = 32,
  HasBlocked = 64,
  DiskIsRewound = 128,
  HasPlayers = 256,
  AsksForKeys = 512,
}

/** As in engine/runtime/player/pad_keys.hpp, which has the rule. */
export const enum PadKeyEffect {
  Nothing,
  Hold,
  PressAgain,
}

type Call =
  | "create" | "inbox" | "start" | "hold" | "hold_key" | "is_own_key" | "release_keys" | "set_joined" | "pad_key" | "point" | "type" | "run" | "rewind"
  | "store" | "store_saved_data" | "draw" | "width" | "height" | "sound" | "flags" | "used" | "cursor"
  | "reason" | "notices" | "printed" | "report";

type Exports = Record<Call | "_initialize", (...numbers: number[]) => number> & SharedExports;

/** One run of the game, from power-on. Each method throws an Error if the engine fails. */
export class Engine {
  private exports!: Exports;
  private bridge = 0;
  private failure: string | null = null;
  private answer = "";
  private readonly compiler = new BlockCompiler(() => this.exports);

  static async start(module: WebAssembly.Module, game: Uint8Array, storage: Store): Promise<Engine> {
    const engine = new Engine();
    engine.exports = (await WebAssembly.instantiate(module, engine.imports(storage))).exports as Exports;
    engine.exports._initialize();
    engine.bridge = engine.exports.create();
    engine.post(game);
    engine.call("start");
    return engine;
  }

  /** Whether the game would soon run faster if the browser got a turn. */
  get isCompiling(): boolean {
    return this.compiler.isBusy;
  }

  /** Players count from 0. */
  hold(buttons: number, player: number): void {
    this.call("hold", buttons, player);
  }

  /** Takes a key's name as in an input script, and returns whether there is such a key. */
  holdKey(name: string, isDown: boolean): boolean {
    this.post(new TextEncoder().encode(name));
    return this.call("hold_key", Number(isDown)) !== 0;
  }

  /** Whether the game itself asks if the key of that name is held. */
  isOwnKey(name: string): boolean {
    this.post(new TextEncoder().encode(name));
    return this.call("is_own_key") !== 0;
  }

  releaseKeys(): void {
    this.call("release_keys");
  }

  setJoined(player: number, isThere: boolean): void {
    this.call("set_joined", player, Number(isThere));
  }

  /** Returns what a key that stands for a button of the pad does to that button. */
  effectOfPadKey(typesText: boolean, isRepeat: boolean): PadKeyEffect {
    return this.call("pad_key", Number(typesText), Number(isRepeat));
  }

  point(x: number, y: number): void {
    this.call("point", x, y);
  }

  type(text: string): void {
    this.post(new TextEncoder().encode(text));
    this.call("type");
  }

  /** Runs for about a millisecond at most, and returns whether the frame has ended. */
  runSlice(): boolean {
    return this.call("run", 100_000) !== 0;
  }

  rewind(): void {
    this.call("rewind");
  }

  store(): void {
    this.call("store");
  }

  /** Stores only the saved data and not the disk, which costs little. */
  storeSavedData(): void {
    this.call("store_saved_data");
  }

  /** Returns the controls that the game has read, by their bits. */
  used(): number {
    return this.call("used");
  }

  /** Returns the pixel of the console's cursor, if a console shows. */
  cursor(): [number, number] | null {
    const packed = this.call("cursor");
    return packed === 0 ? null : [packed & 0xffff, (packed >> 16) & 0x3fff];
  }

  /** Returns the picture, or null if it has not changed. Like the sound, it is valid only until the next call. */
  draw(exact: boolean): ImageData | null {
    const at = this.call("draw", Number(exact));
    if (at === 0) return null;
    const [width, height] = [this.call("width"), this.call("height")];
    return new ImageData(new Uint8ClampedArray(this.exports.memory.buffer, at, 4 * width * height), width, height);
  }

  sound(): Int16Array {
    const at = this.call("sound");
    return new Int16Array(this.exports.memory.buffer, at, samplesInFrame);
  }

  /** Whether any of the flags is set. */
  is(flags: number): boolean {
    return (this.call("flags") & flags) !== 0;
  }

  text(name: "reason" | "notices" | "printed" | "report"): string {
    this.call(name);
    return this.answer;
  }

  private call(name: Call, ...numbers: number[]): number {
    const result = this.exports[name](this.bridge, ...numbers) >>> 0;
    const failure = this.failure;
    this.failure = null;
    if (failure !== null) throw new Error(failure);
    return result;
  }

  private bytesAt(at: number, size: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, at >>> 0, size);
  }

  private post(bytes: Uint8Array): void {
    this.bytesAt(this.call("inbox", bytes.length), bytes.length).set(bytes);
  }

  private imports(storage: Store): WebAssembly.Imports {
    const textAt = (at: number, size: number): string => new TextDecoder().decode(this.bytesAt(at, size));
    return {
      env: {
        ...this.compiler.imports(),
        fail: (at: number, size: number): void => void (this.failure = textAt(at, size)),
        answer: (at: number, size: number): void => void (this.answer = textAt(at, size)),
        read: (name: number, nameSize: number): boolean => {
          const value = storage.read(textAt(name, nameSize));
          if (value !== null) this.post(bytesOf(value));
          return value !== null;
        },
        write: (name: number, nameSize: number, at: number, size: number): void =>
          storage.write(textAt(name, nameSize), textOf(this.bytesAt(at, size))),
        lasts: (name: number, nameSize: number): boolean => storage.lasts(textAt(name, nameSize)),
        emscripten_notify_memory_growth: (): void => undefined,
      },
      wasi_snapshot_preview1: systemCalls(() => this.exports.memory),
    };
  }
}
