// The files that the build puts inside the binary: fonts, libraries, sources and the bundled programs.
#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace curio {

/// A file that the build put into the binary (see cmake/embed.cmake).
struct EmbeddedFile {
  std::string_view name;
  std::string_view bytes;
};

using EmbeddedFolder = std::span<const EmbeddedFile>;

/// The pictures in assets/.
EmbeddedFolder embedded_assets();

/// The sources in roms/.
EmbeddedFolder embedded_sources();
/// The ROMs and thumbnails that the build made from them.
EmbeddedFolder embedded_bundle();

inline std::optional<std::string_view> find_embedded(EmbeddedFolder folder, std::string_view name) {
  for (const EmbeddedFile& file : folder) {
    if (file.name == name) return file.bytes;
  }
  return std::nullopt;
}

}  // namespace curio
