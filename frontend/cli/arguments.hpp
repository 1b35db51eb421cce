// Parses the command line into the arguments of one subcommand. All of the options are declared in arguments.cpp.
#pragma once

#include <span>
#include <string>
#include <variant>

#include "engine/programs/exporting/exporting.hpp"
#include "engine/programs/loading/new_game.hpp"

namespace curio {

struct RunArguments {
  LaunchOptions launch;  ///< If this names no file, the launcher opens.
  bool headless = false;
  bool keep_open = false;
};

struct AssembleArguments {
  ProgramRequest request;
  Path output;
  Path listing;
};

struct DisassembleArguments {
  ProgramRequest request;
};

struct NewArguments {
  Path folder;
  std::string machine;
  Path cartridge;
  Language language = Language::Assembly;
};

struct ListArguments {};
struct LanguageServerArguments {};
struct DebugAdapterArguments {};

/// The text that --help or --version prints.
struct HelpText {
  std::string text;
};

using Subcommand = std::variant<RunArguments, AssembleArguments, DisassembleArguments, NewArguments, ExportOptions,
                                ListArguments, LanguageServerArguments, DebugAdapterArguments, HelpText>;

/// Parses the arguments that follow the program's name. Throws an Error if they are wrong.
Subcommand parse_arguments(std::vector<std::string> arguments, const Catalog& catalog);

}  // namespace curio
