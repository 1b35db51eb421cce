import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { type IGrammar, INITIAL, Registry, type StateStack } from "vscode-textmate";
import { readJson, stage } from "./vscode_build";

const grammars: { language: string; scopeName: string; path: string }[] = readJson(stage, "package.json").contributes
  .grammars;

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: async (wanted) => readJson(stage, grammars.find(({ scopeName }) => scopeName === wanted)?.path ?? ""),
});

/** A piece of a line, and its innermost scope without the `.curio` at the end. */
export type Piece = [text: string, scope: string];

/** Reads the lines of one file in turn, as VS Code does. */
export class Highlighter {
  state: StateStack = INITIAL;

  private constructor(private readonly grammar: IGrammar) {}

  static async for(machine: string): Promise<Highlighter> {
    const entry = grammars.find(({ language }) => language === `curio-${machine}`);
    const grammar = entry && (await registry.loadGrammar(entry.scopeName));
    assert.ok(grammar, `${machine} has a grammar`);
    return new Highlighter(grammar);
  }

  /** Plain text is left out. */
  read(line: string): Piece[] {
    const { tokens, ruleStack } = this.grammar.tokenizeLine(line, this.state);
    this.state = ruleStack;
    const pieces: Piece[] = [];
    for (const [index, { startIndex, endIndex, scopes }] of tokens.entries()) {
      if (scopes.length === 1) continue;
      const continues = tokens[index - 1]?.scopes.join() === scopes.join();
      const text = (continues ? pieces.pop()?.[0] : "") + line.slice(startIndex, endIndex);
      pieces.push([text, scopes[scopes.length - 1].replace(/\.curio$/, "")]);
    }
    return pieces;
  }
}
