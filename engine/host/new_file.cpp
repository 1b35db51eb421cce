#include "engine/host/new_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace curio {
namespace {

[[noreturn]] void fail_to_write(const Path& path) {
  throw Error("{}: cannot write: {}", path.string(), system_cause());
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
    for (int attempt = 0; !file_ && (attempt == 0 || errno == EEXIST); ++attempt) {
      temporary_ = folder_of(target_) / fmt::format(".curio-{}-{}.tmp", ::getpid(), attempt);
      file_ = Descriptor(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    }
    struct stat old {};
    if (file_ && ::stat((model.empty() ? target_ : model).c_str(), &old) == 0)
      ::fchmod(file_.get(), old.st_mode & 0777);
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

void NewFile::commit(Value value) {
  if (temporary_.empty()) return;
  if (value == Value::Precious && ::fsync(file_.get()) != 0) fail();
  if (::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
}

void write_file(const Path& path, std::string_view bytes, Value value) {
  NewFile file(path);
  file.append(bytes);
  file.commit(value);
}

void write_backup(const Path& original, const Path& copy, std::string_view bytes) {
  NewFile file(copy, original);
  file.append(bytes);
  file.commit(Value::Precious);
}

void write_file_keeping_previous(const Path& path, std::string_view bytes) {
  const bool exists = is_file(path);
  const std::string previous = exists ? read_file(path, 1024 * mebibyte) : "";
  if (exists && previous == bytes) return;
  NewFile file(path);
  file.append(bytes);
  if (exists) write_backup(path, path.string() + ".bak", previous);
  file.commit(Value::Precious);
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
