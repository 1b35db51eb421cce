// Looks things up in a program's sources for the Source panel: the name under the mouse, and text that the user seeks.
#pragma once

#include "engine/debug/inspection/debug_context.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {

/// What a tooltip says about a name in a source.
struct NameDescription {
  SourceLine source;    ///< Where the name is defined. For a name of C, the line is 0 if that is not known.
  std::string heading;  ///< A macro with its parameters, or a name with its value.
  std::string comment;  ///< The comment lines just above the definition, and the comment at the end of its line.
};

/// Describes an alias, a macro, a label or a constant as it is used at a line of assembly.
std::optional<NameDescription> describe_name(std::string_view name, SourceLine use, const SourceMap& map,
                                             const Dialect& dialect);

/// Describes a C variable, or a part of one, by its type and its value, or a function by its first line. The
/// name means what it does in the line `use`, or by default where the program is stopped.
std::optional<NameDescription> describe_c_name(std::string_view designator, const DebugContext& context,
                                               SourceLine use = {});

/// Returns the next line after `from` that contains a text, ignoring case. The search goes through all the files and
/// wraps round, so that `from` itself comes last.
std::optional<SourceLine> find_in_sources(const SourceMap& map, std::string_view text, SourceLine from);

}  // namespace curio
