#include "engine/toolchain/assembly/editions.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

bool has_definition(std::string_view source, std::string_view name, NameKind kind) {
  while (!source.empty()) {
    std::string_view line = take_until(source, "\n");
    const std::string_view first = take_until(line, " ");
    if (kind == NameKind::Macro && first == ".macro" && take_until(line, " ") == lower_case(name)) return true;
    if (kind == NameKind::Constant && first == name && trim(line).starts_with('=')) return true;
  }
  return false;
}

}  // namespace

std::string edition_error(std::string_view name) {
  return fmt::format(
      "'{}' needs edition 2; write CURIO_EDITION = 2 above .include \"game\", or edition = 2 in curio.toml", name);
}

std::string edition_error_for(std::string_view name, NameKind kind, const Library& library) {
  const auto defines_it = [&](const EmbeddedFile& file) {
    return file.name.starts_with("card/edition2/") && has_definition(file.bytes, name, kind);
  };
  if (!find_embedded(library.files, library.folder + "/game.asm") || std::ranges::none_of(library.files, defines_it))
    return "";
  return edition_error(name);
}

}  // namespace curio
