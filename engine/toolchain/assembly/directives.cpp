#include "engine/toolchain/assembly/directives.hpp"

#include "engine/base/picture.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

i64 address_space_of(const Statement& statement) { return statement.type.dialect->address_space; }

void set_origin(Statement& statement, Sources& /*sources*/) {
  statement.output.here() = static_cast<u32>(statement.known("an address", 0, address_space_of(statement)));
}

template <size_t section>
void enter_section(Statement& statement, Sources& sources) {
  statement.output.section = section;
  if (statement.more()) set_origin(statement, sources);
}

void reserve_space(Statement& statement, Sources& /*sources*/) {
  statement.output.advance(static_cast<u64>(statement.known("a count", 0, address_space_of(statement))),
                           /*reserved=*/true);
}

void align(Statement& statement, Sources& /*sources*/) {
  const auto step = static_cast<u32>(statement.known("a size", 1, address_space_of(statement)));
  statement.output.advance((step - statement.output.here() % step) % step, /*reserved=*/true);
}

void fill_space(Statement& statement, Sources& /*sources*/) {
  const Unit unit = statement.type.unit;
  const auto count = static_cast<u32>(statement.known("a count", 0, address_space_of(statement)));
  const i64 least = unit == Unit::Bit ? 0 : Slot::of("", 1, bits_in(unit)).least;
  const auto value = static_cast<u32>(statement.more() ? statement.known("a value", least, largest_value(unit)) : 0);
  const u32 first = statement.output.advance(count);
  for (u32 i = 0; value != 0 && i < count; ++i) statement.output.put(first + i, 1, false, value);
}

void set_size(Statement& statement, Sources& /*sources*/) {
  statement.output.size = static_cast<u32>(statement.known("a size", 1, address_space_of(statement)));
  statement.output.size_statement = statement.output.current;
}

void emit_string(Statement& statement, Sources& /*sources*/) {
  emit_list(statement, statement.byte_slot());
  statement.emit_byte(0);
}

void include_binary(Statement& statement, Sources& sources) {
  const Tokens name = statement.peek();
  const std::string path = statement.quoted("a file name");
  const std::string bytes = sources.read_binary(path, place_of(name), statement.type.largest_rom);
  const auto size = static_cast<i64>(bytes.size());
  const i64 offset = statement.more() ? statement.known("an offset", 0, size) : 0;
  const i64 count = statement.more() ? statement.known("a count", 0, size - offset) : size - offset;
  const u32 units = statement.byte_slot().units;
  u32 address = statement.output.advance(static_cast<u64>(count) * units);
  for (const char byte : std::string_view(bytes).substr(static_cast<size_t>(offset), static_cast<size_t>(count))) {
    statement.output.put(std::exchange(address, address + units), units, false, static_cast<u8>(byte));
  }
}

void include_image(Statement& statement, Sources& sources) {
  const Tokens name = statement.peek();
  const std::string path = statement.quoted("a file name");
  const bool one_bit = statement.type.unit == Unit::Bit;
  const i64 last_colour = one_bit ? 1 : 255;
  const auto clear = static_cast<u32>(statement.more() ? statement.known("a colour", 0, last_colour) : 0);
  const std::string png = sources.read_binary(path, place_of(name), 64 * mebibyte);
  const Bitmap bitmap = with_errors_at(place_of(name), path, [&] { return decode_png(png); });
  u32 address = statement.output.advance(bitmap.pixels.size());
  for (const Colour colour : bitmap.pixels) {
    const bool bright = 30 * colour.red + 59 * colour.green + 11 * colour.blue >= 100 * 128;
    const u32 opaque = one_bit ? static_cast<u32>(bright) : to_rgb332(colour);
    statement.output.put(address++, 1, false, colour.alpha < 128 ? clear : opaque);
  }
  statement.symbols.define_implied(".width", bitmap.size.width, statement.place());
  statement.symbols.define_implied(".height", bitmap.size.height, statement.place());
}

void name_address(Statement& statement, Sources& /*sources*/) {
  statement.symbols.define_label(statement.name(), statement.output.here());
}

void set_variable(Statement& statement, Sources& /*sources*/) {
  const Token& name = statement.name();
  statement.symbols.set_variable(name, statement.symbols.value(statement.remainder("a value")));
}

Place take_error_place(Statement& statement) { return place_of(statement.operand("what to point at")); }

void raise_error(Statement& statement, Sources& /*sources*/) {
  const std::string message = statement.quoted("a message");
  throw SourceError(statement.more() ? take_error_place(statement) : statement.place(), "{}", message);
}

void assert_true(Statement& statement, Sources& sources) {
  Expression condition = statement.value(statement.operand("a condition"));
  const std::string message = statement.more() ? statement.quoted("a message") : "";
  const bool has_place = statement.more();
  if (has_place) condition.place = take_error_place(statement);
  if (constexpr std::string_view mark = "warning: "; message.starts_with(mark))
    return statement.output.warn_later(std::move(condition), message.substr(mark.size()));
  const bool explains = !message.empty() && (has_place || sources.file_at(statement.place()).is_library);
  const std::string generic = "assertion failed" + (message.empty() ? "" : ": " + message);
  statement.output.check_later(std::move(condition), explains ? message : generic);
}

}  // namespace

void emit_list(Statement& statement, const Slot& slot) {
  do {
    const Tokens tokens = statement.peek();
    if (tokens.size() != 1 || tokens[0].kind != Token::Kind::Quoted) {
      statement.emit(slot);
      continue;
    }
    for (const char byte : statement.quoted("text")) {
      statement.output.put(statement.output.advance(slot.units), slot.units, slot.big_endian, static_cast<u8>(byte));
    }
  } while (statement.more() && !statement.rest[0].is(","));
}

std::vector<Directive> directives_for(const Dialect& dialect) {
  std::vector<Directive> directives{
      {".org", set_origin},
      {".space", reserve_space},
      {".align", align},
      {".fill", fill_space},
      {".size", set_size},
      {".byte", [](Statement& statement, Sources&) { emit_list(statement, statement.byte_slot()); }},
      {".word", [](Statement& statement, Sources&) { emit_list(statement, statement.word_slot()); }},
      {".string", emit_string},
      {".incbin", include_binary},
      {".image", include_image},
      {".label", name_address},
      {".set", set_variable},
      {".error", raise_error},
      {".assert", assert_true},
  };
  if (dialect.data_address)
    directives.insert(directives.end(), {{".text", enter_section<0>}, {".data", enter_section<1>}});
  if (dialect.is_reversed != nullptr) {
    directives.push_back({".bigendian", [](Statement& statement, Sources&) { statement.output.reversed = true; }});
  }
  return directives;
}

}  // namespace curio
