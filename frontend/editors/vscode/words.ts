/** What `curio_words` writes about a machine. It takes all this from the assembler's own tables. */
export interface Words {
  id: string;
  summary: string;
  endings: string[];
  instructions: string[];
  directives: string[];
  functions: string[];
  /** The registers' names, in lower case and without a sigil. */
  registers: string[];
  registerSigils: string;
  registersNeedSigil: boolean;
  /** Signs that make a word a name, even if it could be hex. */
  nameSigils: string;
  /** Signs that make plain digits hex. */
  hexSigils: string;
  /** Whether plain numbers are hex. */
  hex: boolean;
  /** The instruction that has a `;` in it, or an empty string. */
  oddWord: string;
  severalInLine: boolean;
}
