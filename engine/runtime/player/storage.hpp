#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace curio {

/// Where one game keeps what outlasts a run. Each function throws an Error if it fails. This class keeps it all in
/// memory; a front end has a browser or its files do it.
class Storage {
 public:
  static constexpr std::string_view saved_data = "saved";
  static constexpr std::string_view disk = "disk";

  virtual ~Storage() = default;

  /// A name is one of those above, or "image-" and some hex digits.
  virtual std::optional<std::string> read(std::string_view name) const {
    const auto found = kept_.find(name);
    return found == kept_.end() ? std::nullopt : std::optional(found->second);
  }
  /// Stores all of the bytes, or none.
  virtual void write(std::string_view name, std::string_view bytes) { kept_[std::string(name)] = bytes; }
  /// Whether what was written under a name will outlast the run. A page keeps in memory what its browser refuses.
  virtual bool lasts(std::string_view /*name*/) const { return true; }

 private:
  std::map<std::string, std::string, std::less<>> kept_;
};

}  // namespace curio
