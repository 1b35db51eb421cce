#pragma once

#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// One call of `curio export`.
struct ExportOptions {
  /// The program and its options. Its state, script and limits say where a page starts, or what a label shows.
  LaunchOptions launch;
  Path output{};  ///< Its ending tells a page from a cartridge.
  std::string title{};
  bool without_sources = false;
  bool without_rewind = false;
  bool is_bare = false;
  std::string gallery{};  ///< As in a PageSetup.
  // Either of these takes the place of the picture that running the game gives a label.
  Path picture_file{};
  std::optional<Bitmap> picture{};
  /// The launch's program, if the caller has it and a compiler would take a while.
  std::shared_ptr<const Program> compiled{};
};

bool is_page_name(const Path& file);

/// From the source's `; Title:`, or else the file's name.
std::string title_for_sharing(const Program& program);

/// The program as it would run on another computer. Throws if it cannot.
Game game_of(const Program& program);

/// What the user should know of an export.
struct ExportResult {
  std::string warnings;  ///< Ready to print.
  std::vector<std::string> notices;
};

/// Writes the page or the cartridge, whole or not at all, or throws.
ExportResult export_program(const Catalog& catalog, const ExportOptions& order);

}  // namespace curio
