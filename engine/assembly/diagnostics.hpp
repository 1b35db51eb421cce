#pragma once

#include <string>
#include <vector>

#include "engine/assembly/sources.hpp"

namespace curio {

/// How the assembler came to a line.
struct Context {
  u32 order = 0;      ///< The number of lines read before it.
  u32 expansion = 0;  ///< From `Diagnostics::enter`, or 0 at the top level.
};

/// Collects mistakes, and writes them out as a compiler does.
class Diagnostics {
 public:
  explicit Diagnostics(const Sources& sources) : sources_(sources) {}

  /// Notes a macro call, or an include if the name is empty, for the messages about what it holds.
  u32 enter(u32 parent, Place place, std::string_view macro);

  void add(Mistake mistake, Context context);
  bool any() const { return !entries_.empty(); }
  /// Whether there is no point in looking for more.
  bool full() const;
  /// In the order of the source, and safe to print.
  std::string text();

 private:
  struct Entry {
    Mistake mistake;
    Context context;
  };
  struct Expansion {
    u32 parent;
    Place place;
    std::string_view macro;
  };

  /// Moves a mistake out of the built-in macros, to the user's call of them.
  void leave_library(Mistake& mistake, Context& context) const;
  std::string describe(Place place, std::string_view kind, std::string_view message) const;
  std::string describe_expansions(u32 innermost) const;

  const Sources& sources_;
  std::vector<Entry> entries_;
  size_t repeats_ = 0;
  std::vector<Expansion> expansions_{{}};
};

}  // namespace curio
