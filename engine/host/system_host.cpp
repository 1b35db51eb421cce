#include "engine/host/system_host.hpp"

#include <ctime>

#include "engine/host/disk_file.hpp"
#include "engine/host/guest_folder.hpp"
#include "engine/host/new_file.hpp"

namespace curio {

bool SystemHost::has_file(const Path& path) const { return is_file(path); }

Path SystemHost::identity_of(const Path& path) const { return real_path(path); }

std::string SystemHost::read(const Path& path, size_t limit, bool streams) const {
  std::error_code ignored;
  if (!streams && std::filesystem::is_other(path, ignored)) throw Error("{}: not a regular file", path.string());
  return read_file(path, limit);
}

std::unique_ptr<DiskFile> SystemHost::open_disk(const Path& path, size_t capacity) {
  return open_disk_file(path, capacity, *locks_);
}

std::unique_ptr<GuestFolder> SystemHost::open_folder(const Path& path, bool writable) {
  return open_guest_folder(path, writable, *locks_);
}

void SystemHost::reserve_image(const Path& path, bool is_current) {
  images_.try_emplace(path, path, *locks_, is_current);
}

std::string SystemHost::store_image(const Path& path, std::string_view bytes) {
  if (!own_folder_.empty()) make_folder(own_folder_, Privacy::Private);
  reserve_image(path, /*is_current=*/true);  // This does nothing if the image is reserved already.
  return images_.at(path).save(bytes);
}

std::shared_ptr<void> SystemHost::lock_saved_data_file(const Path& path) {
  try {
    return locks_->take(path, patient_attempts);
  } catch (const InUse&) {
    return nullptr;  // The file can still be read, since it is always whole.
  }
}

std::string SystemHost::read_saved_data_file(const Path& path) const {
  return is_present(path) ? read(path, saved_data_size, /*streams=*/false) : "";
}

// The file is read afresh under its lock, so that two Curios that play one game lose nothing of each other's.
Path SystemHost::change_saved_data_file(const Path& path, const std::function<bool(std::string&)>& change) {
  make_folder(path.parent_path(), Privacy::Private);
  const SharedLock lock = locks_->take(path, patient_attempts);
  std::string before = read_saved_data_file(path);
  before.resize(saved_data_size);
  std::string after = before;
  Path copy = change(after) ? unused_path(path, ".bak") : Path();
  if (!copy.empty()) write_backup(path, copy, before);
  if (after != before) write_file(path, after, Durability::Precious);
  return copy;
}

i64 SystemHost::seconds_now() const { return std::time(nullptr); }

}  // namespace curio
