import { Disposable, languages, type Memento, type TextDocument, window, workspace } from "vscode";
import type { LanguageServer } from "./language_server";
import { endsWithAny, includedSuffixes, languageOf, machineOf } from "./languages";

function isAssociated(document: TextDocument): boolean {
  const patterns = Object.keys(workspace.getConfiguration("files", document).get<object>("associations") ?? {});
  return patterns.some(
    (pattern) => languages.match({ pattern: pattern.includes("/") ? pattern : `**/${pattern}` }, document) > 0,
  );
}

/** Gives a plain .asm file the language of the program that includes it, unless the user has picked one. */
export class IncludedFiles {
  private readonly lastSeen = new WeakMap<TextDocument, string>();
  /** The language that each document was last given here. A change to any other is the user's pick. */
  private readonly given = new WeakMap<TextDocument, string>();
  /** Curio's language that the user was last in. A file that several machines share gets it. */
  private recent = window.activeTextEditor?.document.languageId;

  constructor(
    private readonly server: LanguageServer,
    private readonly mainSuffixes: string[],
    /** The languages that the user has picked, by URI. VS Code keeps a pick over a restart, so this must too. */
    private readonly picks: Memento,
  ) {}

  watch(): Disposable {
    const visitAll = (): void => workspace.textDocuments.forEach((document) => void this.visit(document));
    visitAll();
    return Disposable.from(
      this.server.onStart(visitAll),
      // A change of language also comes as an opening.
      workspace.onDidOpenTextDocument((document) => this.visit(document)),
      // An edit elsewhere may have added the line that includes a file.
      workspace.onDidSaveTextDocument(visitAll),
      window.onDidChangeActiveTextEditor((editor) => {
        if (editor === undefined) return;
        if (machineOf(editor.document.languageId) !== undefined) this.recent = editor.document.languageId;
        void this.visit(editor.document);
      }),
    );
  }

  private async visit(document: TextDocument): Promise<void> {
    const { uri, fileName, languageId: language } = document;
    if (uri.scheme !== "file" || !endsWithAny(fileName, includedSuffixes)) return;
    if (endsWithAny(fileName, this.mainSuffixes)) return;
    if ((this.lastSeen.get(document) ?? language) !== language)
      void this.picks.update(uri.toString(), this.given.get(document) === language ? undefined : language);
    this.lastSeen.set(document, language);
    if (this.picks.get(uri.toString()) === language || isAssociated(document)) return;

    const fitting = (await this.server.ownersOf(fileName)).map(({ machine }) => languageOf(machine));
    const best = fitting.find((other) => other === this.recent) ?? fitting[0];
    if (best === undefined || fitting.includes(language)) return;
    if (document.isClosed || document.languageId !== language) return;
    this.given.set(document, best);
    await languages.setTextDocumentLanguage(document, best);
  }
}
