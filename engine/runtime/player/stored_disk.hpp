#pragma once

#include "engine/base/host.hpp"
#include "engine/runtime/player/storage.hpp"

namespace curio {

/// A game's disk in a Storage. Writes gather in memory until `store`, and only pages that are not all zeros take room.
class StoredDisk {
 public:
  /// It holds `first_contents` until it has been stored. Throws if what is stored is damaged.
  StoredDisk(Storage& storage, std::string_view first_contents);

  /// For a machine, which must not outlive this.
  std::unique_ptr<DiskFile> open();
  /// If it throws, the changes wait for the next try.
  void store();

 private:
  class File;

  void write(size_t position, std::string_view bytes);

  Storage& storage_;
  std::optional<std::string> stored_;  ///< As last seen, to notice another run of the game.
  std::map<u32, std::string> pages_;
  size_t length_ = 0;
  bool has_changes_ = false;
};

}  // namespace curio
