// Which program F5 runs. Nothing here needs VS Code.
import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { cSuffixes, type CFile, cFilesIn, cProgramsAmong, headerSuffixes } from "./c_programs";
import { endsWithAny, includedSuffixes, machineOf, projectFileName } from "./languages";

/** Attributes of a launch. */
export interface Program {
  program: string;
  machine?: string;
  args?: string[];
}

/** A main source that is or includes some file. A built-in library may have only its machine. */
export interface Owner {
  file: string | null;
  machine: string;
}

export interface ActiveFile {
  path: string;
  language: string;
}

export interface Workspace {
  folders: string[];
  /** The file suffixes of main sources in assembly. */
  suffixes: string[];
  findFiles(suffixes: string[]): Promise<string[]>;
  ownersOf(file: string): Promise<Owner[]>;
}

/** Returns the nearest folder above a file that has a curio.toml, as far up as the workspace goes. */
function projectAround(path: string, workspace: Workspace): string | undefined {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    if (existsSync(join(folder, projectFileName))) return folder;
    if (!workspace.folders.some((top) => folder.startsWith(top + sep))) return undefined;
  }
}

async function assemblyPrograms({ path, language }: ActiveFile, workspace: Workspace): Promise<Program[]> {
  if (endsWithAny(path, workspace.suffixes)) return [{ program: path }];
  const machine = machineOf(language);
  if (machine === undefined && !endsWithAny(path, includedSuffixes)) return [];
  const owners = await workspace.ownersOf(path);
  if (owners.length === 0) return machine === undefined ? [] : [{ program: path, machine }];
  return owners.flatMap(({ file, machine }) => {
    if (file === null) return [];
    return endsWithAny(file, workspace.suffixes) ? { program: file } : { program: file, machine };
  });
}

/** Looks in the file's folder and then in those above it, as far as the workspace goes. */
async function cPrograms(path: string, workspace: Workspace): Promise<Program[]> {
  const files: CFile[] = [];
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    files.push(...(await cFilesIn(folder)));
    const programs = cProgramsAmong(files);
    const own = programs.filter(({ program }) => program === path);
    if (programs.length > 0) return own.length > 0 ? own : programs;
    if (!workspace.folders.some((top) => folder.startsWith(top + sep))) return [];
  }
}

async function workspacePrograms(workspace: Workspace): Promise<Program[]> {
  const games: Program[] = (await workspace.findFiles(workspace.suffixes)).map((program) => ({ program }));
  // C without curio.h may well be a tool for the host, so it counts only where there is nothing else.
  const others: Program[] = [];
  for (const folder of new Set((await workspace.findFiles(cSuffixes)).map((file) => dirname(file)))) {
    const files = await cFilesIn(folder);
    (files.some(({ usesCurio }) => usesCurio) ? games : others).push(...cProgramsAmong(files));
  }
  const isLoose = ({ program }: Program): boolean => projectAround(program, workspace) === undefined;
  const projects = (await workspace.findFiles([projectFileName])).filter((file) => basename(file) === projectFileName);
  const all = [...projects.map((file) => ({ program: dirname(file) })), ...games.filter(isLoose)];
  return all.length > 0 ? all : others;
}

/** Returns the project or the programs that the active file belongs to, or else all those of the workspace. */
export async function candidatesFor(active: ActiveFile | undefined, workspace: Workspace): Promise<Program[]> {
  const project = active && projectAround(active.path, workspace);
  if (project !== undefined) return [{ program: project }];
  let programs: Program[] = [];
  if (active !== undefined) {
    const isC = endsWithAny(active.path, [...cSuffixes, ...headerSuffixes]);
    programs = await (isC ? cPrograms(active.path, workspace) : assemblyPrograms(active, workspace));
  }
  if (programs.length === 0) programs = await workspacePrograms(workspace);
  return programs.sort((left, right) => left.program.localeCompare(right.program));
}

/** Puts a program in a launch that names none. The launch's own machine and sources in C win over the guess. */
export function withProgram<Launch extends Partial<Program>>(launch: Launch, chosen: Program): Launch & Program {
  const given = launch.args ?? [];
  const guessed = given.some((word) => endsWithAny(word, cSuffixes)) ? [] : (chosen.args ?? []);
  return { ...chosen, ...launch, program: chosen.program, args: [...guessed, ...given] };
}
