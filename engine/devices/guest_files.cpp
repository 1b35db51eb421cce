#include "engine/devices/guest_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/base/text.hpp"

namespace curio {
namespace {

i64 size_on_host(int descriptor) {
  struct stat status {};
  return ::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

}  // namespace

GuestFiles::GuestFiles(State& state, Outside& outside, const Path& folder, bool writable)
    : outside_(outside), writable_(writable) {
  std::error_code error;
  if (writable && !std::filesystem::is_directory(folder, error))
    throw Error("--files {}: there is no such folder", folder.string());
  folder_ = std::filesystem::canonical(folder, error);
  state.add("files.modes", Role::Device, modes_, Modify);
  state.add("files.positions", Role::Device, positions_, largest_position);
  state.add("files.names", names_);
  state.add("files.blocks", blocks_);
  state.add("files.block_starts", Role::Internal, block_starts_);
  state.add("files.block_sizes", Role::Internal, block_sizes_, block_size);
}

std::optional<Path> GuestFiles::resolve(const std::string& name, bool changes, bool follow_last) {
  if (name.empty() || name.size() > longest_name || folder_.empty()) return std::nullopt;
  const auto refuse = [&](const std::string& reason) {
    outside_.notice(fmt::format("the guest may not use '{}': {}", excerpt(name), reason));
    return std::nullopt;
  };
  // Each step must stay inside, so that going out and back in is refused too.
  Path reached = folder_;
  Path named;
  for (const Path& part : Path(name)) {
    std::error_code error;
    named = reached / part;
    reached = named;
    for (int hops = 0; hops < 40 && std::filesystem::is_symlink(reached, error); ++hops) {
      reached = reached.parent_path() / std::filesystem::read_symlink(reached, error);
    }
    reached = std::filesystem::weakly_canonical(reached, error);
    if (error) return std::nullopt;
    if (*reached.lexically_relative(folder_).begin() == ".." || part.has_root_path())
      return refuse("it leads out of the folder " + folder_.string());
  }
  if (changes && !writable_) return refuse("writing and deleting need --files FOLDER");
  return follow_last ? reached : named;
}

Descriptor GuestFiles::open_on_host(const std::string& name, Mode mode, bool first_time) {
  const std::optional<Path> path = resolve(name, mode != Read);
  if (!path) return Descriptor();
  const int access = mode == Read ? O_RDONLY : mode == Modify ? O_RDWR : O_WRONLY;
  const int creation = !first_time ? 0 : mode == Write ? O_CREAT | O_TRUNC : mode == Append ? O_CREAT : 0;
  Descriptor file(::open(path->c_str(), access | creation | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0666));
  return size_on_host(file.get()) >= 0 ? std::move(file) : Descriptor();
}

int GuestFiles::descriptor_of(u32 handle) {
  const std::string_view stored(reinterpret_cast<const char*>(names_.data()) + handle * (longest_name + 1),
                                longest_name);
  if (!descriptors_[handle])
    descriptors_[handle] = open_on_host(std::string(stored.substr(0, stored.find('\0'))), modes_[handle], false);
  return descriptors_[handle].get();
}

u32 GuestFiles::open(const std::string& name, Mode mode) {
  const auto handle = static_cast<u32>(std::find(modes_.begin() + 1, modes_.end(), Closed) - modes_.begin());
  if (handle == handle_count || name.size() > longest_name) return 0;
  descriptors_[handle] = Descriptor();
  const i64 size = outside_
                       .ask([&] {
                         descriptors_[handle] = open_on_host(name, mode, true);
                         return Reply{size_on_host(descriptors_[handle].get())};
                       })
                       .value;
  if (size < 0) return 0;
  modes_[handle] = mode;
  positions_[handle] = mode == Append ? static_cast<u32>(std::min<i64>(size, largest_position)) : 0;
  names_.copy_in(handle * (longest_name + 1), name + '\0');
  block_sizes_.fill(0);
  return handle;
}

bool GuestFiles::close(u32 handle) {
  if (!is_open(handle)) return false;
  modes_[handle] = Closed;
  descriptors_[handle] = Descriptor();
  return true;
}

std::optional<u8> GuestFiles::read(u32 handle) {
  if (!is_open(handle) || modes_[handle] == Write || modes_[handle] == Append || positions_[handle] == largest_position)
    return std::nullopt;
  u32& position = positions_[handle];
  if (position - block_starts_[handle] >= block_sizes_[handle]) {
    const Reply block = outside_.ask([&] {
      std::string bytes(block_size, '\0');
      bytes.resize(static_cast<size_t>(
          std::max<ssize_t>(::pread(descriptor_of(handle), bytes.data(), block_size, position), 0)));
      return Reply{0, bytes};
    });
    const std::string_view bytes = std::string_view(block.bytes).substr(0, block_size);
    if (bytes.empty()) return std::nullopt;
    blocks_.copy_in(size_t{handle} * block_size, bytes);
    block_starts_[handle] = position;
    block_sizes_[handle] = static_cast<u32>(bytes.size());
  }
  return blocks_[handle * block_size + position++ - block_starts_[handle]];
}

bool GuestFiles::write(u32 handle, u8 byte) {
  if (!is_open(handle) || modes_[handle] == Read || positions_[handle] == largest_position) return false;
  const Reply written = outside_.ask([&] {
    const int file = descriptor_of(handle);
    if (::pwrite(file, &byte, 1, modes_[handle] == Append ? size_on_host(file) : positions_[handle]) == 1)
      return Reply{1};
    if (file >= 0)
      outside_.notice(fmt::format("the guest cannot write to its file in {}: {}", folder_.string(), system_cause()));
    return Reply{0};
  });
  block_sizes_.fill(0);
  if (written.value == 1) ++positions_[handle];
  return written.value == 1;
}

std::optional<u32> GuestFiles::position(u32 handle) const {
  return is_open(handle) ? std::optional(positions_[handle]) : std::nullopt;
}

bool GuestFiles::seek(u32 handle, u32 position) {
  if (!is_open(handle) || position > largest_position) return false;
  positions_[handle] = position;
  return true;
}

u32 GuestFiles::size(u32 handle) {
  if (!is_open(handle)) return 0;
  return static_cast<u32>(std::clamp<i64>(
      outside_.ask([&] { return Reply{size_on_host(descriptor_of(handle))}; }).value, 0, largest_position));
}

bool GuestFiles::remove(const std::string& name) {
  return outside_
             .ask([&] {
               const std::optional<Path> path = resolve(name, true, /*follow_last=*/false);
               return Reply{path && ::unlink(path->c_str()) == 0 ? 1 : 0};
             })
             .value == 1;
}

std::optional<std::string> GuestFiles::read_whole(const std::string& name, size_t limit) {
  Reply reply = outside_.ask([&] {
    std::error_code ignored;
    const std::optional<Path> path = resolve(name, false);
    if (!path || !std::filesystem::is_regular_file(*path, ignored)) return Reply{0};
    try {
      return Reply{1, read_file(*path, limit)};
    } catch (const Error& error) {
      outside_.notice(error.what());
      return Reply{0};
    }
  });
  return reply.value == 1 && reply.bytes.size() <= limit ? std::optional(std::move(reply.bytes)) : std::nullopt;
}

}  // namespace curio
