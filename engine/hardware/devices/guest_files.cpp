#include "engine/hardware/devices/guest_files.hpp"

#include <algorithm>

namespace curio {
namespace {

i64 size_of(const GuestFile* file) { return file != nullptr ? file->size() : -1; }

}  // namespace

GuestFiles::GuestFiles(const Setup& setup, State& state)
    : environment_(setup.environment),
      folder_(setup.host.open_folder(setup.options.files.empty() ? setup.folder : setup.options.files,
                                     !setup.options.files.empty())) {
  state.add("files.modes", Role::Device, modes_, Modify);
  state.add("files.positions", Role::Device, positions_, largest_position);
  state.add("files.names", names_);
  state.add("files.blocks", blocks_);
  state.add("files.block_starts", Role::Internal, block_starts_);
  state.add("files.block_sizes", Role::Internal, block_sizes_, block_size);
}

Reply GuestFiles::ask(const std::function<Reply()>& operation) {
  return environment_.ask([&] {
    try {
      return operation();
    } catch (const InUse& error) {
      environment_.locked_out(error.what());
    } catch (const Error& error) {
      environment_.notice(error.what());
    }
    return Reply{-1};
  });
}

GuestFile* GuestFiles::file_of(u32 handle) {
  if (open_files_[handle]) return open_files_[handle].get();
  const std::string_view stored(reinterpret_cast<const char*>(names_.data()) + handle * (longest_name + 1),
                                longest_name);
  const std::string name(stored.substr(0, stored.find('\0')));
  if (can_name(name)) open_files_[handle] = folder_->open(name, modes_[handle], false);
  return open_files_[handle].get();
}

u32 GuestFiles::open(const std::string& name, Mode mode) {
  const auto handle = static_cast<u32>(std::find(modes_.begin() + 1, modes_.end(), Closed) - modes_.begin());
  if (handle == handle_count || name.size() > longest_name) return 0;
  open_files_[handle] = nullptr;
  const auto open_on_host = [&] {
    if (can_name(name)) open_files_[handle] = folder_->open(name, mode, true);
    return Reply{size_of(open_files_[handle].get())};
  };
  const i64 size = ask(open_on_host).value;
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
  open_files_[handle] = nullptr;
  return true;
}

std::optional<u8> GuestFiles::read(u32 handle) {
  if (!is_open(handle) || modes_[handle] == Write || modes_[handle] == Append || positions_[handle] == largest_position)
    return std::nullopt;
  u32& position = positions_[handle];
  if (position - block_starts_[handle] >= block_sizes_[handle]) {
    const Reply block = ask([&] {
      const GuestFile* file = file_of(handle);
      return Reply{0, file != nullptr ? file->read(position, block_size) : ""};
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
  const Reply written = ask([&] {
    GuestFile* const file = file_of(handle);
    if (file == nullptr) return Reply{0};
    file->write(modes_[handle] == Append ? static_cast<size_t>(file->size()) : positions_[handle], byte);
    return Reply{1};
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
  const Reply size = ask([&] { return Reply{size_of(file_of(handle))}; });
  return static_cast<u32>(std::clamp<i64>(size.value, 0, largest_position));
}

bool GuestFiles::remove(const std::string& name) {
  return ask([&] { return Reply{can_name(name) && folder_->remove(name) ? 1 : 0}; }).value == 1;
}

std::optional<std::string> GuestFiles::read_whole(const std::string& name, size_t limit) {
  Reply reply = ask([&] {
    std::optional<std::string> bytes = can_name(name) ? folder_->read_whole(name, limit) : std::nullopt;
    return bytes ? Reply{1, std::move(*bytes)} : Reply{0};
  });
  return reply.value == 1 && reply.bytes.size() <= limit ? std::optional(std::move(reply.bytes)) : std::nullopt;
}

}  // namespace curio
