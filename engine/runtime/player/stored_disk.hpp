// A game's disk, kept in a Storage rather than in a file.
#pragma once

#include "engine/base/host.hpp"
#include "engine/runtime/player/storage.hpp"

namespace curio {

/// Writes gather in memory until `store`, and only pages that are not all zeros take room.
class StoredDisk {
 public:
  /// A disk that has never been stored holds `first_contents`. Throws if the stored disk is damaged.
  StoredDisk(Storage& storage, std::string_view first_contents);

  /// Opens the disk for a machine, which must not outlive this object.
  std::unique_ptr<DiskFile> open();
  /// Writes the pending changes to the storage. If that throws, they wait for the next try.
  void store();

 private:
  class File;

  void write(size_t position, std::string_view bytes);

  Storage& storage_;
  std::optional<std::string> stored_;  ///< The stored bytes as last seen, to notice another run of the game.
  std::map<u32, std::string> pages_;
  size_t length_ = 0;
  bool has_changes_ = false;
};

}  // namespace curio
