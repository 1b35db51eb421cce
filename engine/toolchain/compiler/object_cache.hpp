// Keeps what the compiler has made in memory, so that a save compiles only the sources that it affects.
#pragma once

#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "engine/base/error.hpp"

namespace curio::c {

/// Returns a checksum of a file's bytes, or 0 if there is no file to read.
u64 fingerprint_of_file(const Path& file);

/// One source, compiled.
struct CompiledUnit {
  std::string object;    ///< Empty if the compiler has failed.
  std::string messages;  ///< All that the compiler has printed.
  Path scratch;          ///< The scratch folder at the time, which the messages and the object may name.
  std::string source;    ///< The name that the compiler was given.
  // These names are the compiler's.
  std::vector<std::string> headers{};
  std::vector<std::string> binary_files{};  ///< The files of an inline `.incbin`.
  /// The fingerprint of each file that the object depends on. That is 0 for a header that would be found in place of
  /// another if it were there.
  std::map<Path, u64> fingerprints{};
};

/// Several threads may use one cache. A unit's key is its source's name, with the compiler's folder and options.
class ObjectCache {
 public:
  using Units = std::map<std::string, std::shared_ptr<const CompiledUnit>>;

  /// Returns null if there is no such unit. It is up to the caller to check the fingerprints.
  std::shared_ptr<const CompiledUnit> find(const std::string& key) const;
  /// Keeps a program's own units in place of the last program's, and adds those of its runtime.
  void keep(Units own, const Units& runtime);

  /// Whether the C library has been found. While it has not, each compilation looks again.
  std::atomic<bool> has_library = false;

 private:
  mutable std::mutex mutex_;
  Units own_;
  Units runtime_;
};

}  // namespace curio::c
