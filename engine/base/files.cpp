#include "engine/base/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "engine/base/text.hpp"

namespace curio {
namespace {

namespace fs = std::filesystem;

/// Where a chain of links ends, even if nothing is there yet.
Path link_target(Path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

Path folder_of(const Path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

/// Devices, pipes and this process's own streams cannot be replaced by a rename.
bool is_stream(const Path& path) {
  std::error_code error;
  const std::string& name = path.native();
  return fs::is_other(path, error) || name == "/dev/stdout" || name == "/dev/stderr" || name.starts_with("/dev/fd/");
}

[[noreturn]] void fail_to_write(const Path& path) {
  throw Error("{}: cannot write: {}", path.string(), system_cause());
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

std::string system_cause() { return lower_case(std::generic_category().message(errno)); }

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd ready{descriptor, POLLOUT, 0};
      if (::poll(&ready, 1, -1) < 0) return false;
    } else {
      return false;
    }
  }
  return true;
}

std::string read_file(const Path& path, size_t limit) {
  const auto unreadable = [&] { return Error("{}: cannot read: {}", path.string(), system_cause()); };
  const auto too_large = [&] {
    return Error("{}: too large: the limit is {} bytes", path.string(), with_commas(limit));
  };

  // Opening a named pipe would otherwise wait for ever for a writer.
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status {};
  if (!file || ::fstat(file.get(), &status) != 0 || ::fcntl(file.get(), F_SETFL, 0) != 0) throw unreadable();
  std::string bytes;
  if (S_ISREG(status.st_mode)) {
    if (static_cast<size_t>(status.st_size) > limit) throw too_large();
    bytes.reserve(static_cast<size_t>(status.st_size));
    // One call is much quicker than a fault for each page. If it fails, the faults still come.
    const size_t gap = -reinterpret_cast<uintptr_t>(bytes.data()) % static_cast<size_t>(::getpagesize());
    if (bytes.capacity() > mebibyte) ::madvise(bytes.data() + gap, bytes.capacity() - gap, MADV_POPULATE_WRITE);
  }
  std::array<char, 16 * kibibyte> buffer{};
  while (const ssize_t count = ::read(file.get(), buffer.data(), buffer.size())) {
    if (count < 0) throw unreadable();
    if (bytes.size() + static_cast<size_t>(count) > limit) throw too_large();
    bytes.append(buffer.data(), static_cast<size_t>(count));
  }
  return bytes;
}

NewFile::NewFile(Path path, const Path& model) : name_(std::move(path)), target_(link_target(name_)) {
  check_writable(name_);
  if (is_stream(name_)) {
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
  std::error_code error;
  const bool exists = fs::is_regular_file(path, error);
  const std::string previous = exists ? read_file(path, 1024 * mebibyte) : "";
  if (exists && previous == bytes) return;
  NewFile file(path);
  file.append(bytes);
  if (exists) write_backup(path, path.string() + ".bak", previous);
  file.commit(Value::Precious);
}

void check_writable(const Path& path) {
  std::error_code error;
  if (path.empty()) throw Error("a file name is empty");
  if (is_stream(path)) return;
  if (fs::is_directory(path, error)) throw Error("{}: cannot write: is a directory", path.string());
  if (::access(path.c_str(), W_OK) != 0 && errno != ENOENT) fail_to_write(path);
  if (::access(folder_of(link_target(path)).c_str(), W_OK | X_OK) != 0) fail_to_write(path);
}

bool same_file(const Path& first, const Path& second) {
  std::error_code error;
  if (first.empty() || second.empty() || is_stream(first)) return false;
  if (fs::equivalent(first, second, error)) return true;
  const auto resolved = [&](const Path& path) { return fs::weakly_canonical(fs::absolute(path, error), error); };
  const Path whole = resolved(first);
  return !whole.empty() && whole == resolved(second);
}

void make_folder(const Path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw Error("{}: cannot create the folder: {}", folder.string(), lower_case(error.message()));
}

Path unused_path(const Path& stem, std::string_view extension) {
  std::error_code error;
  for (int number = 1;; ++number) {
    Path path = fmt::format("{}-{}{}", stem.string(), number, extension);
    if (!fs::exists(fs::symlink_status(path, error))) return path;
  }
}

}  // namespace curio
