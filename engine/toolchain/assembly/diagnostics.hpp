#pragma once

#include <string>
#include <vector>

#include "engine/toolchain/assembly/cross_reference.hpp"

namespace curio {

/// "FILE:LINE:COLUMN: KIND: MESSAGE", and then the line with the place marked. It is safe to print.
std::string message_about(const SourceFile& file, Place place, std::string_view kind, std::string_view message);

/// How the assembler came to a line.
struct Context {
  u32 order = 0;      ///< The number of lines read before it.
  u32 expansion = 0;  ///< From `Diagnostics::enter`, or 0 at the top level.
  std::string_view keyword{};
};

/// Collects errors and warnings, and writes them out as a compiler does.
class Diagnostics {
 public:
  /// It keeps `most` errors, and as many warnings.
  Diagnostics(const Sources& sources, const Dialect& dialect, size_t most)
      : sources_(sources), dialect_(dialect), most_(most) {}

  /// Notes a macro call, or an include if the name is empty, for the messages about what it holds.
  u32 enter(u32 parent, Place place, std::string_view macro, bool is_library);

  void add(SourceError mistake, Context context);
  void warn(SourceError doubt, Context context);
  bool any() const { return !errors_.empty(); }
  /// Whether there is no point in looking for more.
  bool full() const;
  /// In the order of the source, and safe to print.
  std::string errors();
  std::string warnings();
  void describe(CrossReference& cross_reference) const;

 private:
  struct Entry {
    SourceError mistake;
    Context context;
  };
  struct Expansion {
    u32 parent;
    Place place;
    std::string_view macro;
    bool is_library;  ///< The macro or the file that it leads to.
  };

  /// Moves a mistake out of the libraries, to the user's line that led there.
  void leave_library(SourceError& mistake, Context& context) const;
  /// Names the form that takes what the user gave.
  std::string advice_on(SourceError::Given given, std::string_view keyword) const;
  /// Returns false if the list has it already.
  bool add_to(std::vector<Entry>& entries, SourceError mistake, Context context) const;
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
