// One statement of assembly, from which a directive or a machine's dialect takes operands and emits output.
#pragma once

#include "engine/toolchain/assembly/lines.hpp"
#include "engine/toolchain/assembly/output.hpp"

namespace curio {

/// Holds the rest of a line. Its functions throw a SourceError if the operands are not what they ask for.
class Statement {
 public:
  Statement(Tokens tokens, const MachineType& machine, Symbols& names, Output& rom)
      : rest(tokens), type(machine), symbols(names), output(rom), start_(rom.here()) {}

  /// Takes the mnemonic or directive, which is `count` tokens long.
  void begin(size_t count, Separator separator);
  Place place() const { return place_of(head_); }

  bool more() const { return !rest.empty(); }
  /// Returns the next operand without taking it. It is empty at the end of the line.
  Tokens peek() const { return first_operand(rest, separator_); }
  /// Takes the next operand. `what` names it in the message if it is missing, as in "a register".
  Tokens operand(std::string_view what);
  /// Takes all that is left as one expression.
  Expression remainder(std::string_view what);
  /// Throws if anything is left.
  void end() const;

  Expression value(Tokens tokens) { return symbols.parse(tokens, start_); }
  /// Takes an operand whose value must be known by now, and must lie within bounds.
  i64 known(std::string_view what, i64 least, i64 most);
  std::string quoted(std::string_view what);
  /// Takes an operand that is one name, perhaps after a sigil.
  const Token& name();

  /// Returns the position of an operand's text among `names`, ignoring case and any of `sigils` before it.
  static std::optional<size_t> find(Tokens tokens, std::span<const std::string_view> names,
                                    std::string_view sigils = {});
  /// Takes an operand that must be one of `names`, and returns its position among them.
  size_t choice(std::string_view what, std::span<const std::string_view> names, std::string_view sigils = {});
  /// Like `choice`, but for a register: the message for a wrong operand says what to write instead.
  size_t register_choice(std::string_view what, std::span<const std::string_view> names);

  void emit(u32 unit) { output.put(output.advance(1), 1, false, unit); }
  /// Takes an operand and emits it.
  void emit(const Slot& slot);
  void emit_byte(u8 byte);
  Slot byte_slot() const { return Slot::of("a byte", type.unit == Unit::Bit ? 8 : 1, 8); }
  Slot word_slot() const;

  Tokens rest;
  const MachineType& type;
  Symbols& symbols;
  Output& output;

 private:
  [[noreturn]] void refuse_missing(std::string_view what) const;

  Tokens head_;
  bool is_bracketed_ = false;  ///< Whether the operands are in brackets, like a call in C.
  Separator separator_ = Separator::Space;
  u32 start_;
};

}  // namespace curio
