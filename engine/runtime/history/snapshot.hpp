#pragma once

#include <memory>
#include <vector>

#include "engine/base/compression.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// A machine's whole state, never to change. It shares unchanged pages with the snapshot before it, and has no entry
/// for a page of zeros.
struct Snapshot {
  struct Page {
    u32 region;
    u32 index;
    std::shared_ptr<const std::string> bytes;  ///< Compressed, if that made them shorter than the page.
  };

  /// The memory that it takes beyond what it shares with another.
  size_t size_beside(const Snapshot* other) const;

  Time time;
  std::string fields;
  std::vector<Page> pages;  ///< In order.
};

/// A page of a state: the number of its region, and its own.
using PageId = std::pair<u32, u32>;

using SharedSnapshot = std::shared_ptr<const Snapshot>;

/// Takes and restores snapshots of one machine, at a cost that follows what has changed.
class Snapshotter {
 public:
  /// Nothing else may clear the `since` flag of the machine's pages.
  Snapshotter(Machine& machine, Region::Change since, bool compressed)
      : machine_(machine), since_(since), compressed_(compressed) {}

  /// Adds the pages that were flagged to `written`, in order. Unlike a comparison, that also finds a write that has
  /// left a page as it was.
  SharedSnapshot take(std::vector<PageId>* written = nullptr);
  /// The snapshot may be from another machine that was set up in the same way.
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
