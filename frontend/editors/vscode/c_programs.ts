// Finds the C programs in a folder: which sources define main, and which others belong to them.
import { readdir, readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { endsWithAny } from "./languages";

export const cSuffixes = [".c", ".cpp", ".cc", ".cxx"];
export const headerSuffixes = [".h", ".hpp", ".hh", ".hxx"];

/** What the choice of a program needs to know of a source or a header. */
export interface CFile {
  path: string;
  definesMain: boolean;
  usesCurio: boolean;
  includes: string[];
}

const stringOrComment = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\//g;

function describe(path: string, text: string): CFile {
  const code = text.replace(stringOrComment, (_whole, string?: string) => string ?? " ");
  const includes = Array.from(code.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<](.+?)[">]/gm), (match) => match[1] ?? "");
  return {
    path,
    definesMain: /\bmain\s*\([^()]*\)\s*\{/.test(code.replace(stringOrComment, " ")),
    usesCurio: includes.includes("curio.h"),
    includes: includes.map((name) => resolve(dirname(path), name)),
  };
}

/** Returns the sources and headers in a folder, in the order of their names. What cannot be read counts as empty. */
export async function cFilesIn(folder: string): Promise<CFile[]> {
  const names = await readdir(folder).catch(() => []);
  const files = [];
  for (const name of names.sort()) {
    if (name.startsWith(".") || !endsWithAny(name, [...cSuffixes, ...headerSuffixes])) continue;
    const path = join(folder, name);
    files.push(describe(path, await readFile(path, "utf8").catch(() => "")));
  }
  return files;
}

/** Pairs each source that defines main with those that do not. A source that another file includes is left out. */
export function cProgramsAmong(files: CFile[]): { program: string; args: string[] }[] {
  const included = new Set(files.flatMap(({ includes }) => includes));
  const sources = files.filter(({ path }) => endsWithAny(path, cSuffixes));
  const args = sources.filter(({ path, definesMain }) => !definesMain && !included.has(path)).map(({ path }) => path);
  return sources.filter(({ definesMain }) => definesMain).map(({ path }) => ({ program: path, args }));
}
