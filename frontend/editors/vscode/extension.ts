// The extension's entry point, which puts its parts together.
import { basename } from "node:path";
import { commands, type ExtensionContext, type TextDocument, workspace } from "vscode";
import { registerDebugging } from "./debugging";
import { IncludedFiles } from "./included_files";
import { LanguageServer } from "./language_server";
import { globOf, machineOf, projectFileName } from "./languages";
import { pathSetting } from "./settings";

interface Manifest {
  contributes: { languages: { id: string; extensions: string[] }[] };
}

const mostFiles = 2000;
let running: LanguageServer | undefined;

async function findFiles(glob: string, most = mostFiles): Promise<string[]> {
  return (await workspace.findFiles(glob, "**/{node_modules,.git}/**", most)).map(({ fsPath }) => fsPath);
}

export async function activate(context: ExtensionContext): Promise<void> {
  const { languages } = (context.extension.packageJSON as Manifest).contributes;
  const suffixes = languages.flatMap(({ extensions }) => extensions);
  const server = new LanguageServer(languages.map(({ id }) => id));
  running = server;
  const notice = (document: TextDocument): void => {
    if (machineOf(document.languageId) !== undefined || basename(document.fileName) === projectFileName) server.need();
  };

  context.subscriptions.push(
    workspace.onDidOpenTextDocument(notice),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(pathSetting)) server.restart();
    }),
    new IncludedFiles(server, suffixes, context.workspaceState).watch(),
    registerDebugging({
      get folders() {
        return (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
      },
      suffixes,
      findFiles: (wanted) => findFiles(globOf(wanted)),
      ownersOf: (file) => server.ownersOf(file),
    }),
  );

  // F5 in C also activates the extension. The server waits for a source of Curio's, and so leaves other assembly alone.
  workspace.textDocuments.forEach(notice);
  const has = async (glob: string): Promise<boolean> => (await findFiles(glob, 1)).length > 0;
  const hasProject = await has(`**/${projectFileName}`);
  if (hasProject || (await has(globOf(suffixes)))) server.need();
  await commands.executeCommand("setContext", "curio.hasGame", hasProject || (await has("**/curio.h")));
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
