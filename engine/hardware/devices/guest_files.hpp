// The host's files under one folder, as a guest sees them.
#pragma once

#include <array>
#include <optional>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// An open file is only a name, a mode and a position in the machine's state. All that the host says goes through
/// `Environment::ask`, so a replay hears the same and writes nothing. A bad handle or name fails like a missing file.
class GuestFiles {
 public:
  using Mode = GuestFile::Mode;
  using enum GuestFile::Mode;
  static constexpr u32 handle_count = 8;  ///< 0 is no handle.
  static constexpr size_t longest_name = 1023;

  /// The folder is that of `--files`, or else the ROM's, which may only be read.
  GuestFiles(const Setup& setup, State& state);

  u32 open(const std::string& name, Mode mode);
  bool close(u32 handle);
  std::optional<u8> read(u32 handle);
  bool write(u32 handle, u8 byte);
  std::optional<u32> position(u32 handle) const;
  bool seek(u32 handle, u32 position);
  u32 size(u32 handle);
  bool remove(const std::string& name);
  std::optional<std::string> read_whole(const std::string& name, size_t limit);

  /// Call this when the state has been replaced, since the handles may now stand for other files.
  void after_restore() { open_files_ = {}; }

 private:
  static constexpr u32 block_size = 4096;
  static constexpr u32 largest_position = 0x7FFFFFFF;

  bool is_open(u32 handle) const { return handle != 0 && handle < handle_count && modes_[handle] != Closed; }
  bool can_name(const std::string& name) const { return folder_ && !name.empty() && name.size() <= longest_name; }
  /// Works like `Environment::ask`, but an Error becomes a notice, and the reply -1.
  Reply ask(const std::function<Reply()>& operation);
  /// Returns a handle's file, which it opens again if the state has been replaced. Returns null if the file is gone.
  GuestFile* file_of(u32 handle);

  Environment& environment_;
  std::unique_ptr<GuestFolder> folder_;
  std::array<std::unique_ptr<GuestFile>, handle_count> open_files_;

  std::array<Mode, handle_count> modes_{};
  std::array<u32, handle_count> positions_{};
  Array<u8> names_{handle_count * (longest_name + 1)};
  /// The last block that was read, so that the journal has one reply for many bytes.
  Array<u8> blocks_{size_t{handle_count} * block_size};
  std::array<u32, handle_count> block_starts_{};
  std::array<u32, handle_count> block_sizes_{};
};

}  // namespace curio
