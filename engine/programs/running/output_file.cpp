#include "engine/programs/running/output_file.hpp"

#include "engine/hardware/card/screen.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/formats/page.hpp"

namespace curio {
namespace {

/// The suffixes of code, maps, projects and web pages, and then those of pictures.
constexpr std::string_view source_and_picture_suffixes =
    " .c .cc .cpp .cxx .h .hh .hpp .hxx .inc .asm .s .vs .rm .tmx .tsx .tmj .tsj .tx .tj .toml .html .htm"
    " .png .curio .gif .jpg .jpeg .bmp .webp .svg .ase .aseprite .xcf .kra .psd ";

bool names_source_or_picture(const Path& file) {
  return source_and_picture_suffixes.find(fmt::format(" {} ", lower_case_suffix(file))) != std::string_view::npos;
}

bool is_from_tiled(std::string_view json) { return decode_text(json).find(R"("tilewidth")") != std::string::npos; }

/// A screenshot is a plain PNG like any artwork, but only Curio's encoder gives the very same bytes again.
bool is_screenshot(std::string_view bytes) {
  try {
    return bytes.size() <= 8 * CardScreen::largest.area() && encode_png(decode_png(bytes)) == bytes;
  } catch (const Error&) {
    return false;
  }
}

bool is_of_kind(std::string_view bytes, OutputKind kind) {
  switch (kind) {
    case OutputKind::Screenshot: return is_screenshot(bytes);
    case OutputKind::Cartridge: return holds_cartridge(bytes);
    case OutputKind::Page: return is_exported_page(bytes);
    default: return false;
  }
}

}  // namespace

std::optional<std::string> OutputFile::back_up_old_file() const {
  const Path target = link_target(path_);
  if (is_stream(path_) || !is_file(target)) return std::nullopt;
  const bool is_protected = names_source_or_picture(path_) || names_source_or_picture(target);
  if (!is_protected && lower_case_suffix(target) != ".json") return std::nullopt;
  const std::string old = read_file(target, 1024 * mebibyte);
  // Reports end in .json, and so may Tiled's maps and tile sets, so only the contents can tell.
  if (!is_protected && !is_from_tiled(old)) return std::nullopt;
  if (old.empty() || is_of_kind(old, kind_)) return std::nullopt;
  const Path copy = unused_path(target, ".bak");
  write_backup(target, copy, old);
  return fmt::format("{} held something else, which is kept as {}", path_.string(), copy.string());
}

std::optional<std::string> OutputFile::commit(Durability durability) {
  std::optional<std::string> notice = back_up_old_file();
  file_.commit(durability);
  return notice;
}

std::optional<std::string> write_output(const Path& path, std::string_view bytes, OutputKind kind,
                                        Durability durability) {
  OutputFile file(path, kind);
  file.append(bytes);
  return file.commit(durability);
}

}  // namespace curio
