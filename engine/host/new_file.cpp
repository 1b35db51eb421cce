#include "engine/host/new_file.hpp"

#include <system_error>

namespace curio {

NewFiles::~NewFiles() {
  std::error_code ignored;
  for (; !made_.empty(); made_.pop_back()) std::filesystem::remove(made_.back(), ignored);
}

void NewFiles::add_folder(const Path& folder) {
  if (!is_present(folder) && folder_of(folder) != folder) add_folder(folder_of(folder));
  const bool is_new = !is_present(folder);
  make_folder(folder, Privacy::Usual);
  if (is_new) made_.push_back(folder);
}

void NewFiles::add(const Path& path, std::string_view bytes) {
  add_folder(folder_of(path));
  if (is_present(path)) throw Error("{}: already exists", path.string());
  write_file(path, bytes);
  made_.push_back(path);
}

void write_file(const Path& path, std::string_view bytes, Durability durability) {
  NewFile file(path);
  file.append(bytes);
  file.commit(durability);
}

void write_backup(const Path& original, const Path& copy, std::string_view bytes) {
  NewFile file(copy, original);
  file.append(bytes);
  file.commit(Durability::Precious);
}

void write_file_keeping_previous(const Path& path, std::string_view bytes) {
  const bool exists = is_file(path);
  const std::string previous = exists ? read_file(path, 1024 * mebibyte) : "";
  if (exists && previous == bytes) return;
  NewFile file(path);
  file.append(bytes);
  if (exists) write_backup(path, path.string() + ".bak", previous);
  file.commit(Durability::Precious);
}

}  // namespace curio
