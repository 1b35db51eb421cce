#include "engine/translate/wasm/module.hpp"

namespace curio::wasm {
namespace {

using namespace std::string_view_literals;

enum class Section : u8 { Custom, Types, Imports, Functions, Elements = 9, Bodies };

constexpr std::string_view magic_and_version = "\0asm\1\0\0\0"sv;
/// One line for each Signature: a mark, the count and the types of the parameters, and those of the results.
constexpr std::string_view signatures =
    "\3"
    "\x60\1\x7F\1\x7F"
    "\x60\2\x7F\x7F\1\x7F"
    "\x60\3\x7F\x7E\x7E\1\x7E"sv;
/// A memory and a table of functions, each of any size.
constexpr std::string_view imports =
    "\2"
    "\3env\6memory\2\0\0"
    "\3env\5table\1\x70\0\0"sv;
constexpr std::string_view name_of_hints = "metadata.code.branch_hint";

void put_with_size(std::string& bytes, std::string_view contents) {
  put_unsigned(bytes, contents.size());
  bytes += contents;
}

/// Returns a vector as the format has it: the count of its items, and then the items.
std::string counted(size_t count, std::string_view items) {
  std::string bytes;
  put_unsigned(bytes, count);
  return bytes += items;
}

}  // namespace

void Module::add(std::span<const Type> locals, const Code& prologue, const Code& body) {
  std::string function;
  put_unsigned(function, locals.size());
  for (const Type type : locals) function += {1, static_cast<char>(type)};
  function += prologue.bytes;

  put_unsigned(hints_, function_count_++);
  put_unsigned(hints_, body.hints.size());
  for (const auto& [offset, likelihood] : body.hints) {
    put_unsigned(hints_, function.size() + offset);
    hints_ += {1, static_cast<char>(likelihood)};
  }
  put_with_size(bodies_, function += body.bytes);
}

std::string Module::bytes(u32 first_slot) const {
  Code elements;
  elements.bytes = "\1\0"sv;  // One segment, for the only table.
  elements.constant(first_slot);
  elements.put(Instruction::End);
  put_unsigned(elements.bytes, function_count_);
  for (u32 index = 0; index < function_count_; ++index) put_unsigned(elements.bytes, index);

  std::string whole(magic_and_version);
  const auto put_section = [&](Section section, std::string_view contents) {
    whole += static_cast<char>(section);
    put_with_size(whole, contents);
  };
  put_section(Section::Types, signatures);
  put_section(Section::Imports, imports);
  put_section(Section::Functions,
              counted(function_count_, std::string(function_count_, static_cast<char>(Signature::Block))));
  put_section(Section::Elements, elements.bytes);
  put_section(Section::Custom, counted(name_of_hints.size(), name_of_hints) + counted(function_count_, hints_));
  put_section(Section::Bodies, counted(function_count_, bodies_));
  return whole;
}

}  // namespace curio::wasm
