#include "engine/run/output_file.hpp"

#include "engine/card/screen.hpp"
#include "engine/share/cartridge.hpp"
#include "engine/share/page.hpp"

namespace curio {
namespace {

/// Code, maps, projects and web pages, and then pictures.
constexpr std::string_view endings_of_work =
    " .c .cc .cpp .cxx .h .hh .hpp .hxx .inc .asm .s .vs .rm .tmx .tsx .tmj .tsj .tx .toml .html .htm"
    " .png .curio .gif .jpg .jpeg .bmp .webp .svg .ase .aseprite .xcf .kra .psd ";

std::string ending_of(const Path& file) { return lower_case(file.extension().string()); }

bool is_named_as_work(const Path& file) {
  return endings_of_work.find(fmt::format(" {} ", ending_of(file))) != std::string_view::npos;
}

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

std::optional<std::string> OutputFile::keep_old_file() const {
  const Path target = link_target(path_);
  const bool is_work = is_named_as_work(path_) || is_named_as_work(target);
  if (is_stream(path_) || !is_file(target) || !(is_work || ending_of(target) == ".json")) return std::nullopt;
  const std::string old = read_file(target, 1024 * mebibyte);
  // Reports end in .json, and so may Tiled's maps and tile sets.
  const bool is_from_tiled = decode_text(is_work ? "" : old).find(R"("tilewidth")") != std::string::npos;
  if (old.empty() || !(is_work || is_from_tiled) || is_of_kind(old, kind_)) return std::nullopt;
  const Path copy = unused_path(target, ".bak");
  write_backup(target, copy, old);
  return fmt::format("{} held something else, which is kept as {}", path_.string(), copy.string());
}

std::optional<std::string> OutputFile::commit(Value value) {
  std::optional<std::string> notice = keep_old_file();
  file_.commit(value);
  return notice;
}

std::optional<std::string> write_output(const Path& path, std::string_view bytes, OutputKind kind, Value value) {
  OutputFile file(path, kind);
  file.append(bytes);
  return file.commit(value);
}

}  // namespace curio
