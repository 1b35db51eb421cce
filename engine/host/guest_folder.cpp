#include "engine/host/guest_folder.hpp"

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"

namespace curio {
namespace {

class SystemGuestFolder final : public GuestFolder {
 public:
  SystemGuestFolder(const Path& folder, bool writable, Locks& locks)
      : folder_(real_path(folder)), writable_(writable), locks_(locks) {}

  std::unique_ptr<GuestFile> open(const std::string& name, GuestFile::Mode mode, bool first_time) override {
    using enum GuestFile::Mode;
    const std::optional<Path> path = resolve(name, mode != Read);
    if (!path) return nullptr;
    return open_guest_file(*path, mode, first_time, mode == Read ? nullptr : locks_.take(*path));
  }

  bool remove(const std::string& name) override {
    const std::optional<Path> path = resolve(name, true, /*follow_last=*/false);
    const SharedLock lock = path ? locks_.take(*path) : nullptr;
    return path && remove_guest_file(*path);
  }

  std::optional<std::string> read_whole(const std::string& name, size_t limit) override {
    const std::optional<Path> path = resolve(name, false);
    return path && is_file(*path) ? std::optional(read_file(*path, limit)) : std::nullopt;
  }

 private:
  /// Returns the host's path for a guest's name. Throws if the name leads out of the folder, or if the guest `changes`
  /// the file and may only read.
  std::optional<Path> resolve(const std::string& name, bool changes, bool follow_last = true) const {
    const auto refusal = [&](const std::string& reason) {
      return Error("the guest may not use '{}': {}", excerpt(name), reason);
    };
    // Each step must stay inside, so that going out and back in is refused too.
    Path reached = folder_;
    Path named;
    for (const Path& part : Path(name)) {
      named = reached / part;
      reached = real_path(named);
      if (reached.empty()) return std::nullopt;
      if (*reached.lexically_relative(folder_).begin() == ".." || part.has_root_path())
        throw refusal("it leads out of the folder " + folder_.string());
    }
    if (changes && !writable_) throw refusal("writing and deleting need --files FOLDER");
    return follow_last ? reached : named;
  }

  Path folder_;
  bool writable_;
  Locks& locks_;
};

}  // namespace

std::unique_ptr<GuestFolder> open_guest_folder(const Path& folder, bool writable, Locks& locks) {
  if (is_folder(folder)) return std::make_unique<SystemGuestFolder>(folder, writable, locks);
  if (writable) throw Error("--files {}: there is no such folder", folder.string());
  return nullptr;
}

}  // namespace curio
