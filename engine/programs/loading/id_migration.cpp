#include "engine/programs/loading/id_migration.hpp"

#include <algorithm>

#include "engine/host/new_file.hpp"
#include "engine/runtime/history/save_state.hpp"

namespace curio {
namespace {

/// The files to copy, by where they go.
using Copies = std::map<Path, Path>;

/// Of two files for one place, the one that was written last wins.
void add_copy(Copies& copies, const Path& from, const Path& to) {
  if (!is_file(from) || is_present(to)) return;
  const auto [known, is_new] = copies.try_emplace(to, from);
  if (written_at(from) > written_at(known->second)) known->second = from;
}

/// Adds each file whose path starts with `former`.
void add_copies(Copies& copies, const Path& former, const Path& own) {
  for (const std::string& ending : endings_after(former)) add_copy(copies, Path(former) += ending, Path(own) += ending);
}

Copies copies_for(const Catalog& catalog, const Program& program) {
  Copies copies;
  for (const std::string& name : former_names_of(program)) {
    Program former{{name}, program.type};
    former.bundled = program.bundled;
    const auto from = [&](std::string_view kind) { return catalog.data_path_for(kind, former); };
    const auto to = [&](std::string_view kind) { return catalog.data_path_for(kind, program); };
    add_copy(copies, from("saves") += ".save", to("saves") += ".save");
    add_copies(copies, from("states") / "", to("states") / "");
    if (program.cartridge) add_copies(copies, from("programs"), to("programs"));
  }
  return copies;
}

}  // namespace

std::vector<std::string> former_names_of(const Program& program) {
  std::vector<std::string> names;
  if (!program.id.empty()) names.push_back(whole_name(program));
  if (program.id.empty() && !program.is_folder()) return names;
  for (const Path& source : program.c.more_sources) names.push_back(absolute_path(source).string());
  return names;
}

std::vector<std::string> adopt_former_data(const Catalog& catalog, const Program& program) try {
  // Without this mark, deleting the saved data would bring the old data back.
  const Path mark = catalog.data_path_for("saves", program) += ".adopted";
  if (is_present(mark)) return {};
  const Copies copies = copies_for(catalog, program);
  if (copies.empty()) return {};
  for (const auto& [to, from] : copies) {
    make_folder(to.parent_path(), Privacy::Private);
    const SharedLock lock = catalog.locks->take(to, patient_attempts);
    if (!is_present(to)) write_file(to, read_file(from, largest_state), Durability::Precious);
  }
  make_folder(mark.parent_path(), Privacy::Private);
  write_file(mark, "");
  return {};
} catch (const Error& error) {
  return {fmt::format("what this game saved under its earlier name stays there for now: {}", error.what())};
}

}  // namespace curio
