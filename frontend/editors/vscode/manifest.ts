// Makes the extension's manifest from the list of machines.
import { debuggerOf } from "./debugger_manifest";
import { scopeNameOf } from "./grammar";
import { globOf, languageOf, projectFileName } from "./languages";
import type { Words } from "./words";

export function grammarFileOf(machine: string): string {
  return `grammars/${machine}.tmLanguage.json`;
}

const commands = [
  { command: "curio.run", category: "Curio", title: "Run the Game", icon: "$(play)" },
  { command: "curio.debug", category: "Curio", title: "Debug the Game", icon: "$(debug-alt)" },
];
const inCurioSource = "resourceLangId =~ /^curio-/ || curio.hasGame && resourceLangId =~ /^(c|cpp)$/ || resourceFilename == curio.toml";

const pathSetting = {
  type: "string",
  default: "curio",
  // A workspace cannot set it, so opening a stranger's folder runs none of its programs.
  scope: "machine",
  markdownDescription: "The `curio` program: its full path, which may start with `~/`, or a name on the `PATH`.",
};

/** Returns the package.json that is packed. */
export function manifestOf(machines: Words[], version: string): object {
  const languages = machines.map(({ id }) => languageOf(id));
  const debuggedLanguages = [...languages, "c", "cpp"];
  return {
    name: "curio",
    publisher: "curio",
    displayName: "Curio",
    description: "Write and debug games for Curio, a fantasy console for small hobby computers",
    version,
    license: "MIT",
    icon: "icon.png",
    categories: ["Programming Languages", "Debuggers"],
    engines: { vscode: "^1.82.0" },
    main: "./extension.js",
    extensionKind: ["workspace"],
    capabilities: { untrustedWorkspaces: { supported: true }, virtualWorkspaces: false },
    activationEvents: [
      ...languages.map((language) => `onLanguage:${language}`),
      `workspaceContains:${globOf(machines.flatMap(({ endings }) => endings))}`,
      "workspaceContains:**/curio.h",
      `workspaceContains:**/${projectFileName}`,
      "onDebugResolve:curio",
    ],
    contributes: {
      languages: machines.map(({ id, endings }) => ({
        id: languageOf(id),
        aliases: [`Curio assembly (${id})`],
        extensions: endings,
        mimetypes: [`text/x-${languageOf(id)}`],
        configuration: "./language-configuration.json",
      })),
      grammars: machines.map(({ id }) => ({
        language: languageOf(id),
        scopeName: scopeNameOf(id),
        path: `./${grammarFileOf(id)}`,
      })),
      configuration: { title: "Curio", properties: { "curio.path": pathSetting } },
      // The bundled sources and those of `curio new` put instructions in the ninth column.
      configurationDefaults: Object.fromEntries(
        languages.map((language) => [`[${language}]`, { "editor.tabSize": 8, "editor.detectIndentation": false }]),
      ),
      breakpoints: debuggedLanguages.map((language) => ({ language })),
      debuggers: [debuggerOf(machines, debuggedLanguages)],
      commands,
      menus: {
        "editor/title/run": commands.map(({ command }, index) => ({
          command,
          when: inCurioSource,
          group: `navigation@${String(index)}`,
        })),
      },
    },
  };
}
