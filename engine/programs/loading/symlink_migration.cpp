#include "engine/programs/loading/symlink_migration.hpp"

#include "engine/host/new_file.hpp"

namespace curio {
namespace {

/// Merges two sets of saved data. A slot that is 0 in the newer set comes from the older.
std::string merged_saves(std::string newer, std::string older) {
  constexpr size_t slot_size = 4;
  newer.resize(saved_data_size);
  older.resize(saved_data_size);
  for (size_t at = 0; at < saved_data_size; at += slot_size) {
    if (load<i32>(&newer[at]) == 0) newer.replace(at, slot_size, older, at, slot_size);
  }
  return newer;
}

/// Moves files from a link's place (`linked`) to the program's own place (`own`), and collects notices.
class LinkedDataMigration {
 public:
  explicit LinkedDataMigration(Locks& locks) : locks_(locks) {}

  void merge_saved_data(const Path& linked, const Path& own) {
    if (!is_file(linked)) return;
    const std::array locks{locks_.take(linked, patient_attempts), locks_.take(own, patient_attempts)};
    if (!is_file(linked)) return;  // Another instance has done it.
    if (!is_present(own)) return move_file(linked, own);
    const std::string linked_bytes = read_file(linked, saved_data_size);
    const std::string own_bytes = read_file(own, saved_data_size);
    const bool is_newer = written_at(linked) > written_at(own);
    const Path own_copy = unused_path(own, ".bak");
    write_backup(own, own_copy, own_bytes);
    write_file(own, is_newer ? merged_saves(linked_bytes, own_bytes) : merged_saves(own_bytes, linked_bytes),
               Durability::Precious);
    const Path linked_copy = unused_path(own, ".bak");
    move_file(linked, linked_copy);
    notices.push_back(
        fmt::format("this program had a second set of saved data, from being run through a link. The two are "
                    "joined, and each is kept as it was: {} and {}",
                    own_copy.string(), linked_copy.filename().string()));
  }

  /// Moves every file whose path starts with `linked` to the path that starts with `own` instead.
  void migrate_files(const Path& linked, const Path& own) {
    for (const std::string& ending : endings_after(linked)) migrate_file(Path(linked) += ending, Path(own) += ending);
  }

  std::vector<std::string> notices;

 private:
  void migrate_file(const Path& linked, const Path& own) {
    const std::array locks{locks_.take(linked), locks_.take(own)};
    make_folder(own.parent_path(), Privacy::Private);
    if (!is_present(own)) return move_file(linked, own);
    const Path older = unused_path(Path(own).replace_extension(), own.extension().string());
    const bool is_newer = written_at(linked) > written_at(own);
    if (is_newer) move_file(own, older);
    move_file(linked, is_newer ? own : older);
    notices.push_back(
        fmt::format("this program had a second {}, from being run through a link. The older one is kept as {}",
                    own.filename().string(), older.string()));
  }

  Locks& locks_;
};

}  // namespace

std::vector<std::string> migrate_linked_data(const Catalog& catalog, const Program& program) {
  const auto linked = [&](std::string_view kind) { return catalog.data_path_by_name(kind, program); };
  const auto own = [&](std::string_view kind) { return catalog.data_path_without_id(kind, program); };
  if (linked("saves") == own("saves")) return {};
  LinkedDataMigration migration(*catalog.locks);
  try {
    migration.merge_saved_data(linked("saves") += ".save", own("saves") += ".save");
    migration.migrate_files(linked("programs"), own("programs"));
    migration.migrate_files(linked("states") / "", own("states") / "");
  } catch (const Error& error) {
    migration.notices.push_back(
        fmt::format("what this program saved under the link's name stays there for now: {}", error.what()));
  }
  return migration.notices;
}

}  // namespace curio
