// Completes a launch, and starts `curio dap` for it.
import { basename, dirname, isAbsolute, resolve } from "node:path";
import * as vscode from "vscode";
import { type ActiveFile, candidatesFor, type Program, withProgram, type Workspace } from "./choice";
import { findCurio, sayCurioIsMissing } from "./settings";

type Launch = vscode.DebugConfiguration & Partial<Program> & { cwd?: string };
const plainLaunch: Launch = { type: "curio", request: "launch", name: "Curio" };

function activeFile(document = vscode.window.activeTextEditor?.document): ActiveFile | undefined {
  return document?.uri.scheme === "file" ? { path: document.fileName, language: document.languageId } : undefined;
}

async function choose(active: ActiveFile | undefined, workspace: Workspace): Promise<Program | undefined> {
  const programs = await candidatesFor(active, workspace);
  if (programs.length === 0) {
    void vscode.window.showErrorMessage(
      'There is no program for Curio here. Open its main source, or set "program" in launch.json.',
    );
  }
  if (programs.length <= 1) return programs[0];
  const items = programs.map((chosen) => ({
    label: basename(chosen.program),
    description: dirname(vscode.workspace.asRelativePath(chosen.program)).replace(/^\.$/, ""),
    chosen,
  }));
  const options = { placeHolder: "Which program should Curio run?", matchOnDescription: true };
  return (await vscode.window.showQuickPick(items, options))?.chosen;
}

function withFolder(launch: Launch, folder: vscode.WorkspaceFolder | undefined): Launch {
  const program = launch.program ?? "";
  const base = folder?.uri.fsPath ?? (isAbsolute(program) ? dirname(program) : "");
  return { ...launch, cwd: resolve(base, launch.cwd ?? "") };
}

function adapterFor(session: vscode.DebugSession): vscode.DebugAdapterExecutable | undefined {
  const command = findCurio();
  const { cwd = "" } = session.configuration as Launch;
  return command === undefined ? undefined : new vscode.DebugAdapterExecutable(command, ["dap"], { cwd });
}

/** Registers the debugger and its two commands. */
export function registerDebugging(workspace: Workspace): vscode.Disposable {
  // Without a launch.json, the given launch has no type. Returning nothing ends the launch quietly.
  const complete = async (given: Launch): Promise<Launch | undefined> => {
    if (findCurio() === undefined) return void sayCurioIsMissing();
    const launch = given.type ? given : { ...given, ...plainLaunch };
    if (launch.program) return launch;
    const chosen = await choose(activeFile(), workspace);
    return chosen && withProgram(launch, chosen);
  };

  // An editor's title names its file, which need not be the active one.
  const start = async (noDebug: boolean, file: unknown): Promise<void> => {
    const document = file instanceof vscode.Uri ? await vscode.workspace.openTextDocument(file) : undefined;
    const chosen = await choose(activeFile(document), workspace);
    if (chosen === undefined) return;
    const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(chosen.program));
    await vscode.debug.startDebugging(folder, withProgram(plainLaunch, chosen), { noDebug });
  };

  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider("curio", {
      resolveDebugConfiguration: (_folder, given) => complete(given),
      resolveDebugConfigurationWithSubstitutedVariables: (folder, launch) => withFolder(launch, folder),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("curio", { createDebugAdapterDescriptor: adapterFor }),
    vscode.commands.registerCommand("curio.run", (file: unknown) => start(true, file)),
    vscode.commands.registerCommand("curio.debug", (file: unknown) => start(false, file)),
  );
}
