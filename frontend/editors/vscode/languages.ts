// The names of Curio's languages in VS Code, and the suffixes of their files.

const prefix = "curio-";

/** The suffixes of files that a program includes. They name no machine, and other assemblers use them too. */
export const includedSuffixes = [".asm", ".inc"];

export const projectFileName = "curio.toml";

export function languageOf(machine: string): string {
  return prefix + machine;
}

export function machineOf(language: string): string | undefined {
  return language.startsWith(prefix) ? language.slice(prefix.length) : undefined;
}

export function endsWithAny(file: string, suffixes: readonly string[]): boolean {
  return suffixes.some((suffix) => file.endsWith(suffix));
}

export function globOf(suffixes: readonly string[]): string {
  return `**/*{${suffixes.join(",")}}`;
}
