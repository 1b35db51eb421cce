#include "engine/debug/c/value_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

class ValueWriter {
 public:
  ValueWriter(const CallStack& stack, size_t room) : stack_(stack), room_(room) {}

  void write(const Value& value) {
    using enum Type::Kind;
    try {
      if (std::ranges::count(value.pieces, Piece::Kind::Lost, &Piece::kind) == std::ssize(value.pieces))
        value.refuse_as_lost();
      switch (value.type.kind()) {
        case Float: return write_float(value);
        case Pointer: return write_pointer(value);
        case Array:
          if (value.type.target().is_character() && is_text(value)) return write_string(value, value.type.count());
          return write_parts(value);
        case Record: return write_parts(value);
        case Void:
        case Function: return append(value.type.name());
        default: return write_integer(value);
      }
    } catch (const Error& error) {
      text += fmt::format("<{}>", error.what());
    }
  }

  std::string text;

 private:
  void append(std::string_view more) { text += more; }

  static std::string escaped(char letter, char quote) {
    constexpr std::string_view special("\n\t\r\0\\", 5);
    if (special.find(letter) != std::string_view::npos) return {'\\', "ntr0\\"[special.find(letter)]};
    return letter == quote ? std::string{'\\', letter} : std::string(1, letter);
  }

  void write_integer(const Value& value) {
    const i64 number = value.integer(stack_);
    for (const Type::Member& name : value.type.members()) {
      if (static_cast<u32>(name.value) == static_cast<u32>(number)) return append(name.name);
    }
    if (value.type.is(Type::Kind::Boolean) && number <= 1) return append(number != 0 ? "true" : "false");
    text += value.type.is_signed() ? std::to_string(number) : std::to_string(static_cast<u64>(number));
    if (value.type.name() == "char" && number >= ' ' && number <= '~')
      text += fmt::format(" '{}'", escaped(static_cast<char>(number), '\''));
  }

  void write_float(const Value& value) {
    const double number = value.real(stack_);
    text += value.type.size() == 4 ? fmt::format("{}", static_cast<float>(number)) : fmt::format("{}", number);
  }

  void write_pointer(const Value& value) {
    const auto address = static_cast<u32>(value.integer(stack_));
    if (address == 0) return append("NULL");
    text += fmt::format("{:#x}", address);
    const ValueType target = value.type.target();
    if (target.name() == "char") {
      text += ' ';
      return write_string(Value::in_memory(value.type, address), none);
    }
    const auto label = stack_.map.labels.find(
        target.is(Type::Kind::Function) ? stack_.info.layout.address_of(address).value_or(0) : address);
    if (label != stack_.map.labels.end()) text += fmt::format(" <{}>", label->second);
  }

  /// An array of plain char is text, unless it starts with a control character. Bytes of other types are numbers.
  bool is_text(const Value& array) const {
    if (array.type.target().name() != "char" || array.type.count() == 0) return false;
    const i64 first = array.item(0).integer(stack_);
    return first <= 0 || first >= ' ' || first == '\n' || first == '\t';
  }

  void write_string(const Value& start, u32 most) {
    std::string letters;
    u32 index = 0;
    for (; index < most && index < room_; ++index) {
      const auto letter = static_cast<char>(start.item(index).integer(stack_));
      if (letter == 0) break;
      letters += escaped(letter, '"');
    }
    text += fmt::format("\"{}\"{}", letters, index == room_ && index < most ? "..." : "");
  }

  void write_parts(const Value& value) {
    if (value.type.is(Type::Kind::Array) && value.type.count() == 0) throw Error("its length is not known");
    text += '{';
    const size_t count = part_count(value, stack_);
    for (size_t index = 0; index < count; ++index) {
      if (index > 0) text += ", ";
      if (text.size() >= room_) return append("...}");
      const NamedValue part = part_of(value, index, stack_);
      if (value.type.is(Type::Kind::Record) && !part.name.empty()) text += part.name + " = ";
      write(part.value);
    }
    text += '}';
  }

  const CallStack& stack_;
  size_t room_;
};

}  // namespace

std::string text_of(const Value& value, const CallStack& stack, size_t room) {
  ValueWriter writer(stack, room);
  writer.write(value);
  return printable(writer.text);
}

std::string expression_of(const std::string& parent, const Value& whole, const std::string& part) {
  if (part == "*") return "(*" + parent + ')';
  if (part.empty() || part.starts_with('[')) return parent + part;
  return parent + (whole.type.is(Type::Kind::Pointer) ? "->" : ".") + part;
}

std::string text_of(const Frame& frame, CallStack& stack) {
  constexpr size_t room = 30;
  std::vector<std::string> arguments;
  for (const NamedValue& local : locals_of(frame, stack)) {
    if (local.is_parameter) arguments.push_back(local.name + " = " + text_of(local.value, stack, room));
  }
  return frame.scope == none ? stack.name_of(frame)
                             : fmt::format("{}({})", stack.name_of(frame), join(arguments, ", "));
}

}  // namespace curio::c
