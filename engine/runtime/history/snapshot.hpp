// Snapshots of a machine in memory, which share their unchanged pages, and the class that takes and restores them.
#pragma once

#include <memory>
#include <vector>

#include "engine/base/compression.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// A machine's whole state, which is immutable. It shares unchanged pages with the snapshot before it, and has no entry
/// for a page of zeros.
struct Snapshot {
  struct Page {
    u32 region;
    u32 index;
    std::shared_ptr<const std::string> bytes;  ///< Compressed, if that made them shorter than the page.
  };

  /// Returns the memory that this snapshot takes beyond what it shares with `other`, which may be null.
  size_t unshared_size(const Snapshot* other) const;

  Time time;
  std::string fields;
  std::vector<Page> pages;  ///< Sorted by region and index.
};

/// Names a page of a state: the index of its region, and its index within that region.
using PageId = std::pair<u32, u32>;

/// Returns the pages that some units of one of a state's regions lie in, sorted.
std::vector<PageId> pages_of(const State& state, const Region& region, size_t first, size_t count);

/// Returns the bytes of all of a state's fields, one after the other.
std::string copy_of_fields(const State& state);
void restore_fields(const State& state, std::string_view copy);

using SharedSnapshot = std::shared_ptr<const Snapshot>;

/// Takes and restores snapshots of one machine, at a cost in proportion to what has changed.
class Snapshotter {
 public:
  /// Nothing else may clear the `since` flag of the machine's pages.
  Snapshotter(Machine& machine, Region::Change since, bool compressed);

  /// Takes a snapshot, and appends the pages that were flagged as changed to `written`, in order. Unlike a comparison,
  /// the flags also find a write that has left a page as it was.
  SharedSnapshot take(std::vector<PageId>* written = nullptr);
  /// Restores a snapshot, which may be from another machine that was set up in the same way.
  void restore(SharedSnapshot snapshot);

 private:
  std::shared_ptr<const std::string> store_page(std::string_view page, const std::shared_ptr<const std::string>& old);

  Machine& machine_;
  Region::Change since_;
  bool compressed_;
  Compressor compressor_;
  /// What the machine holds, apart from the pages that are flagged.
  SharedSnapshot base_ = std::make_shared<Snapshot>();
};

}  // namespace curio
