import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { describe, test } from "node:test";
import { candidatesFor, type Owner, withProgram } from "../../frontend/editors/vscode/choice";
import { findExecutable } from "../../frontend/editors/vscode/executable";
import { binaryFolder, machines, readJson, sourceFolder } from "./vscode_build";

const scratch = mkdtempSync(join(tmpdir(), "curio-vscode-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, "folder "));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  return folder;
}

interface Scene {
  active?: string;
  language?: string;
  /** What the language server says of the active file. */
  owners?: Owner[];
  /** The workspace's folder, if not all the files are in it. */
  top?: string;
}

/** Returns what F5 could run, each as the words of a command line. */
async function choices(files: Record<string, string>, scene: Scene): Promise<string[]> {
  const { active, language = "plaintext", owners = [], top = "" } = scene;
  const folder = folderWith(files);
  const programs = await candidatesFor(active === undefined ? undefined : { path: join(folder, active), language }, {
    folders: [join(folder, top)],
    suffixes: machines.flatMap(({ endings }) => endings),
    findFiles: async (suffixes) =>
      Object.keys(files)
        .filter((name) => name.startsWith(top) && suffixes.some((suffix) => name.endsWith(suffix)))
        .map((name) => join(folder, name)),
    ownersOf: async () => owners.map(({ file, machine }) => ({ file: file && join(folder, file), machine })),
  });
  return programs.map(({ program, args = [], machine }) =>
    [...[program, ...args].map((path) => relative(folder, path)), ...(machine ? ["--machine", machine] : [])].join(" "),
  );
}

const main = "#include <curio.h>\nint\nmain(void)\n{\n}\n";

describe("the choice of a program", () => {
  const games = { "b.kram.asm": "", "a.srisc.asm": "", "parts/view.asm": "", "notes.md": "" };
  const both = ["a.srisc.asm", "b.kram.asm"];

  test("a main source runs itself, whatever its ending", async () => {
    for (const ending of machines.flatMap(({ endings }) => endings))
      assert.deepEqual(await choices(games, { active: `game${ending}` }), [`game${ending}`]);
  });

  test("an included file runs the programs that include it", async () => {
    const owners = [
      { file: "b.kram.asm", machine: "kram" },
      { file: "plain.asm", machine: "nvp" },
    ];
    const active = "parts/view.asm";
    assert.deepEqual(await choices(games, { active, owners: owners.slice(0, 1) }), ["b.kram.asm"]);
    assert.deepEqual(await choices(games, { active, owners }), ["b.kram.asm", "plain.asm --machine nvp"]);
  });

  test("a file that nothing includes runs on the machine of its language", async () => {
    assert.deepEqual(await choices(games, { active: "try.s", language: "curio-316" }), ["try.s --machine 316"]);
    assert.deepEqual(await choices(games, { active: "parts/view.asm" }), both);
  });

  test("a built-in library is no program", async () => {
    const owners = [{ file: null, machine: "kram" }];
    assert.deepEqual(await choices(games, { active: "game.asm", language: "curio-kram", owners }), both);
  });

  test("with another file or none, the workspace's games are offered", async () => {
    assert.deepEqual(await choices(games, {}), both);
    assert.deepEqual(await choices(games, { active: "notes.md" }), both);
    assert.deepEqual(await choices({ "notes.md": "", "boot.asm": "" }, { active: "boot.asm" }), []);
  });

  test("C runs from its main, with the other sources beside it", async () => {
    const files = { "game.c": main, "enemy.c": "", "enemy.h": "", "world.cpp": "", ".#enemy.c": "" };
    for (const active of ["game.c", "enemy.c", "enemy.h", undefined])
      assert.deepEqual(await choices(files, { active }), ["game.c enemy.c world.cpp"]);
  });

  test("of two sources with a main, the active one wins", async () => {
    const files = { "one.c": main, "two.nvp.c": main, "shared.c": "" };
    assert.deepEqual(await choices(files, { active: "two.nvp.c" }), ["two.nvp.c shared.c"]);
    assert.deepEqual(await choices(files, { active: "shared.c" }), ["one.c shared.c", "two.nvp.c shared.c"]);
  });

  test("a main in a comment, a string, a declaration or a call defines none", async () => {
    const other = [
      "// int main() {",
      "/* int main() {",
      " */ int main(void);",
      'const char* text = "int main() {";',
      "int domain(void) { if (main()) { return 1; } }",
    ];
    const game = `char quote = '"', *open = "/*";\nint main(int count, char** words) /* Starts. */ {}`;
    const files = { "game.c": game, "other.c": other.join("\n") };
    assert.deepEqual(await choices(files, { active: "other.c" }), ["game.c other.c"]);
  });

  test("a source that another includes is not compiled twice", async () => {
    const files = { "game.c": `#include "tables.c"\n// #include "enemy.c"\n${main}`, "tables.c": "", "enemy.c": "" };
    assert.deepEqual(await choices(files, { active: "tables.c" }), ["game.c enemy.c"]);
  });

  test("the search for main goes up, but not out of the workspace", async () => {
    const files = { "game.c": main, "parts/enemy.c": "", "parts/enemy.h": "", "other/other.c": main };
    assert.deepEqual(await choices(files, { active: "parts/enemy.h" }), ["game.c parts/enemy.c"]);
    assert.deepEqual(await choices(files, { active: "parts/enemy.h", top: "parts" }), []);
    assert.deepEqual(await choices({ "source/game.c": main }, { active: "include/game.h" }), ["source/game.c"]);
  });

  test("C without curio.h is offered only if there is no game", async () => {
    const tool = { "tools/convert.c": "int main() {}" };
    assert.deepEqual(await choices({ ...tool, "game.c": main }, {}), ["game.c"]);
    assert.deepEqual(await choices(tool, {}), ["tools/convert.c"]);
  });

  test("a file in a project runs the project's folder", async () => {
    const files = { "a/curio.toml": "", "a/main.c": main, "a/src/x.c": "", "b/curio.toml": "", "b/game.kram.asm": "" };
    for (const active of ["a/main.c", "a/src/x.c", "a/curio.toml"]) assert.deepEqual(await choices(files, { active }), ["a"]);
    assert.deepEqual(await choices(files, { active: "b/game.kram.asm" }), ["b"]);
    assert.deepEqual(await choices({ ...files, "c/game.c": main }, {}), ["a", "b", "c/game.c"]);
    assert.deepEqual(await choices(files, { active: "a/src/x.c", top: "a/src" }), []);
  });

  test("what a launch says wins over the guess", () => {
    const chosen = { program: "game.c", machine: "srisc", args: ["enemy.c"] };
    assert.deepEqual(withProgram({ program: "", machine: "nvp", args: ["-O0"] }, chosen), {
      program: "game.c",
      machine: "nvp",
      args: ["enemy.c", "-O0"],
    });
    assert.deepEqual(withProgram({ args: ["boss.c"] }, chosen).args, ["boss.c"]);
  });
});

test("curio is found by its full path or on the PATH, and never from the current folder", () => {
  const folder = folderWith({ "a/curio": "text", "b/curio/file": "", "c/curio": "#!/bin/sh\n" });
  const program = join(folder, "c/curio");
  assert.equal(findExecutable("curio", ["a", "b", "c"].map((name) => join(folder, name)).join(":")), program);
  assert.equal(findExecutable(program, ""), program);
  assert.equal(findExecutable(join(folder, "a/curio"), ""), undefined);
  assert.equal(findExecutable(`./${relative("", program)}`, ""), undefined);
  assert.equal(findExecutable("curio", relative("", dirname(program))), undefined);
});

describe("the packed extension", () => {
  const unpacked = folderWith({});
  execFileSync("cmake", ["-E", "tar", "xf", resolve(binaryFolder, "curio.vsix")], { cwd: unpacked });
  const folder = join(unpacked, "extension");
  const manifest = readJson(folder, "package.json");
  const { languages, grammars, breakpoints, debuggers, configuration } = manifest.contributes;
  const ids = machines.map(({ id }) => `curio-${id}`);

  test("has the project's version, its licence and those of what it bundles", () => {
    const project = readFileSync(join(sourceFolder, "CMakeLists.txt"), "utf8");
    assert.equal(manifest.version, /project\(curio VERSION (\S+)/.exec(project)?.[1]);
    assert.deepEqual(readFileSync(join(folder, "LICENSE.txt")), readFileSync(join(sourceFolder, "LICENSE")));
    const notices = readFileSync(join(folder, "ThirdPartyNotices.txt"), "utf8");
    const { packages } = readJson(sourceFolder, "frontend/editors/vscode/package-lock.json");
    for (const [path, { version, dev }] of Object.entries<{ version: string; dev?: boolean }>(packages)) {
      const title = `\n${path.split("node_modules/").pop()} ${version}\n`;
      if (path !== "") assert.equal(notices.includes(title), !dev, path);
    }
  });

  test("has each file that its manifest names, and no packages or sources", () => {
    const named = [manifest.main, manifest.icon, "README.md"];
    for (const { path, configuration } of [...grammars, ...languages]) named.push(path ?? configuration);
    for (const name of named) assert.ok(existsSync(join(folder, name)), name);
    for (const name of readdirSync(folder)) assert.doesNotMatch(name, /node_modules|\.ts$|\.map$/);
  });

  test("has a language for each machine, which can be debugged", () => {
    const debugged = [...ids, "c", "cpp"];
    assert.deepEqual(
      languages.map(({ id, extensions, mimetypes }) => [id, extensions, mimetypes]),
      machines.map(({ id, endings }) => [`curio-${id}`, endings, [`text/x-curio-${id}`]]),
    );
    assert.deepEqual(
      breakpoints,
      debugged.map((language) => ({ language })),
    );
    assert.deepEqual(debuggers[0].languages, debugged);
    for (const id of ids) assert.ok(manifest.activationEvents.includes(`onLanguage:${id}`), id);
  });

  test("lets a launch name any machine, and requires nothing of it", () => {
    const { properties, required } = debuggers[0].configurationAttributes.launch;
    assert.equal(Object.keys(properties).join(" "), "program machine stopOnEntry stopOnExit input headless cwd args");
    assert.deepEqual(
      properties.machine.enum,
      machines.map(({ id }) => id),
    );
    assert.equal(required, undefined);
  });

  test("claims no plain .asm file, and lets no workspace choose the program to run", () => {
    assert.doesNotMatch(JSON.stringify([languages, manifest.activationEvents]), /["{,*]\.(asm|inc)\b/);
    assert.equal(configuration.properties["curio.path"].scope, "machine");
  });

  test("has words with dots in them, as the assembler does", () => {
    const { wordPattern } = readJson(folder, "language-configuration.json");
    const words = ".again: jump a_b.done+start.16".match(new RegExp(wordPattern, "g"));
    assert.deepEqual(words, [".again", "jump", "a_b.done", "start", "16"]);
  });
});
