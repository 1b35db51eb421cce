#pragma once

#include <optional>

#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/assembly/sources.hpp"

namespace curio {

/// What the assembler notes for an editor, whether or not the source has errors. Its places point into the
/// assembly's files.
struct CrossReference {
  enum class Kind : u8 { Label, Constant, Variable, Macro, Alias, Parameter };

  /// A line in a macro defines its names again in each expansion.
  struct Definition {
    Kind kind;
    std::string name;  ///< A local one comes with its label, unless it is a macro's own.
    Place place;       ///< Of the name, or of the directive that implies it.
    std::optional<i64> value{};
    std::vector<std::string> parameters{};
    std::string meaning{};  ///< Of an alias.
  };
  struct Use {
    Place place;
    size_t definition;
  };
  /// Macros and repeats make the same use many times, and most of those are left out.
  class Uses {
   public:
    void add(Place place, size_t definition);
    const std::vector<Use>& all() const { return all_; }

   private:
    std::vector<Use> all_;
    std::array<size_t, 1024> recent_{};  ///< By place.
  };
  struct Include {
    Place place;
    u32 file;
  };
  struct Remark {
    Place place;
    std::string message;
  };
  struct Finding {
    bool is_error;
    std::vector<Remark> remarks;  ///< The message, and then its notes.
  };

  /// Also reads the files of the lines that the assembler has left out, or never came to.
  void follow_includes(Sources& sources, const Dialect& dialect);

  std::vector<Definition> definitions;
  Uses uses;
  std::vector<Include> includes;
  std::vector<Finding> findings;
};

}  // namespace curio
