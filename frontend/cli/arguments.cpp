#include "frontend/cli/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>

#include "engine/base/game_id.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

constexpr const char* examples = R"(Examples:
  curio                                 open the launcher
  curio 316/snake                       play a bundled program
  curio new coins                       start a game in the folder coins
  curio new coins --language c          the same in C
  curio coins --debug                   build the folder, debug it, and restart on every save
  curio rom.bin --machine kram --headless --report end.json
  curio asm game.316.asm -o game.316    write a ROM
  curio export coins -o coins.html      write one web page that plays it

Numbers are decimal or 0x hex. The exit status is 0 for a halt, a wait, a limit or a breakpoint;
1 for a guest fault or an error in a source; 2 for a wrong call or a file that cannot be used.)";

u64 number_for(std::string_view option, const std::string& text) {
  if (const std::optional<u64> number = parse_number(text)) return *number;
  throw Error("{} needs a number, decimal or 0x hex, not '{}'", option, excerpt(text));
}

/// Adds options to a subcommand, with one short call for each.
class OptionList {
 public:
  explicit OptionList(CLI::App& command) : command_(command) {}

  CLI::Option* text(const std::string& name, const char* kind, const std::string& help,
                    std::function<void(const std::string&)> callback) {
    const auto checked = [name, callback = std::move(callback)](const std::string& value) {
      if (value.empty()) throw Error("{} is empty", name);
      callback(value);
    };
    return command_.add_option(name, help)->each(checked)->type_name(kind)->group(group);
  }
  void texts(const std::string& name, const char* kind, const std::string& help,
             std::function<void(const std::string&)> callback) {
    text(name, kind, help + " (repeatable)", std::move(callback))->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
  void positionals(const std::string& name, const std::string& help, std::function<void(const std::string&)> callback) {
    text(name, "", help, std::move(callback))
        ->expected(0, -1)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->allow_extra_args();
  }
  CLI::Option* path(const std::string& name, Path& into, const std::string& help, const char* kind = "FILE") {
    return text(name, kind, help, [&into](const std::string& value) { into = value; });
  }
  void number(const std::string& name, std::optional<u64>& into, const std::string& help) {
    text(name, "N", help, [name, &into](const std::string& value) { into = number_for(name, value); });
  }
  void flag(const std::string& name, bool& into, const std::string& help) {
    command_.add_flag(name, into, help)->group(group);
  }
  /// Adds a flag that calls back each time that it is given, so that the last of two opposite flags wins.
  void action(const std::string& name, const std::string& help, std::function<void()> callback) {
    command_.add_flag_callback(name, std::move(callback), help)->trigger_on_parse()->group(group);
  }
  void request(ProgramRequest& into, const char* name, const char* help, const Catalog& catalog, bool required = true) {
    text(name, "", help, [&into](const std::string& value) { into.file = value; })->required(required);
    machine(into.machine, catalog.machine_ids(), catalog);
  }
  void machine(std::string& into, const std::string& help, const Catalog& catalog) {
    text("--machine", "ID", help, [&](const std::string& value) { into = catalog.machine(value).id; });
  }

  std::string group = "Options";

 private:
  CLI::App& command_;
};

void parse_clock(LaunchOptions& launch, const std::string& text) {
  launch.unpaced = text == "max";
  if (launch.unpaced) return;
  const std::optional<u64> clock = parse_number(text);
  if (!clock || *clock == 0 || *clock > fastest_clock) {
    throw Error("--clock needs 'max' or a number from 1 to {}, not '{}'", with_commas(fastest_clock), excerpt(text));
  }
  launch.request.options.clock = clock;
}

Peek parse_peek(const std::string& text) {
  const size_t colon = text.find(':');
  if (colon == std::string::npos) throw Error("--peek needs ADDRESS:COUNT, not '{}'", excerpt(text));
  return {number_for("--peek", text.substr(0, colon)), number_for("--peek", text.substr(colon + 1))};
}

Engine parse_engine(const std::string& text) {
  if (text == "auto") return Engine::Auto;
  if (text == "interpreter") return Engine::Interpreter;
  if (text == "jit") return Engine::Translator;
  throw Error("--engine needs auto, interpreter or jit, not '{}'", excerpt(text));
}

void add_setup_options(OptionList& add, LaunchOptions& launch) {
  Options& options = launch.request.options;
  add.text("--id", "NAME", "Keep the saved data under this name, wherever the game is", [&](const std::string& text) {
    if (!is_game_id(text)) throw Error("--id must be {}", game_id_rule);
    launch.request.id = text;
  });
  add.flag("--quirks", options.quirks, "Follow the author's emulator where it differs from the document");
  add.text("--clock", "HZ|max", "Steps a second", [&](const std::string& text) { parse_clock(launch, text); });
  add.text("--engine", "NAME", "auto, interpreter, or jit to translate all code at once",
           [&](const std::string& text) { options.engine = parse_engine(text); });
}

void add_input_options(OptionList& add, LaunchOptions& launch) {
  add.number("--max-steps", launch.max_steps, "Stop after N more steps");
  add.number("--max-frames", launch.max_frames, "Stop after N more frames");
  add.path("--input", launch.input, "Play an input script or a recording");
  add.path("--load-state", launch.load_state, "Start from a save state");
  add.texts("--peek", "ADDRESS:COUNT", "Add memory to the report",
            [&](const std::string& text) { launch.peeks.push_back(parse_peek(text)); });
}

void add_machine_options(OptionList& add, Options& options, const Catalog& catalog) {
  const auto only_for = [&](std::string_view option, std::string_view help) {
    const auto has_option = [&](const MachineType& type) { return type.has_option(option); };
    return fmt::format("{} ({})", help, catalog.machine_ids(has_option));
  };
  add.group = "For some machines";
  add.number("--memory", options.memory, only_for("memory", "Bytes of memory"));
  add.number("--entry", options.entry, only_for("entry", "Where execution starts"));
  add.number("--sp", options.sp, only_for("sp", "The stack pointer's first value"));
  add.path("--disk", options.disk, only_for("disk", "The disk, created if missing"));
  add.texts("--with", "FILE", only_for("with", "Read before the keyboard"),
            [&](const std::string& text) { options.with.emplace_back(text); });
  add.path("--files", options.files, only_for("files", "Where the guest may read and write"), "FOLDER");
}

[[noreturn]] void refuse_extra(const CLI::App& command, const std::string& argument) {
  if (!argument.starts_with('-'))
    throw Error("unexpected argument '{}'; see curio {} --help", excerpt(argument), command.get_name());
  SpellingSuggester spelling(argument.substr(0, argument.find('=')));
  for (const CLI::Option* option : command.get_options()) spelling.consider(option->get_name());
  const std::string hint = spelling.suggestion();
  throw Error("unknown option '{}'{}", excerpt(argument),
              hint.empty() ? fmt::format("; see curio {} --help", command.get_name()) : hint);
}

/// Adds the options for C. Call this after the main source has been added, since it adds the sources that follow.
void add_compiler_options(OptionList& add, COptions& options) {
  add.positionals("MORE.c", "More sources of a program in C", [&](const std::string& text) {
    // The sources include their headers themselves.
    if (!text.ends_with(".h")) options.more_sources.emplace_back(text);
  });
  const std::string group = std::exchange(add.group, "For C");
  add.texts("-D", "NAME=VALUE", "Define a macro",
            [&](const std::string& text) { options.definitions.push_back(text); });
  add.texts("-I", "FOLDER", "Look for headers there too",
            [&](const std::string& text) { options.include_folders.emplace_back(text); });
  add.text("-O", "0|g|2", "Optimise: -O2, or with --debug -Og, unless you say",
           [&](const std::string& text) {
             if (text != "0" && text != "g" && text != "2")
               throw Error("the levels of optimisation are -O0, -Og and -O2, not -O{}", excerpt(text));
             options.optimisation = text[0];
           })
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  add.action("--checks", "Stop at an index outside its array, or a wrong free; on with --debug",
             [&] { options.checks = true; });
  add.action("--no-checks", "Leave those checks out", [&] { options.checks = false; });
  add.group = group;
}

void check_compiler_options(const CLI::App& command, const ProgramRequest& request) {
  for (const Path& more : request.c.more_sources) {
    if (!may_compile(request) || !is_c_source(more)) refuse_extra(command, more.string());
  }
  for (const char* name : {"-D", "-I", "-O"}) {
    if (command.count(name) > 0 && !may_compile(request))
      throw Error("{}: {} is only for a source in C", request.file, name);
  }
}

constexpr const char* program_help =
    "A ROM, a source, a project's folder, a cartridge, or a bundled program as MACHINE/NAME";

void add_run_options(CLI::App& command, RunArguments& arguments, const Catalog& catalog) {
  LaunchOptions& launch = arguments.launch;
  OptionList add(command);
  add.request(launch.request, "FILE", program_help, catalog, false);
  add.flag("--headless", arguments.headless, "No window and no pacing; use standard input and output");
  add.flag("--keep-open", arguments.keep_open, "If FILE does not load, say so in the window instead of exiting");
  add_setup_options(add, launch);
  add.group = "Input and results";
  add_input_options(add, launch);
  add.path("--record", launch.record, "Write this run's input as a script");
  add.path("--save-state", launch.save_state, "Write a save state at the end");
  add.path("--screenshot", launch.screenshot, "Write the last picture as a PNG");
  add.path("--audio", launch.audio, "Write the sound as a WAV file");
  add.path("--report", launch.report, "Write the end state as JSON");
  add.group = "Debugging";
  add.flag("--debug", launch.debug, "Start paused, with the panels open");
  add.texts("--break", "WHERE", "Stop before an address, a label, a function or FILE:LINE",
            [&](const std::string& text) { launch.breaks.push_back(text); });
  add.path("--trace", launch.trace, "Write a line for each step");
  add.path("--profile", launch.profile, "Write where the steps went, as folded stacks for a flame graph");
  add_compiler_options(add, launch.request.c);
  add_machine_options(add, launch.request.options, catalog);
}

void add_export_options(CLI::App& command, ExportOptions& arguments, const Catalog& catalog) {
  OptionList add(command);
  add.request(arguments.launch.request, "PROGRAM", program_help, catalog);
  add.path("-o,--output", arguments.output, "NAME.html for a web page, or NAME.png for a cartridge")->required();
  add.text("--title", "TEXT", "In place of the project's title or the source's '; Title:'",
           [&](const std::string& text) { arguments.title = text; });
  add.flag("--no-sources", arguments.without_sources, "Leave the sources out of a cartridge");
  add.flag("--bare", arguments.is_bare, "A page with the picture alone, for embedding");
  add.flag("--no-rewind", arguments.without_rewind, "A page that cannot be rewound");
  add.path("--picture", arguments.picture_file, "A PNG for a cartridge's label");
  add_setup_options(add, arguments.launch);
  add.group = "What a page plays, or a label shows";
  add_input_options(add, arguments.launch);
  add_compiler_options(add, arguments.launch.request.c);
  add_machine_options(add, arguments.launch.request.options, catalog);
}

void add_new_options(CLI::App& command, NewArguments& arguments, const Catalog& catalog) {
  arguments.machine = catalog.usual_machine().id;
  OptionList add(command);
  add.path("FOLDER", arguments.folder, "Where it goes. No file there is replaced", "")->required();
  add.machine(arguments.machine, fmt::format("{} if you name none", arguments.machine), catalog);
  add.path("--from", arguments.cartridge, "Copy a cartridge's sources instead", "CARTRIDGE")->excludes("--machine");
  add.text("--language", "NAME", "asm or c; asm if you name none", [&](const std::string& name) {
    if (name != "asm" && name != "c") throw Error("--language needs asm or c, not '{}'", excerpt(name));
    arguments.language = name == "c" ? Language::C : Language::Assembly;
  });
}

}  // namespace

Subcommand parse_arguments(std::vector<std::string> arguments, const Catalog& catalog) {
  CLI::App app("Curio: a fantasy console for small hobby computers.", "curio");
  app.footer(examples)->require_subcommand(0, 1)->allow_extras();
  app.get_formatter()->column_width(26);
  app.set_version_flag("--version", "curio " CURIO_VERSION);

  RunArguments run;
  CLI::App& run_command = *app.add_subcommand("run", "Run a program; the word 'run' may be left out");
  add_run_options(run_command, run, catalog);

  AssembleArguments assemble;
  CLI::App& assemble_command = *app.add_subcommand("asm", "Assemble or compile a source into a ROM")->footer("");
  OptionList add(assemble_command);
  add.request(assemble.request, "SOURCE", "The source, or a project's folder", catalog);
  add.path("-o,--output", assemble.output, "The ROM to write", "ROM")->required();
  add.path("--listing", assemble.listing, "Write each line with its address and output, and the names");
  add_compiler_options(add, assemble.request.c);
  add.group = "For C";
  add.number("--memory", assemble.request.options.memory, "The bytes of memory that it will run with");

  DisassembleArguments disassemble;
  CLI::App& disassemble_command =
      *app.add_subcommand("disasm", "Print source that assembles to a ROM's bytes")->footer("");
  OptionList(disassemble_command).request(disassemble.request, "ROM", "The ROM", catalog);

  NewArguments new_game;
  CLI::App& new_command =
      *app.add_subcommand("new", "Write a small project to start from, and print its source's path")->footer("");
  add_new_options(new_command, new_game, catalog);

  ExportOptions exporting;
  CLI::App& export_command = *app.add_subcommand("export", "Write a program as a web page or a cartridge")->footer("");
  add_export_options(export_command, exporting, catalog);

  const CLI::App& list_command = *app.add_subcommand("list", "List the machines and the bundled programs")->footer("");

  CLI::App& lsp_command = *app.add_subcommand("lsp", "Be an editor's language server for assembly")->footer("");
  CLI::App& dap_command = *app.add_subcommand("dap", "Be an editor's debug adapter for assembly and C")->footer("");
  for (CLI::App* server : {&lsp_command, &dap_command}) server->add_flag("--stdio")->group("");  // Some editors add it.
  lsp_command.add_option("--clientProcessId")->group("");  // Likewise. The server ends with its input anyway.

  constexpr auto first_words = std::to_array<std::string_view>(
      {"run", "asm", "disasm", "new", "export", "list", "lsp", "dap", "--help", "-h", "--version"});
  if (arguments.empty() || std::ranges::count(first_words, arguments[0]) == 0)
    arguments.insert(arguments.begin(), "run");
  std::ranges::reverse(arguments);
  try {
    app.parse(arguments);
  } catch (const CLI::CallForHelp&) {
    if (!app.get_subcommands().empty()) return HelpText{app.help()};
    const std::string overview = app.footer("")->help();
    return HelpText{overview.substr(0, overview.find_last_not_of('\n') + 1) + "\n\n" + run_command.help("curio")};
  } catch (const CLI::CallForVersion& version) {
    return HelpText{std::string(version.what()) + '\n'};
  } catch (const CLI::ParseError& error) {
    throw Error("{}; see curio --help", error.what());
  }
  for (const std::string& extra : app.remaining(/*recurse=*/true)) {
    if (extra != "--") refuse_extra(*app.get_subcommands().at(0), extra);
  }

  check_compiler_options(run_command, run.launch.request);
  check_compiler_options(assemble_command, assemble.request);
  check_compiler_options(export_command, exporting.launch.request);
  if (run.launch.debug && run_command.count("-O") == 0) run.launch.request.c.optimisation = 'g';
  if (run.launch.debug && run_command.count("--no-checks") == 0) run.launch.request.c.checks = true;
  if (assemble.request.options.memory && !may_compile(assemble.request))
    throw Error("{}: --memory is only for a source in C, or for running", assemble.request.file);

  if (assemble_command.parsed()) return assemble;
  if (disassemble_command.parsed()) return disassemble;
  if (new_command.parsed()) return new_game;
  if (export_command.parsed()) return exporting;
  if (list_command.parsed()) return ListArguments{};
  if (lsp_command.parsed()) return LanguageServerArguments{};
  if (dap_command.parsed()) return DebugAdapterArguments{};
  const size_t given = run_command.count_all() - 1 - run_command.count("--keep-open");
  if (run.launch.request.file.empty() && given > 0)
    throw Error("name a program to run; 'curio list' shows the bundled ones");
  if (run.headless && run.launch.debug)
    throw Error("--debug needs the window; with --headless, use --break or --trace");
  return run;
}

}  // namespace curio
