// The part of the extension's manifest that describes the debugger and the attributes of a launch.
import type { Words } from "./words";

function launchAttributes(machines: Words[]): object {
  return {
    program: {
      type: "string",
      description:
        "A project's folder, a source, a ROM, a cartridge, or a bundled program as MACHINE/NAME. " +
        "Without it, the program that the active file belongs to.",
    },
    machine: {
      type: "string",
      enum: machines.map(({ id }) => id),
      enumDescriptions: machines.map(({ summary }) => summary),
      description: "The machine, whatever the program's name.",
    },
    stopOnEntry: { type: "boolean", default: false, description: "Stop at the program's first line, or at main." },
    stopOnExit: { type: "boolean", default: false, description: "Stop at the end, to look around or step back." },
    input: { type: "string", description: "An input script to play." },
    headless: { type: "boolean", default: false, description: "Run without Curio's window." },
    cwd: {
      type: "string",
      default: "${workspaceFolder}",
      description: "The folder that relative paths start from. Without it, the workspace's folder or the program's.",
    },
    args: {
      type: "array",
      items: { type: "string" },
      default: [],
      description: 'Further words for curio run, such as ["enemy.c", "-O0", "-D", "LIVES=9"].',
    },
  };
}

/** Returns the entry of `contributes.debuggers`. F5 picks it for a file in one of the `languages`. */
export function debuggerOf(machines: Words[], languages: string[]): object {
  const launch = { type: "curio", request: "launch" };
  return {
    type: "curio",
    label: "Curio",
    languages,
    configurationAttributes: { launch: { properties: launchAttributes(machines) } },
    initialConfigurations: [{ ...launch, name: "Curio: the current game", stopOnEntry: false }],
    configurationSnippets: [
      {
        label: "Curio: Launch",
        description: "Run one program in Curio's debugger.",
        body: { ...launch, name: "${2:Curio}", program: '^"\\${workspaceFolder}${1}"', stopOnEntry: false },
      },
    ],
  };
}
