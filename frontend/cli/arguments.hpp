#pragma once

#include <span>
#include <string>
#include <variant>

#include "engine/programs/exporting/exporting.hpp"

namespace curio {

struct RunCall {
  LaunchOptions launch;  ///< Without a file, it opens the launcher.
  bool headless = false;
  bool keep_open = false;
};

struct AssembleCall {
  ProgramRequest request;
  Path output;
  Path listing;
};

struct DisassembleCall {
  ProgramRequest request;
};

struct NewCall {
  Path folder;
  std::string machine;
  Path cartridge;
  Language language = Language::Assembly;
};

struct ListCall {};
struct LanguageServerCall {};
struct DebugAdapterCall {};

/// Help or the version.
struct PrintCall {
  std::string text;
};

using Call = std::variant<RunCall, AssembleCall, DisassembleCall, NewCall, ExportOptions, ListCall, LanguageServerCall,
                          DebugAdapterCall, PrintCall>;

/// Takes the arguments after the program's name. Throws an Error for a wrong call.
Call parse_arguments(std::vector<std::string> arguments, const Catalog& catalog);

}  // namespace curio
