// The definitions, uses, includes and diagnostics that the assembler records for an editor.
#pragma once

#include <optional>

#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/assembly/sources.hpp"

namespace curio {

/// The assembler fills this in whether or not the source has errors. Its places point into the assembly's files.
struct CrossReference {
  enum class Kind : u8 { Label, Constant, Variable, Macro, Alias, Parameter };

  /// A line in a macro defines its names again in each expansion.
  struct Definition {
    Kind kind;
    std::string name;  ///< A local name includes its label, unless it is a macro's own.
    Place place;       ///< Where the name is written, or the directive that implies it.
    std::optional<i64> value{};
    std::vector<std::string> parameters{};
    std::string meaning{};  ///< What an alias stands for.
  };
  struct Use {
    Place place;
    size_t definition;
  };
  /// A list of uses that drops most duplicates, since macros and repeats make the same use many times.
  class Uses {
   public:
    void add(Place place, size_t definition);
    const std::vector<Use>& all() const { return all_; }

   private:
    std::vector<Use> all_;
    std::array<size_t, 1024> recent_{};  ///< A cache of indices in `all_`, hashed by place.
  };
  struct Include {
    Place place;
    u32 file;
  };
  struct Message {
    Place place;
    std::string message;
  };
  struct Diagnostic {
    bool is_error;
    std::vector<Message> messages;  ///< The message, and then its notes.
  };

  /// Fills in `includes`. It also reads the files named in lines that the assembler has skipped or never reached.
  void follow_includes(Sources& sources, const Dialect& dialect);

  std::vector<Definition> definitions;
  Uses uses;
  std::vector<Include> includes;
  std::vector<Diagnostic> diagnostics;
};

}  // namespace curio
