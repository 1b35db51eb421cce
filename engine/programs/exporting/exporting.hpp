// `curio export`: writes a program as a web page or a cartridge.
#pragma once

#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// The options of one export.
struct ExportOptions {
  /// The program and its options. Its state, script and limits say where a page starts, or what a label shows.
  LaunchOptions launch;
  Path output{};  ///< The file to write. Its suffix tells a page from a cartridge.
  std::string title{};
  bool without_sources = false;
  bool without_rewind = false;
  bool is_bare = false;   ///< Whether the page has the picture alone, for embedding.
  std::string gallery{};  ///< The address of a page to link back to, if any.
  // Either of these two gives the label its picture, which otherwise comes from running the game.
  Path picture_file{};
  std::optional<Bitmap> picture{};
  /// The program that `launch` names, if the caller has it already and compiling it again would take a while.
  std::shared_ptr<const Program> compiled{};
};

bool is_page_name(const Path& file);

/// Returns the program as it would run on another computer. Throws if it cannot run there.
Game game_from_program(const Program& program);

/// What the user should know of an export.
struct ExportResult {
  std::string warnings;  ///< The warnings from building the program, ready to print.
  std::vector<std::string> notices;
};

/// Writes the page or the cartridge, whole or not at all, or throws.
ExportResult export_program(const Catalog& catalog, const ExportOptions& options);

}  // namespace curio
