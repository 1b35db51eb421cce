import { EventEmitter, Uri } from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";
import type { Owner } from "./choice";
import { globOf, includedSuffixes, projectFileName } from "./languages";
import { findCurio, sayCurioIsMissing } from "./settings";

/** Runs `curio lsp`, from the first time that it is needed. */
export class LanguageServer {
  private readonly started = new EventEmitter<void>();
  readonly onStart = this.started.event;
  private running: LanguageClient | undefined;
  private needed = false;
  private hasReportedMissing = false;
  /** Starts and stops wait here for their turn. */
  private changes = Promise.resolve();

  constructor(private readonly languages: string[]) {}

  /** Starts the server, now that there is a source for it. If the program was missing, this looks for it again. */
  need(): void {
    this.needed = true;
    void this.enqueue(() => this.start());
  }

  restart(): void {
    this.hasReportedMissing = false;
    void this.stop();
    if (this.needed) this.need();
  }

  stop(): Promise<void> {
    return this.enqueue(async () => {
      const running = this.running;
      this.running = undefined;
      await running?.dispose();
    });
  }

  /** Returns the programs that a file belongs to. The list is empty while no server runs. */
  async ownersOf(file: string): Promise<Owner[]> {
    await this.changes;
    const client = this.running;
    if (!client?.isRunning()) return [];
    const textDocument = { uri: client.code2ProtocolConverter.asUri(Uri.file(file)) };
    try {
      const found = await client.sendRequest<{ uri: string | null; machine: string }[]>("curio/programs", {
        textDocument,
      });
      return found.map(({ uri, machine }) => ({ file: uri === null ? null : Uri.parse(uri).fsPath, machine }));
    } catch (error) {
      client.error("The request curio/programs failed.", error, false);
      return [];
    }
  }

  private enqueue(change: () => Promise<void>): Promise<void> {
    // The client reports its own failures.
    return (this.changes = this.changes.then(change).catch(() => undefined));
  }

  private async start(): Promise<void> {
    if (this.running !== undefined) return;
    const command = findCurio();
    if (command === undefined) {
      if (!this.hasReportedMissing) void sayCurioIsMissing();
      this.hasReportedMissing = true;
      return;
    }
    const documentSelector = [
      ...this.languages.map((language) => ({ scheme: "file", language })),
      { scheme: "file", pattern: globOf(includedSuffixes) },
      { scheme: "file", pattern: `**/${projectFileName}` },
    ];
    const client = new LanguageClient("curio", "Curio", { command, args: ["lsp"] }, { documentSelector });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.started.fire();
    });
    this.running = client;
    await client.start();
  }
}
