#include "engine/runtime/player/stored_disk.hpp"

#include <algorithm>

#include "engine/base/entries.hpp"
#include "engine/hardware/devices/disk.hpp"

namespace curio {
namespace {

constexpr u32 stored_disk_version = 1;
constexpr size_t stored_page_size = 4 * kibibyte;

}  // namespace

class StoredDisk::File final : public DiskFile {
 public:
  explicit File(StoredDisk& disk) : disk_(disk) {}

  size_t read(const std::function<void(size_t, std::string_view)>& take) override {
    for (const auto& [index, page] : disk_.pages_) take(index * stored_page_size, page);
    return disk_.length_;
  }
  void write(size_t position, std::string_view bytes, std::string_view /*contents*/) override {
    disk_.write(position, bytes);
  }
  Path replace(std::string_view contents) override {
    disk_.pages_.clear();
    disk_.length_ = 0;
    disk_.write(0, contents);
    return {};
  }
  bool flush() override {
    try {
      disk_.store();
      return disk_.storage_.lasts(Storage::disk);
    } catch (const Error&) {
      return false;  // The Player tells the user, when its own try fails.
    }
  }

 private:
  StoredDisk& disk_;
};

StoredDisk::StoredDisk(Storage& storage, std::string_view first_contents)
    : storage_(storage), stored_(storage.read(Storage::disk)) {
  if (stored_) {
    Reader reader(*stored_, "the stored disk");
    reader.take_version(stored_disk_version);
    length_ = reader.take<u32>();
    while (!reader.rest().empty()) {
      const auto index = reader.take<u32>();
      pages_[index] = reader.take_bytes(stored_page_size);
    }
    if (length_ > Disk::capacity || (!pages_.empty() && u64{pages_.rbegin()->first} * stored_page_size >= length_))
      throw Error("the stored disk is damaged: its length is wrong");
  } else {
    write(0, first_contents.substr(0, Disk::capacity));
    has_changes_ = false;
  }
}

std::unique_ptr<DiskFile> StoredDisk::open() { return std::make_unique<File>(*this); }

void StoredDisk::write(size_t position, std::string_view bytes) {
  length_ = std::max(length_, position + bytes.size());
  has_changes_ = true;
  while (!bytes.empty()) {
    const auto index = static_cast<u32>(position / stored_page_size);
    const std::string_view part = bytes.substr(0, stored_page_size - position % stored_page_size);
    if (pages_.contains(index) || !all_zero(part)) {
      std::string& page = pages_.try_emplace(index, stored_page_size, '\0').first->second;
      page.replace(position % stored_page_size, part.size(), part);
    }
    position += part.size();
    bytes.remove_prefix(part.size());
  }
}

void StoredDisk::store() {
  if (!has_changes_) return;
  if (storage_.read(Storage::disk) != stored_)
    throw Error("another run of this game has changed it since this one began");
  std::string bytes;
  put(bytes, stored_disk_version);
  put(bytes, static_cast<u32>(length_));
  for (const auto& [index, page] : pages_) {
    put(bytes, index);
    bytes += page;
  }
  storage_.write(Storage::disk, bytes);
  stored_ = std::move(bytes);
  has_changes_ = false;
}

}  // namespace curio
