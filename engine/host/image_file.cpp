#include "engine/host/image_file.hpp"

#include "engine/host/new_file.hpp"

namespace curio {

ImageFile::ImageFile(Path path, Locks& locks, bool is_current) : path_(std::move(path)), locks_(locks) {
  if (is_current) known_ = stamp_of(path_);
  try {
    lock_ = locks_.take(path_);
  } catch (const InUse&) {  // The lock matters only if the guest saves, and its holder may be gone by then.
  }
}

std::string ImageFile::save(std::string_view bytes) {
  try {
    if (!lock_) lock_ = locks_.take(path_);
  } catch (const InUse& cause) {
    if (!spare_) spare_ = locks_.take_unused(path_);
    write_backup(path_, spare_->path(), bytes);
    throw InUse("{}. This image is kept as {}", cause.what(), spare_->path().filename().string());
  }
  std::string notice;
  if (is_file(path_) && stamp_of(path_) != known_) {
    if (const std::string other = read_file(path_, 1024 * mebibyte); other != bytes) {
      const Path copy = unused_path(path_, ".bak");
      write_backup(path_, copy, other);
      notice = fmt::format("{} held another image than the one that this run started from. That is kept as {}",
                           path_.string(), copy.filename().string());
    }
  }
  write_file_keeping_previous(path_, bytes);
  known_ = stamp_of(path_);
  return notice;
}

}  // namespace curio
