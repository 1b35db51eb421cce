// A disk whose contents are part of the machine's state, so that they follow rewinds and save states.
#pragma once

#include <span>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// Each write also goes to the user's file. Going back alone never touches that file; if the guest then writes to a
/// disk that no longer matches it, the file is kept under a new name before it is replaced.
class Disk {
 public:
  static constexpr u32 capacity = 256 * mebibyte;

  /// Without a disk among the options, the drive is empty.
  Disk(const Setup& setup, State& state);

  bool read(u32 position, std::span<u8> into) const;
  bool write(u32 position, std::string_view bytes);
  /// Call this when the state has been replaced, since the contents may no longer be those of the file.
  void after_restore() {
    matches_file_ = false;
    is_rewound_.reset();
  }
  /// Whether going back in time has left the disk with other contents than the file.
  bool is_rewound() const;
  DiskStorage flush() const;

 private:
  std::string_view contents() const { return {reinterpret_cast<const char*>(contents_.data()), length_}; }
  bool equals_file() const;
  bool write_through(u32 position, std::string_view bytes);

  Environment& environment_;
  Path path_;
  std::unique_ptr<DiskFile> file_;
  bool matches_file_ = true;
  /// Caches the comparison of the disk with the file, until either may have changed.
  mutable std::optional<bool> is_rewound_;
  Array<u8> contents_;
  u32 length_ = 0;
};

}  // namespace curio
