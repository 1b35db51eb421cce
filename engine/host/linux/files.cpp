#include "engine/host/linux/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <system_error>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/host/linux/descriptor.hpp"

namespace curio {

namespace fs = std::filesystem;

// /dev/stdout and /dev/fd/1 are links that end in /proc/PID/fd/1.
std::optional<int> descriptor_named(Path path) {
  std::error_code error;
  for (int hops = 0; hops < most_links; ++hops) {
    const std::optional<u64> number = parse_digits(path.filename().native(), 10);
    for (const char* folder : {"/proc/self/fd", "/proc/thread-self/fd"}) {
      if (number && *number <= INT_MAX && fs::equivalent(folder_of(path), folder, error))
        return static_cast<int>(*number);
    }
    if (!fs::is_symlink(path, error)) break;
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return std::nullopt;
}

bool is_stream(const Path& path) {
  std::error_code error;
  return fs::is_other(path, error) || descriptor_named(path);
}

std::string read_file(const Path& path, size_t limit) {
  const auto unreadable = [&] {
    const std::string cause = system_cause();
    return Error("{}: cannot read: {}{}", path.string(), cause, advice_on_missing({}, path));
  };
  const auto too_large = [&] {
    return Error("{}: too large: the limit is {} bytes", path.string(), with_commas(limit));
  };

  // Opening a named pipe would otherwise wait for ever for a writer.
  Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  // A socket cannot be opened by name, nor can a pipe that another user made.
  if (const int cause = errno; !file) {
    const std::optional<int> stream = descriptor_named(path);
    errno = cause;
    if (stream) file = inherited_stream(*stream);
  }
  struct stat status = {};
  if (!file || ::fstat(file.get(), &status) != 0) throw unreadable();
  std::string bytes;
  if (S_ISREG(status.st_mode)) {
    if (static_cast<size_t>(status.st_size) > limit) throw too_large();
    bytes.reserve(static_cast<size_t>(status.st_size));
    // One call is much quicker than a fault for each page. If it fails, the faults still come.
    const size_t gap = -reinterpret_cast<uintptr_t>(bytes.data()) % static_cast<size_t>(::getpagesize());
    if (bytes.capacity() > mebibyte) ::madvise(bytes.data() + gap, bytes.capacity() - gap, MADV_POPULATE_WRITE);
  }
  std::array<char, 16 * kibibyte> buffer{};
  for (;;) {
    const std::optional<size_t> count = read_some(file.get(), buffer);
    if (!count) throw unreadable();
    if (*count == 0) break;
    if (bytes.size() + *count > limit) throw too_large();
    bytes.append(buffer.data(), *count);
  }
  return bytes;
}

FileStamp stamp_of(const Path& file) {
  struct stat status = {};
  if (::stat(file.c_str(), &status) != 0) return {};
  return {static_cast<i64>(status.st_ino), status.st_size, status.st_mtim.tv_nsec, status.st_ctim.tv_sec,
          status.st_ctim.tv_nsec};
}

bool has_changed_since(const Path& file, std::chrono::system_clock::time_point moment) {
  using namespace std::chrono;
  struct stat status = {};
  if (::stat(file.c_str(), &status) != 0) return false;
  const system_clock::time_point changed(seconds(status.st_ctim.tv_sec) + nanoseconds(status.st_ctim.tv_nsec));
  return moment < changed && changed <= system_clock::now();
}

void make_read_only(const Path& file) { ::chmod(file.c_str(), S_IRUSR | S_IRGRP | S_IROTH); }

void enter_folder(const Path& folder) {
  if (::chdir(folder.c_str()) != 0) throw Error("{}: {}", folder.string(), system_cause());
}

void move_file(const Path& from, const Path& to) {
  if (::rename(from.c_str(), to.c_str()) != 0) throw Error("{}: cannot rename: {}", from.string(), system_cause());
  sync_folder(folder_of(to));
}

void make_folder(const Path& folder, Privacy privacy) {
  if (is_folder(folder)) return;
  const Path parent = folder_of(folder);
  if (parent != folder && !is_present(parent)) make_folder(parent, privacy);
  if (::mkdir(folder.c_str(), privacy == Privacy::Private ? 0700 : 0777) == 0) {
    sync_folder(parent);
  } else if (const std::string cause = system_cause(); !is_folder(folder)) {
    throw Error("{}: cannot create the folder: {}", folder.string(), cause);
  }
}

bool sync_folder(const Path& folder) {
  const Descriptor opened(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  // Not every folder can be read, and not every file system can sync one.
  return !opened || ::fsync(opened.get()) == 0 || errno == EINVAL;
}

}  // namespace curio
