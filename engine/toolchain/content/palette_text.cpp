#include "engine/toolchain/content/palette_text.hpp"

#include "engine/base/text.hpp"

namespace curio {
namespace {

bool has_extension(const Path& file, std::string_view extension) {
  return lower_case(file.extension().string()) == extension;
}

/// Returns nothing for a comment.
std::optional<Colour> hex_colour(std::string_view line) {
  if (line.starts_with(';')) return std::nullopt;
  const std::string_view digits = line.substr(line.starts_with('#') ? 1 : 0);
  const std::optional<u64> code = parse_digits(digits, 16);
  if (digits.size() != 6 || !code) throw Error("expected a colour of six hex digits, as in 1a2b3c");
  return colour_of(static_cast<u32>(*code));
}

/// Returns nothing for a comment or a heading. What follows the three numbers is a name, or Aseprite's opacity.
std::optional<Colour> gimp_colour(std::string_view line) {
  for (const std::string_view start : {"#", "GIMP Palette", "Name:", "Columns:", "Channels:"}) {
    if (line.starts_with(start)) return std::nullopt;
  }
  Colour colour;
  for (u8* const part : {&colour.red, &colour.green, &colour.blue}) {
    const std::optional<u64> number = parse_digits(take_until(line, " \t"), 10);
    if (!number || *number > 255) throw Error("expected red, green and blue, each from 0 to 255");
    *part = static_cast<u8>(*number);
    line = trim(line);
  }
  return colour;
}

}  // namespace

bool is_palette_text(const Path& file) { return has_extension(file, ".hex") || has_extension(file, ".gpl"); }

std::vector<Colour> read_palette_text(const Path& file, std::string_view bytes) {
  const auto colour_in = has_extension(file, ".hex") ? hex_colour : gimp_colour;
  const std::string text = decode_text(bytes);
  std::vector<Colour> colours;
  std::string_view rest = text;
  for (size_t number = 1; !rest.empty(); ++number) {
    const std::string_view line = trim(take_until(rest, "\n"));
    try {
      if (const std::optional<Colour> colour = line.empty() ? std::nullopt : colour_in(line))
        colours.push_back(*colour);
    } catch (const Error& error) {
      throw Error("line {}: {}, not '{}'", number, error.what(), excerpt(line));
    }
    if (colours.size() > std::tuple_size_v<Palette>) throw Error("line {}: a palette has at most 256 colours", number);
  }
  if (colours.empty()) throw Error("the palette has no colours");
  return colours;
}

}  // namespace curio
