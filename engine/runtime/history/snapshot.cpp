#include "engine/runtime/history/snapshot.hpp"

#include <algorithm>

namespace curio {
namespace {

/// Looks up a snapshot's pages, which must be asked for in ascending order. A page of zeros is a null pointer.
class PageCursor {
 public:
  explicit PageCursor(const Snapshot* snapshot)
      : rest_(snapshot == nullptr ? std::span<const Snapshot::Page>() : snapshot->pages) {}

  const std::shared_ptr<const std::string>& at(u32 region, u32 index) {
    while (!rest_.empty() && std::pair(rest_[0].region, rest_[0].index) < std::pair(region, index))
      rest_ = rest_.subspan(1);
    return !rest_.empty() && rest_[0].region == region && rest_[0].index == index ? rest_[0].bytes : zeros_;
  }

 private:
  std::span<const Snapshot::Page> rest_;
  std::shared_ptr<const std::string> zeros_;
};

template <class Visit>
void each_page(const State& state, Visit visit) {
  for (u32 number = 0; number < state.regions().size(); ++number) {
    Region& region = *state.regions()[number].region;
    for (u32 index = 0; index < region.page_count(); ++index) visit(region, number, index);
  }
}

}  // namespace

std::vector<PageId> pages_of(const State& state, const Region& region, size_t first, size_t count) {
  const std::span<const NamedRegion> regions = state.regions();
  const auto number = static_cast<u32>(std::ranges::find(regions, &region, &NamedRegion::region) - regions.begin());
  std::vector<PageId> pages;
  for (size_t page = first * region.unit_size() / Region::page_size;
       page * Region::page_size < (first + count) * region.unit_size(); ++page)
    pages.emplace_back(number, static_cast<u32>(page));
  return pages;
}

std::string copy_of_fields(const State& state) {
  std::string copy;
  for (const Field& field : state.fields()) copy.append(static_cast<const char*>(field.data), field.byte_size());
  return copy;
}

void restore_fields(const State& state, std::string_view copy) {
  for (const char* from = copy.data(); const Field& field : state.fields())
    std::memcpy(field.data, std::exchange(from, from + field.byte_size()), field.byte_size());
}

size_t Snapshot::unshared_size(const Snapshot* other) const {
  constexpr size_t allocation_overhead = 96;
  size_t size = sizeof(Snapshot) + allocation_overhead + fields.capacity() + pages.capacity() * sizeof(Page);
  PageCursor shared(other);
  for (const Page& page : pages) {
    if (shared.at(page.region, page.index) != page.bytes) size += page.bytes->size() + allocation_overhead;
  }
  return size;
}

// An earlier snapshotter may have cleared the flags of pages that this one has never seen.
Snapshotter::Snapshotter(Machine& machine, Region::Change since, bool compressed)
    : machine_(machine), since_(since), compressed_(compressed) {
  each_page(machine.state, [](Region& region, u32 /*number*/, u32 index) {
    if (region.changed(index, Region::SincePowerOn)) region.change_bytes(index * Region::page_size, 1);
  });
}

std::shared_ptr<const std::string> Snapshotter::store_page(std::string_view page,
                                                           const std::shared_ptr<const std::string>& old) {
  if (all_zero(page)) return nullptr;
  std::string bytes = compressed_ ? compressor_.compress(page, Compressor::fast) : std::string(page);
  if (bytes.size() > page.size() || (compressed_ && bytes.size() == page.size())) bytes = std::string(page);
  // Programs often draw the same thing again.
  return old && *old == bytes ? old : std::make_shared<const std::string>(std::move(bytes));
}

SharedSnapshot Snapshotter::take(std::vector<PageId>* written) {
  const State& state = machine_.state;
  const auto snapshot = std::make_shared<Snapshot>();
  snapshot->time = machine_.time;
  snapshot->fields = copy_of_fields(state);
  snapshot->fields.shrink_to_fit();
  snapshot->pages.reserve(base_->pages.size());
  state.touch_stacks();
  PageCursor old(base_.get());
  each_page(state, [&](Region& region, u32 number, u32 index) {
    if (!region.changed(index, Region::SincePowerOn)) return;
    const auto& before = old.at(number, index);
    auto bytes = region.changed(index, since_) ? store_page(region.page(index), before) : before;
    if (written != nullptr && region.changed(index, since_)) written->emplace_back(number, index);
    if (bytes) snapshot->pages.push_back({number, index, std::move(bytes)});
    region.clear_changed(index, since_);
  });
  return base_ = snapshot;
}

void Snapshotter::restore(SharedSnapshot snapshot) {
  const State& state = machine_.state;
  restore_fields(state, snapshot->fields);
  state.touch_stacks();
  PageCursor old(base_.get());
  PageCursor wanted(snapshot.get());
  each_page(state, [&](Region& region, u32 number, u32 index) {
    const auto& bytes = wanted.at(number, index);
    if (bytes == old.at(number, index) && !region.changed(index, since_)) return;
    const size_t size = region.page(index).size();
    const std::span page(reinterpret_cast<char*>(region.change_bytes(index * Region::page_size, size)), size);
    if (!bytes) {
      std::ranges::fill(page, 0);
    } else if (bytes->size() == size) {
      std::ranges::copy(*bytes, page.begin());
    } else {
      compressor_.expand(*bytes, page);
    }
    region.clear_changed(index, since_);
  });
  base_ = std::move(snapshot);
}

}  // namespace curio
