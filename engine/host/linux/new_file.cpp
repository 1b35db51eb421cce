#include "engine/host/new_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <tuple>

#include "engine/host/linux/descriptor.hpp"
#include "engine/host/linux/files.hpp"

namespace curio {
namespace {

[[noreturn]] void fail_to_write(const Path& path) {
  throw Error("{}: cannot write: {}", path.string(), system_cause());
}

/// Gives a new file the owner, group, permissions and extended attributes of an old one, as far as the user may.
void copy_file_metadata(int file, const Path& original, const struct stat& old) {
  constexpr auto unchanged = static_cast<uid_t>(-1);
  const bool has_group = ::fchown(file, unchanged, old.st_gid) == 0;
  // Another group must not get rights that the old file gave only to its own.
  ::fchmod(file, has_group ? old.st_mode & 0777 : (old.st_mode & 0707) | (old.st_mode & 07) << 3);

  constexpr size_t longest = 64 * kibibyte;  // The kernel's limit for all names together, and for one value.
  std::string names(longest, '\0');
  std::string value(longest, '\0');
  names.resize(static_cast<size_t>(std::max<ssize_t>(::listxattr(original.c_str(), names.data(), longest), 0)));
  for (const char* name = names.data(); name < names.data() + names.size(); name += std::strlen(name) + 1) {
    const std::string_view kind = name;
    if (!kind.starts_with("user.") && (kind != "system.posix_acl_access" || !has_group)) continue;
    if (const ssize_t size = ::getxattr(original.c_str(), name, value.data(), longest); size >= 0)
      ::fsetxattr(file, name, value.data(), static_cast<size_t>(size), 0);
  }
  // Only root may give a file away.
  std::ignore = ::fchown(file, old.st_uid, unchanged);
}

}  // namespace

struct NewFile::Native {
  Descriptor file;
};

NewFile::NewFile(Path path, const Path& model)
    : name_(std::move(path)), target_(link_target(name_)), native_(std::make_unique<Native>()) {
  Descriptor& file = native_->file;
  check_writable(name_);
  // If the stream were opened again by name, it would have a position of its own, and write over what others add to it.
  if (const std::optional<int> stream = descriptor_named(name_)) {
    file = inherited_stream(*stream);
  } else if (is_stream(name_)) {
    file = Descriptor(::open(name_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  } else {
    const Path& original = model.empty() ? target_ : model;
    struct stat old = {};
    const bool has_model = ::stat(original.c_str(), &old) == 0;
    for (int attempt = 0; !file && (attempt == 0 || errno == EEXIST); ++attempt) {
      temporary_ = folder_of(target_) / fmt::format(".curio-{}-{}.tmp", ::getpid(), attempt);
      file = Descriptor(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, has_model ? 0600 : 0666));
    }
    if (file && has_model) copy_file_metadata(file.get(), original, old);
  }
  if (!file) fail_to_write(name_);
}

NewFile::~NewFile() {
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void NewFile::append(std::string_view bytes) {
  if (!write_all(native_->file.get(), bytes)) fail_to_write(name_);
}

void NewFile::commit(Durability durability) {
  if (temporary_.empty()) return;
  // Unsynced, a power cut could leave an empty file where there was a whole one.
  const bool durable = durability == Durability::Precious || is_present(target_);
  if (durable && ::fsync(native_->file.get()) != 0) fail_to_write(name_);
  if (::rename(temporary_.c_str(), target_.c_str()) != 0) fail_to_write(name_);
  temporary_.clear();
  if (durable && !sync_folder(folder_of(target_))) fail_to_write(name_);
}

void check_writable(const Path& path) {
  if (path.empty()) throw Error("a file name is empty");
  if (const std::optional<int> stream = descriptor_named(path)) {
    const Descriptor file = inherited_stream(*stream);
    if (!file || (::fcntl(file.get(), F_GETFL) & O_ACCMODE) == O_RDONLY)
      throw Error("{}: cannot write: it is not open for writing", path.string());
  }
  if (is_stream(path)) return;
  if (is_folder(path)) throw Error("{}: cannot write: is a directory", path.string());
  if (::access(path.c_str(), W_OK) != 0 && errno != ENOENT) fail_to_write(path);
  if (::access(folder_of(link_target(path)).c_str(), W_OK | X_OK) != 0) fail_to_write(path);
}

}  // namespace curio
