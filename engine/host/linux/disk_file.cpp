#include "engine/host/disk_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "engine/host/files.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/linux/files.hpp"

namespace curio {
namespace {

class SystemDiskFile final : public DiskFile {
 public:
  SystemDiskFile(Path path, size_t capacity, Locks& locks) : path_(std::move(path)), capacity_(capacity) {
    const bool is_new = !is_present(path_);
    if (::access(path_.c_str(), W_OK) == 0 || errno == ENOENT) lock_ = locks.take(path_);
    open();
    if (is_new) sync_folder(folder_of(path_));
  }
  ~SystemDiskFile() override {
    if (written_) ::fdatasync(file_.get());
  }

  size_t read(const std::function<void(size_t, std::string_view)>& take) override {
    struct stat status = {};
    if (::fstat(file_.get(), &status) != 0 || !S_ISREG(status.st_mode))
      throw Error("{}: a disk must be a regular file", path_.string());
    const auto length = static_cast<size_t>(status.st_size);
    if (length > capacity_)
      throw Error("{}: too large: a disk holds {} MiB at most", path_.string(), capacity_ / mebibyte);
    std::string piece(4 * kibibyte, '\0');
    for (size_t position = 0; position < length; position += piece.size()) {
      const ssize_t count = ::pread(file_.get(), piece.data(), piece.size(), static_cast<off_t>(position));
      if (count < 0) throw Error("{}: cannot read: {}", path_.string(), system_cause());
      take(position, {piece.data(), static_cast<size_t>(count)});
    }
    return length;
  }

  void write(size_t position, std::string_view bytes, std::string_view contents) override {
    written_ = true;
    if (write_at(position, bytes)) return;
    const bool read_only = errno == EBADF;
    const std::string cause = read_only ? "the file is read-only" : system_cause();
    if (!read_only && ::ftruncate(file_.get(), static_cast<off_t>(contents.size())) == 0)
      write_at(position, contents.substr(std::min(position, contents.size()), bytes.size()));
    throw Error("{}: cannot write to the disk: {}", path_.string(), cause);
  }

  Path replace(std::string_view contents) override {
    Path copy = replace_disk_file(path_, capacity_, contents, /*is_writable=*/lock_ != nullptr);
    open();
    return copy;
  }

 private:
  void open() {
    file_ = Descriptor(::open(path_.c_str(), (lock_ ? O_RDWR | O_CREAT : O_RDONLY) | O_CLOEXEC, 0666));
    if (!file_) throw Error("{}: cannot open the disk: {}", path_.string(), system_cause());
    if (lock_) lock_->follow_file();
  }

  bool write_at(size_t position, std::string_view bytes) {
    return ::lseek(file_.get(), static_cast<off_t>(position), SEEK_SET) >= 0 && write_all(file_.get(), bytes);
  }

  Path path_;
  size_t capacity_;
  SharedLock lock_;  ///< Null for a write-protected disk, which can still be read.
  Descriptor file_;
  bool written_ = false;
};

}  // namespace

std::unique_ptr<DiskFile> open_disk_file(const Path& path, size_t capacity, Locks& locks) {
  return std::make_unique<SystemDiskFile>(path, capacity, locks);
}

}  // namespace curio
