/* eslint-disable @typescript-eslint/no-explicit-any -- The messages are looked at, not built on. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { curio, eventually, Folder, framed, readMessages } from "./folder";

export interface Range {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

/** A client of `curio lsp`. It names a place by the text around it, with a bar where the cursor is. */
export class Editor {
  readonly server;
  readonly ended;
  readonly texts = new Map<string, string>();
  readonly messages: any[] = [];
  private readonly waiting = new Map<number, (response: any) => void>();
  private count = 0;

  constructor(readonly folder: Folder) {
    this.server = spawn(curio, ["lsp"], { env: folder.environment, stdio: ["pipe", "pipe", "inherit"] });
    this.ended = once(this.server, "close");
    readMessages(this.server.stdout, (message: any) => {
      this.messages.push(message);
      this.waiting.get(message.id)?.(message);
    });
  }

  /** Runs a test in an editor that has the first file open, and checks that the server ends well. */
  static async with(files: Record<string, string | Buffer>, work: (editor: Editor) => Promise<void>, options = {}) {
    const editor = new Editor(new Folder(files));
    try {
      await editor.request("initialize", { rootUri: editor.folder.uri("."), capabilities: {}, ...options });
      editor.open(Object.keys(files)[0]);
      await work(editor);
      await editor.request("shutdown");
      editor.notify("exit");
      assert.deepEqual(await editor.ended, [0, null]);
    } finally {
      editor.server.kill();
    }
  }

  notify(method: string, params?: unknown): void {
    this.server.stdin.write(framed({ jsonrpc: "2.0", method, params }));
  }

  respond(method: string, params?: unknown): Promise<any> {
    const id = ++this.count;
    this.server.stdin.write(framed({ jsonrpc: "2.0", id, method, params }));
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  async request(method: string, params?: unknown): Promise<any> {
    const { result, error } = await this.respond(method, params);
    if (error) throw new Error(error.message);
    return result;
  }

  open(name: string, text = this.folder.read(name), languageId = "asm"): void {
    this.texts.set(name, text);
    this.notify("textDocument/didOpen", { textDocument: { uri: this.folder.uri(name), languageId, version: 1, text } });
  }

  type(name: string, text: string): void {
    this.texts.set(name, text);
    const textDocument = { uri: this.folder.uri(name), version: ++this.count };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
  }

  close(name: string): void {
    this.texts.delete(name);
    this.notify("textDocument/didClose", { textDocument: { uri: this.folder.uri(name) } });
  }

  ask(method: string, place: string, more = {}, name = [...this.texts.keys()][0]): Promise<any> {
    const text = this.textOf(name);
    const start = text.indexOf(place.replace("|", ""));
    assert.ok(start >= 0, `${name} has no '${place}'`);
    const lines = text.slice(0, start + place.indexOf("|")).split(/\r\n|\r|\n/);
    const position = { line: lines.length - 1, character: lines[lines.length - 1].length };
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.folder.uri(name) }, position, ...more });
  }

  /** Formats a range as "FILE:LINE TEXT", with the text that the range covers. */
  show(uri: string, { start, end }: Range): string {
    const name = path.relative(this.folder.root, fileURLToPath(uri));
    const line = this.textOf(name).split(/\r\n|\r|\n/)[start.line];
    return `${path.basename(name)}:${start.line + 1} ${line.slice(start.character, end.character)}`;
  }

  async places(method: string, place: string, more = {}, name?: string): Promise<string[]> {
    return ((await this.ask(method, place, more, name)) ?? []).map(({ uri, range }: any) => this.show(uri, range));
  }

  /** Returns the diagnostics that the editor shows now. A request makes the server catch up. */
  async diagnostics(): Promise<any[]> {
    await this.respond("curio/nothing");
    const lists = new Map(this.messages.filter((each) => each.params?.uri).map(({ params }) => [params.uri, params]));
    return [...lists.values()].flatMap(({ uri, diagnostics }) => diagnostics.map((each: any) => ({ uri, ...each })));
  }

  async problems(): Promise<string[]> {
    return (await this.diagnostics()).map(({ uri, range, message }) => `${this.show(uri, range)}: ${message}`);
  }

  /** Returns the texts of the files that a rename changes. */
  async renamed(place: string, newName: string, name?: string): Promise<Record<string, string>> {
    const { changes } = await this.ask("rename", place, { newName }, name);
    return Object.fromEntries(
      Object.entries<any[]>(changes).map(([uri, edits]) => {
        const file = path.relative(this.folder.root, fileURLToPath(uri));
        const lines = this.textOf(file).split("\n");
        for (const { range, newText } of edits.reverse()) {
          const line = lines[range.start.line];
          lines[range.start.line] = line.slice(0, range.start.character) + newText + line.slice(range.end.character);
        }
        return [file, lines.join("\n")];
      }),
    );
  }

  /** Waits for a publication that no request has asked for. */
  async published(count: number): Promise<void> {
    await eventually(() => this.messages.filter((each) => each.params?.diagnostics).length >= count);
  }

  private textOf(name: string): string {
    return this.texts.get(name) ?? this.folder.read(name);
  }
}
