#include "engine/toolchain/assembly/content_directives.hpp"

#include "engine/toolchain/assembly/editions.hpp"
#include "engine/toolchain/assembly/map_directives.hpp"
#include "engine/toolchain/assembly/picture_directives.hpp"

namespace curio {

std::vector<ContentDirective> ContentDirectives::all() {
  std::vector<ContentDirective> directives;
  for (const auto& group : {picture_directives(files_), map_directives(files_), sound_.directives(files_)}) {
    for (const ContentDirective& directive : group) {
      directives.push_back({directive.name, [directive](Statement& statement) {
                              if (edition_at(statement) < directive.edition)
                                throw SourceError(statement.place(), "{}", edition_error(directive.name));
                              directive.run(statement);
                            }});
    }
  }
  return directives;
}

}  // namespace curio
