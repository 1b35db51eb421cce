#include "engine/devices/disk.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace curio {

Disk::Disk(State& state, Outside& outside, Path path)
    : outside_(outside), path_(std::move(path)), contents_(path_.empty() ? 0 : capacity) {
  if (path_.empty()) return;
  state.add("disk.contents", contents_);
  state.add("disk.length", Role::Device, length_, capacity);
  open();
  struct stat status {};
  if (::fstat(file_.get(), &status) != 0 || !S_ISREG(status.st_mode)) {
    throw Error("{}: a disk must be a regular file", path_.string());
  }
  if (status.st_size > capacity) throw Error("{}: too large: a disk holds 256 MiB at most", path_.string());
  length_ = static_cast<u32>(status.st_size);
  std::string page(Region::page_size, '\0');
  for (size_t position = 0; position < length_; position += page.size()) {
    const ssize_t count = ::pread(file_.get(), page.data(), page.size(), static_cast<off_t>(position));
    if (count < 0) throw Error("{}: cannot read: {}", path_.string(), system_cause());
    // Leaving zeros alone keeps a large, sparse disk cheap.
    const std::string_view bytes(page.data(), static_cast<size_t>(count));
    if (!all_zero(bytes)) contents_.copy_in(position, bytes);
  }
}

void Disk::open() {
  file_ = Descriptor(::open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
  if (file_) return;
  const std::string cause = system_cause();
  file_ = Descriptor(::open(path_.c_str(), O_RDONLY | O_CLOEXEC));  // A write-protected disk can still be read.
  if (!file_) throw Error("{}: cannot open the disk: {}", path_.string(), cause);
}

bool Disk::read(u32 position, std::span<u8> into) const {
  if (path_.empty()) return false;
  const std::string_view stored = contents().substr(std::min(position, length_), into.size());
  std::fill(std::copy(stored.begin(), stored.end(), into.begin()), into.end(), 0);
  return true;
}

bool Disk::write(u32 position, std::string_view bytes) {
  if (path_.empty() || !contents_.holds(position, bytes.size())) return false;
  if (bytes.empty()) return true;
  const Reply written = outside_.ask([&] {
    try {
      if (!matches_file_) catch_up();
      write_through(position, bytes);
      return Reply{1};
    } catch (const Error& error) {
      outside_.notice(error.what());
      return Reply{0};
    }
  });
  if (written.value == 0) return false;
  contents_.copy_in(position, bytes);
  length_ = std::max(length_, static_cast<u32>(position + bytes.size()));
  return true;
}

void Disk::catch_up() {
  if (const std::string newer = read_file(path_, capacity); newer != contents()) {
    if (!newer.empty()) {
      const Path copy = unused_path(path_, ".bak");
      write_backup(path_, copy, newer);
      outside_.notice(fmt::format("{} goes back in time with the program. What it held is kept as {}", path_.string(),
                                  copy.filename().string()));
    }
    write_file(path_, contents(), Value::Precious);
  }
  open();
  matches_file_ = true;
}

void Disk::write_through(u32 position, std::string_view bytes) {
  if (::lseek(file_.get(), position, SEEK_SET) >= 0 && write_all(file_.get(), bytes)) return;
  const std::string cause = errno == EBADF ? "the file is read-only" : system_cause();
  // The guest is told that nothing was written, so take back any part that was.
  const std::string_view old = contents().substr(std::min(position, length_), bytes.size());
  matches_file_ = ::ftruncate(file_.get(), length_) == 0 && ::lseek(file_.get(), position, SEEK_SET) >= 0 &&
                  write_all(file_.get(), old);
  throw Error("{}: cannot write to the disk: {}", path_.string(), cause);
}

}  // namespace curio
