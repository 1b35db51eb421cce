#pragma once

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::editing {

/// A word that the assembler knows without being told.
struct Word {
  enum class Kind : u8 { Instruction, Directive, Function, Register };

  Kind kind;
  std::string text;  ///< As the machine's manual writes it.
  std::vector<std::string> operands{};
  std::string help{};
};

/// The words of one machine's assembly.
class Vocabulary {
 public:
  explicit Vocabulary(const MachineType& type);

  const std::vector<Word>& words() const { return words_; }
  /// An instruction or a directive, in either case, or null.
  const Word* keyword(std::string_view text) const;
  const Word* function(std::string_view text) const;

 private:
  std::vector<Word> words_;
  std::map<std::string, size_t> keywords_;
};

}  // namespace curio::editing
