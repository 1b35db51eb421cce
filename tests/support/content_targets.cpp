#include "tests/support/content_targets.hpp"

#include "engine/base/entries.hpp"
#include "engine/toolchain/content/palette_text.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/rig.hpp"

namespace curio {
namespace {

/// A Host in which any .tmx file is a map with the tiles of one PNG, and any other file is that PNG.
class OnePicture final : public Host {
 public:
  explicit OnePicture(std::string_view png) : png_(png) {}

  bool has_file(const Path& path) const override { return path.extension() == ".png" || path.extension() == ".tmx"; }
  std::string read(const Path& path, size_t /*limit*/, bool /*streams*/) const override {
    if (path.extension() != ".tmx") return std::string(png_);
    return R"(<map orientation="orthogonal" width="1" height="1" tilewidth="2" tileheight="2">
        <tileset firstgid="1" tilewidth="2" tileheight="2"><image source="a.png" trans="ff0000"/></tileset>
        <layer name="a b"><data encoding="csv">1</data></layer><objectgroup><object name="c"/></objectgroup></map>)";
  }

 private:
  std::string_view png_;
};

/// The input is a source, a zero byte, and a PNG.
void fuzz_content(std::string_view bytes) {
  const std::string_view source = take_until(bytes, std::string_view("\0", 1));
  // Large pictures, and the repeats that the target `assembler` has, only take longer.
  constexpr size_t width_at = 16;
  const auto is_slow = [&](size_t at) {
    return bytes.size() >= at + 4 && swap_bytes(load<u32>(&bytes[at])) - 256 <= largest_png_side - 256U;
  };
  if (is_slow(width_at) || is_slow(width_at + 4) || lower_case(source).find(".rept") != std::string::npos) return;
  const Assembly assembly =
      assemble(test_catalog().machine("kram"), {"fuzz.asm", "fuzz.asm", decode_text(source)}, {}, OnePicture(bytes));
  demand(assembly.errors.empty() != assembly.rom.empty(), "there must be errors or a ROM");
}

/// Returns a PNG of 2x2 pixels. It is stored rather than compressed, and nothing reads its checksums, so
/// any byte can be changed.
std::string plain_png(char colour_type, const std::string& rows, const std::string& more) {
  std::string png(png_signature);
  const auto add = [&](std::string_view type, const std::string& contents) {
    put(png, swap_bytes(static_cast<u32>(contents.size())));
    png.append(type).append(contents).append("sum.");
  };
  add("IHDR", {0, 0, 0, 2, 0, 0, 0, 2, 8, colour_type, 0, 0, 0});
  if (!more.empty()) add("PLTE", more);
  if (!more.empty()) add("tRNS", "\1");
  std::string stored = "\x78\1\1";
  put(stored, static_cast<u16>(rows.size()));
  put(stored, static_cast<u16>(~rows.size()));
  add("IDAT", stored + rows + "sum.");
  add("IEND", "");
  return png;
}

std::vector<std::string> content_seeds() {
  const std::string pictures =
      std::string("p: .palette \"a.png\"\ns: .sheet \"a.png\", 1, 2, 0\nm: .map \"a.tmx\"\n.byte m.c.x, s.count\n") +
      '\0';
  return {pictures + plain_png(3, {0, 0, 1, 0, 2, 1}, "redgrnblu"),
          pictures + plain_png(6,
                               "\1reds\1\1\1\xFF\4grn\xFF"
                               "bluz",
                               ""),
          "CURIO_EDITION = 2\nb: .blank_sheet 3, 2, 7\n" + pictures + plain_png(3, {0, 0, 1, 0, 2, 1}, "redgrnblu"),
          ".tune \"tempo=90 beats=3 saw duty=3 (c#5/8. r (-)x1)x2 |\"\n.notes \"bb3/12\"\n.voice \"slide=-4 g\"\n"};
}

void fuzz_palette(std::string_view bytes) {
  for (const char* name : {"a.hex", "a.gpl"})
    unless_refused([&] { demand(read_palette_text(name, bytes).size() - 1 < 256, "a palette has 1 to 256 colours"); });
}

std::vector<std::string> palette_seeds() {
  return {"; two\r\n1a2b3c\r\n#FFEE00\r\n", "GIMP Palette\nName: Two\n#\n 26  43  60\tdusk\n255 238 0\n"};
}

}  // namespace

FuzzTarget palette_target() { return {"palette", fuzz_palette, palette_seeds}; }
FuzzTarget content_target() { return {"content", fuzz_content, content_seeds}; }

}  // namespace curio
