#include "engine/host/new_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <tuple>

namespace curio {
namespace {

[[noreturn]] void fail_to_write(const Path& path) {
  throw Error("{}: cannot write: {}", path.string(), system_cause());
}

/// Gives a new file the owner, group, permissions and extended attributes of an old one, as far as the user may.
void take_after(int file, const Path& original, const struct stat& old) {
  constexpr auto unchanged = static_cast<uid_t>(-1);
  const bool has_group = ::fchown(file, unchanged, old.st_gid) == 0;
  // Another group must not get rights that the old file gave only to its own.
  ::fchmod(file, has_group ? old.st_mode & 0777 : (old.st_mode & 0707) | (old.st_mode & 07) << 3);

  constexpr size_t longest = 64 * kibibyte;  // For the names together, and for a value.
  std::string names(longest, '\0');
  std::string durability(longest, '\0');
  names.resize(static_cast<size_t>(std::max<ssize_t>(::listxattr(original.c_str(), names.data(), longest), 0)));
  for (const char* name = names.data(); name < names.data() + names.size(); name += std::strlen(name) + 1) {
    const std::string_view kind = name;
    if (!kind.starts_with("user.") && (kind != "system.posix_acl_access" || !has_group)) continue;
    if (const ssize_t size = ::getxattr(original.c_str(), name, durability.data(), longest); size >= 0)
      ::fsetxattr(file, name, durability.data(), static_cast<size_t>(size), 0);
  }
  // Only root may give a file away.
  std::ignore = ::fchown(file, old.st_uid, unchanged);
}

}  // namespace

NewFile::NewFile(Path path, const Path& model) : name_(std::move(path)), target_(link_target(name_)) {
  check_writable(name_);
  // Opened again by name, it would have a position of its own, and write over what others add to it.
  if (const std::optional<int> stream = own_stream(name_)) {
    file_ = inherited_stream(*stream);
  } else if (is_stream(name_)) {
    file_ = Descriptor(::open(name_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  } else {
    const Path& original = model.empty() ? target_ : model;
    struct stat old = {};
    const bool has_model = ::stat(original.c_str(), &old) == 0;
    for (int attempt = 0; !file_ && (attempt == 0 || errno == EEXIST); ++attempt) {
      temporary_ = folder_of(target_) / fmt::format(".curio-{}-{}.tmp", ::getpid(), attempt);
      file_ = Descriptor(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, has_model ? 0600 : 0666));
    }
    if (file_ && has_model) take_after(file_.get(), original, old);
  }
  if (!file_) fail();
}

NewFile::~NewFile() {
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void NewFile::fail() const { fail_to_write(name_); }

void NewFile::append(std::string_view bytes) {
  if (!write_all(file_.get(), bytes)) fail();
}

void NewFile::commit(Durability durability) {
  if (temporary_.empty()) return;
  // Unsynced, a power cut could leave an empty file where there was a whole one.
  const bool durable = durability == Durability::Precious || is_present(target_);
  if (durable && ::fsync(file_.get()) != 0) fail();
  if (::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
  if (durable && !sync_folder(folder_of(target_))) fail();
}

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

void check_writable(const Path& path) {
  if (path.empty()) throw Error("a file name is empty");
  if (const std::optional<int> stream = own_stream(path)) {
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
