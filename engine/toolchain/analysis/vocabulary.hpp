// The instructions, directives, functions and registers of a machine's assembly language, with their help texts.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::analysis {

/// A word that is built into the assembler.
struct Word {
  enum class Kind : u8 { Instruction, Directive, Function, Register };

  Kind kind;
  std::string text;  ///< As the machine's manual writes it.
  std::vector<std::string> operands{};
  std::string help{};
};

class Vocabulary {
 public:
  explicit Vocabulary(const MachineType& type);

  const std::vector<Word>& words() const { return words_; }
  /// Returns the instruction or directive with a name, ignoring case, or null if there is none.
  const Word* keyword(std::string_view text) const;
  const Word* function(std::string_view text) const;

 private:
  std::vector<Word> words_;
  std::map<std::string, size_t> keywords_;
};

}  // namespace curio::analysis
