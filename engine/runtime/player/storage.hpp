// Where one game keeps what outlasts a run: its saved data, its disk and its saved image.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace curio {

/// This base class keeps everything in memory; a front end overrides it to use a browser's storage or files. Each
/// function throws an Error if it fails.
class Storage {
 public:
  static constexpr std::string_view saved_data = "saved";
  static constexpr std::string_view disk = "disk";

  virtual ~Storage() = default;

  /// Returns what is stored under a name, if anything. A name is `saved_data`, `disk`, or "image-" and some hex digits.
  virtual std::optional<std::string> read(std::string_view name) const {
    const auto found = contents_.find(name);
    return found == contents_.end() ? std::nullopt : std::optional(found->second);
  }
  /// Stores all of the bytes, or none.
  virtual void write(std::string_view name, std::string_view bytes) { contents_[std::string(name)] = bytes; }
  /// Whether what was written under a name will outlast the run. A page keeps in memory what its browser refuses.
  virtual bool lasts(std::string_view /*name*/) const { return true; }

 private:
  std::map<std::string, std::string, std::less<>> contents_;
};

}  // namespace curio
