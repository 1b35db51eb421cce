#pragma once

#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {

/// What a name in a source stands for.
struct NameDescription {
  SourceLine source;    ///< Where it is defined.
  std::string heading;  ///< A macro with its parameters, or a name with its value.
  std::string comment;  ///< The lines just above the definition, and the end of its own.
};

/// Looks up a name as it is used at a line.
std::optional<NameDescription> describe_name(std::string_view name, SourceLine use, const SourceMap& map,
                                             const Dialect& dialect);

/// A variable or a part of one with its type and its value, or a function with its comment. A source's line may be 0.
std::optional<NameDescription> describe_c_name(std::string_view designator, const DebugContext& context);

/// The next line that holds a text in either case, going on through all the files and round. `from` comes last.
std::optional<SourceLine> find_in_sources(const SourceMap& map, std::string_view text, SourceLine from);

}  // namespace curio
