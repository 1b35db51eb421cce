/* eslint-disable @typescript-eslint/no-explicit-any -- The messages are looked at, not built on. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import { curio, eventually, Folder, framed, readMessages } from "./folder";

/** Microsoft's client, joined to `curio dap`, with short ways to say what the tests often ask. */
export class Debugger extends DebugClient {
  readonly adapter;
  readonly ended;
  readonly messages: any[] = [];
  private seen = 0;

  constructor(readonly folder: Folder) {
    super(curio, "dap", "curio");
    this.defaultTimeout = 120_000;
    this.adapter = spawn(curio, ["dap"], { env: folder.environment, cwd: folder.root });
    this.ended = once(this.adapter, "close");
    this.adapter.stderr.on(
      "data",
      (bytes: Buffer) => /Sanitizer|runtime error/.test(`${bytes}`) && console.error(`${bytes}`),
    );
    readMessages(this.adapter.stdout, (message) => {
      this.messages.push(message);
      // The messages can be kept, to check them against the protocol's schema.
      if (process.env.CURIO_DAP_LOG) fs.appendFileSync(process.env.CURIO_DAP_LOG, `${JSON.stringify(message)}\n`);
    });
    this.connect(this.adapter.stdout, this.adapter.stdin);
  }

  /** Runs a test with a new adapter, and checks that it ends well. */
  static async idle(files: Record<string, string | Buffer> | Folder, work: (client: Debugger) => Promise<unknown>) {
    const client = new Debugger(files instanceof Folder ? files : new Folder(files));
    try {
      await Promise.race([work(client), client.ended.then(() => assert.fail("the adapter has ended"))]);
      await client.disconnectRequest();
      assert.deepEqual(await client.ended, [0, null]);
      assert.ok(client.messages.every(({ seq }, index) => seq === index + 1));
    } finally {
      client.adapter.kill("SIGKILL");
    }
  }

  /** Runs a test like `idle`, with the first file launched and stopped on entry. */
  static with(files: Record<string, string | Buffer>, work: (client: Debugger) => Promise<unknown>, more = {}) {
    return Debugger.idle(files, async (client) => {
      await client.begin({ program: Object.keys(files)[0], stopOnEntry: true, ...more });
      assert.equal((await client.event("stopped")).reason, "entry");
      await work(client);
    });
  }

  async begin(launch: object): Promise<void> {
    await Promise.all([this.configurationSequence(), this.launch({ headless: true, ...launch })]);
  }

  async ask(command: string, given: object = {}): Promise<any> {
    return (await this.send(command, { threadId: 1, ...given })).body;
  }

  /** Waits for the next event of a kind, after the last event that was waited for. */
  async event(name: string): Promise<any> {
    const index = () => this.messages.findIndex(({ event }, at) => at >= this.seen && event === name);
    await eventually(() => index() >= 0);
    this.seen = index() + 1;
    return this.messages[this.seen - 1].body;
  }

  /** Makes a move, and gives "REASON NAME FILE:LINE" for where it stops. */
  async move(command: string, given: object = {}): Promise<string> {
    await this.ask(command, given);
    return `${(await this.event("stopped")).reason} ${(await this.calls())[0]}`;
  }

  async frames(): Promise<any[]> {
    return (await this.ask("stackTrace")).stackFrames;
  }

  async calls(): Promise<string[]> {
    return (await this.frames()).map(({ name, source, line }) => (source ? `${name} ${source.name}:${line}` : name));
  }

  async breakAt(name: string, ...breakpoints: (number | object)[]): Promise<any[]> {
    const source = { path: this.folder.path(name) };
    const wanted = breakpoints.map((each) => (typeof each === "number" ? { line: each } : each));
    return (await this.ask("setBreakpoints", { source, breakpoints: wanted })).breakpoints;
  }

  async value(expression: string, more = {}): Promise<string> {
    return (await this.ask("evaluate", { expression, ...more })).result;
  }

  /** Returns the reference of a frame's scope, or of a variable by its path down from that scope. */
  async reference(way: string[], frameId = 1): Promise<number> {
    let entries = (await this.ask("scopes", { frameId })).scopes;
    for (const [depth, name] of way.entries()) {
      const { variablesReference } = entries.find((entry: any) => entry.name === name);
      if (depth === way.length - 1) return variablesReference;
      entries = (await this.ask("variables", { variablesReference })).variables;
    }
    throw new Error("there is no way");
  }

  async variables(way: string[], frameId = 1, more = {}): Promise<Record<string, string>> {
    const { variables } = await this.ask("variables", {
      variablesReference: await this.reference(way, frameId),
      ...more,
    });
    return Object.fromEntries(variables.map(({ name, value }: any) => [name, value]));
  }

  async set(way: string[], name: string, value: string, frameId = 1): Promise<string> {
    return (await this.ask("setVariable", { variablesReference: await this.reference(way, frameId), name, value }))
      .value;
  }

  output(category: string): string {
    const events = this.messages.filter(({ event, body }) => event === "output" && body.category === category);
    return events.map(({ body }) => body.output).join("");
  }

  sendRaw(message: unknown): void {
    this.adapter.stdin.write(typeof message === "string" ? message : framed(message));
  }
}
