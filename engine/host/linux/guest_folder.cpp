#include "engine/host/guest_folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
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
  SharedLock lock_;  ///< Null if it is only read.
};

class SystemGuestFolder final : public GuestFolder {
 public:
  SystemGuestFolder(const Path& folder, bool writable, Locks& locks)
      : folder_(real_path(folder)), writable_(writable), locks_(locks) {}

  std::unique_ptr<GuestFile> open(const std::string& name, GuestFile::Mode mode, bool first_time) override {
    using enum GuestFile::Mode;
    const std::optional<Path> path = resolve(name, mode != Read);
    if (!path) return nullptr;
    const int access = mode == Read ? O_RDONLY : mode == Modify ? O_RDWR : O_WRONLY;
    const int creation = !first_time ? 0 : mode == Write ? O_CREAT | O_TRUNC : mode == Append ? O_CREAT : 0;
    SharedLock lock = mode == Read ? nullptr : locks_.take(*path);
    auto file = std::make_unique<SystemGuestFile>(
        Descriptor(::open(path->c_str(), access | creation | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0666)),
        std::move(lock));
    return file->size() >= 0 ? std::move(file) : nullptr;
  }

  bool remove(const std::string& name) override {
    const std::optional<Path> path = resolve(name, true, /*follow_last=*/false);
    const SharedLock lock = path ? locks_.take(*path) : nullptr;
    return path && ::unlink(path->c_str()) == 0;
  }

  std::optional<std::string> read_whole(const std::string& name, size_t limit) override {
    const std::optional<Path> path = resolve(name, false);
    return path && is_file(*path) ? std::optional(read_file(*path, limit)) : std::nullopt;
  }

 private:
  /// The host's path. Throws unless the name stays inside the folder and the guest may do that much.
  std::optional<Path> resolve(const std::string& name, bool changes, bool follow_last = true) const {
    const auto refusal = [&](const std::string& reason) {
      return Error("the guest may not use '{}': {}", excerpt(name), reason);
    };
    // Each step must stay inside, so that going out and back in is refused too.
    Path reached = folder_;
    Path named;
    for (const Path& part : Path(name)) {
      named = reached / part;
      reached = real_path(named);
      if (reached.empty()) return std::nullopt;
      if (*reached.lexically_relative(folder_).begin() == ".." || part.has_root_path())
        throw refusal("it leads out of the folder " + folder_.string());
    }
    if (changes && !writable_) throw refusal("writing and deleting need --files FOLDER");
    return follow_last ? reached : named;
  }

  Path folder_;
  bool writable_;
  Locks& locks_;
};

}  // namespace

std::unique_ptr<GuestFolder> open_guest_folder(const Path& folder, bool writable, Locks& locks) {
  if (is_folder(folder)) return std::make_unique<SystemGuestFolder>(folder, writable, locks);
  if (writable) throw Error("--files {}: there is no such folder", folder.string());
  return nullptr;
}

}  // namespace curio
