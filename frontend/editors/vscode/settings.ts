// The extension's one setting, the path of `curio`, and the message for when it leads nowhere.
import { commands, env, window, workspace } from "vscode";
import { findExecutable } from "./executable";

export const pathSetting = "curio.path";

function configuredPath(): string {
  return workspace.getConfiguration().get<string>(pathSetting)?.trim() || "curio";
}

export function findCurio(): string | undefined {
  return findExecutable(configuredPath());
}

export async function sayCurioIsMissing(): Promise<void> {
  const message = `Cannot find the program "${configuredPath()}". Install Curio, or put its path in ${pathSetting}.`;
  if ((await window.showErrorMessage(message, "Open the Setting")) === undefined) return;
  // In a remote window, the user's own page leaves out the settings of the machine.
  const page = env.remoteName === undefined ? "openSettings" : "openRemoteSettings";
  await commands.executeCommand(`workbench.action.${page}`, { query: pathSetting });
}
