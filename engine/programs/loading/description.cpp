#include "engine/programs/loading/description.hpp"

#include <algorithm>

#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/loading/new_game.hpp"
#include "engine/programs/loading/project_loading.hpp"
#include "engine/programs/loading/source_heading.hpp"

namespace curio {
namespace {

/// Returns the source with `main`, wherever it stood on the command line, or else the first source, or else null.
const SourceFile* main_source_of(const Program& program) {
  if (!program.map) return nullptr;
  const auto main = program.map->declarations.find("main");
  const bool is_found = program.map->c && main != program.map->declarations.end();
  return &program.map->files[is_found ? main->second.source.file : 0];
}

/// Returns a comment at the top of the main source, or else at the top of the first source.
std::string heading_of(const Program& program, std::string_view name) {
  if (program.bundled != nullptr) return heading_in(program.bundled->source, name);
  if (!program.map) return "";
  const std::string text = heading_in(main_source_of(program)->text, name);
  return text.empty() ? heading_in(program.map->files[0].text, name) : text;
}

std::string text_of(const Program& program, std::string ProjectKeys::*key, std::string BundledProgram::*field,
                    std::string_view heading) {
  std::string text = program.project ? program.project->keys.*key : "";
  if (program.bundled != nullptr) text = program.bundled->*field;
  if (text.empty()) text = heading_of(program, heading);
  std::ranges::replace(text, '\n', ' ');  // TOML allows texts of several lines.
  return text;
}

}  // namespace

std::optional<std::string> folder_that_names(const Path& file) {
  const std::string name = short_name_of(file);
  const bool is_source = is_c_source(file) || lower_case_suffix(file) == ".asm";
  if (!is_source || (name != "main" && name != new_game_stem)) return std::nullopt;
  const std::string folder = name_of_folder(folder_of(file));
  return folder.empty() ? std::nullopt : std::optional(folder);
}

std::string title_for_sharing(const Program& program) {
  if (program.cartridge) return program.cartridge->game.title;
  std::string title = text_of(program, &ProjectKeys::title, &BundledProgram::title, "Title");
  if (title.empty() && program.project) title = folder_name_of(*program.project);
  const Path file = program.map ? main_source_of(program)->path : Path(program.request.file);
  if (title.empty()) title = folder_that_names(file).value_or(short_name_of(file));
  return to_caption(title, longest_game_title);
}

std::string name_to_show(const Program& program) {
  if (program.is_folder()) return title_for_sharing(program);
  const std::optional<std::string> folder =
      program.sources.empty() ? std::nullopt : folder_that_names(program.request.file);
  return folder ? fmt::format("{}/{}", *folder, program.title()) : program.title();
}

void fill_in_description(Game& game, const Program& program) {
  const auto caption = [](const std::string& text) { return to_caption(text, longest_description); };
  game.title = title_for_sharing(program);
  game.about = caption(text_of(program, &ProjectKeys::about, &BundledProgram::about, "About"));
  game.controls = caption(text_of(program, &ProjectKeys::controls, &BundledProgram::controls, "Controls"));
  game.touch_controls = caption(heading_of(program, "Touch controls"));
  game.touch_buttons = caption(heading_of(program, "Touch buttons"));
}

}  // namespace curio
