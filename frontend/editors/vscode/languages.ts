const prefix = "curio-";

/** The endings of files that a program includes. They tell no machine, and other assemblers use them too. */
export const includedEndings = [".asm", ".inc"];

export function languageOf(machine: string): string {
  return prefix + machine;
}

export function machineOf(language: string): string | undefined {
  return language.startsWith(prefix) ? language.slice(prefix.length) : undefined;
}

export function endsWithAny(file: string, endings: readonly string[]): boolean {
  return endings.some((ending) => file.endsWith(ending));
}

export function globOf(endings: readonly string[]): string {
  return `**/*{${endings.join(",")}}`;
}
