#include "engine/host/guest_folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "engine/host/linux/descriptor.hpp"

namespace curio {
namespace {

class SystemGuestFile final : public GuestFile {
 public:
  SystemGuestFile(Descriptor file, SharedLock lock) : file_(std::move(file)), lock_(std::move(lock)) {}

  i64 size() const override {
    struct stat status = {};
    return ::fstat(file_.get(), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
  }

  std::string read(size_t position, size_t count) const override {
    std::string bytes(count, '\0');
    const ssize_t got = ::pread(file_.get(), bytes.data(), count, static_cast<off_t>(position));
    bytes.resize(static_cast<size_t>(std::max<ssize_t>(got, 0)));
    return bytes;
  }

  void write(size_t position, u8 byte) override {
    if (::pwrite(file_.get(), &byte, 1, static_cast<off_t>(position)) != 1)
      throw Error("{}: the guest cannot write: {}", lock_->path().string(), system_cause());
  }

 private:
  Descriptor file_;
  SharedLock lock_;  ///< Null if the file is only read.
};

int open_flags_for(GuestFile::Mode mode, bool first_time) {
  switch (mode) {
    case GuestFile::Read: return O_RDONLY;
    case GuestFile::Modify: return O_RDWR;
    case GuestFile::Write: return O_WRONLY | (first_time ? O_CREAT | O_TRUNC : 0);
    case GuestFile::Append: return O_WRONLY | (first_time ? O_CREAT : 0);
    default: return O_WRONLY;
  }
}

}  // namespace

std::unique_ptr<GuestFile> open_guest_file(const Path& path, GuestFile::Mode mode, bool first_time, SharedLock lock) {
  const int flags = open_flags_for(mode, first_time) | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC;
  auto file = std::make_unique<SystemGuestFile>(Descriptor(::open(path.c_str(), flags, 0666)), std::move(lock));
  return file->size() >= 0 ? std::move(file) : nullptr;
}

bool remove_guest_file(const Path& path) { return ::unlink(path.c_str()) == 0; }

}  // namespace curio
