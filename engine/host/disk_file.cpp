#include "engine/host/disk_file.hpp"

#include "engine/host/new_file.hpp"

namespace curio {

Path replace_disk_file(const Path& path, size_t capacity, std::string_view contents, bool is_writable) {
  const std::string newer = read_file(path, capacity);
  if (newer == contents) return {};
  if (!is_writable) throw Error("{}: cannot write to the disk: the file is read-only", path.string());
  Path copy;
  if (!newer.empty()) {
    copy = unused_path(path, ".bak");
    write_backup(path, copy, newer);
  }
  write_file(path, contents, Durability::Precious);
  return copy;
}

}  // namespace curio
