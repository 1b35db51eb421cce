// Collects the assembler's errors and warnings, and formats them as a compiler does.
#pragma once

#include <string>
#include <vector>

#include "engine/toolchain/assembly/cross_reference.hpp"

namespace curio {

/// Formats "FILE:LINE:COLUMN: KIND: MESSAGE", and below it the line with the place marked. The result is safe to print.
std::string message_about(const SourceFile& file, Place place, std::string_view kind, std::string_view message);

/// How the assembler came to a line.
struct Context {
  u32 order = 0;      ///< The number of lines that were read before this one.
  u32 expansion = 0;  ///< From `Diagnostics::enter`, or 0 at the top level.
  std::string_view keyword{};
};

class Diagnostics {
 public:
  /// At most `most` errors are shown, and as many warnings.
  Diagnostics(const Sources& sources, const Dialect& dialect, size_t most)
      : sources_(sources), dialect_(dialect), most_(most) {}

  /// Records a macro call, or an include if `macro` is empty, so that messages can say how their line was reached.
  /// Returns the number for `Context::expansion`.
  u32 enter(u32 parent, Place place, std::string_view macro, bool is_library);

  void add(SourceError error, Context context);
  void warn(SourceError warning, Context context);
  bool any() const { return !errors_.empty(); }
  /// Whether there are so many errors that assembly should stop.
  bool full() const;
  /// `errors` and `warnings` return their messages in the order of the source, safe to print.
  std::string errors();
  std::string warnings();
  void export_to(CrossReference& cross_reference) const;

 private:
  struct Entry {
    SourceError error;
    Context context;
  };
  struct Expansion {
    u32 parent;
    Place place;
    std::string_view macro;
    bool is_library;  ///< Whether the macro or the included file belongs to a library.
  };

  /// Moves an error out of the libraries, to the user's line that led there.
  void leave_library(SourceError& error, Context& context) const;
  /// Returns advice that names the instruction which takes the kind of operand that the user wrote.
  std::string advice_on(SourceError::WrongOperand wrong_operand, std::string_view keyword) const;
  /// Adds an error or a warning to a list. Returns false if the list has it already.
  bool add_to(std::vector<Entry>& entries, SourceError error, Context context) const;
  std::string describe(std::vector<Entry>& entries, std::string_view kind) const;
  std::string describe(Place place, std::string_view kind, std::string_view message) const;
  std::string describe_expansions(u32 innermost) const;
  static std::string note_on(const Expansion& step);

  const Sources& sources_;
  const Dialect& dialect_;
  size_t most_;
  std::vector<Entry> errors_;
  std::vector<Entry> warnings_;
  size_t repeats_ = 0;
  std::vector<Expansion> expansions_{{}};
};

}  // namespace curio
