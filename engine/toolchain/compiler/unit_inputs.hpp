// Works out which files a compiled source depends on, and whether any of them has changed since.
#pragma once

#include <chrono>

#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/object_cache.hpp"

namespace curio::c {

/// Make this before any source is read, and use it for one compilation.
class UnitInputs {
 public:
  UnitInputs(const SourceSet& sources, const COptions& options) : sources_(sources), options_(options) {}

  bool are_unchanged(const CompiledUnit& unit);
  /// Fills in a unit's fingerprints. Returns false if one of its files was saved while the compiler worked.
  bool record(const Path& source, CompiledUnit& unit);

 private:
  /// Returns the files that a unit has read, and those that it would have read if they were there.
  std::set<Path> inputs_of(const Path& source, const CompiledUnit& unit) const;
  u64 fingerprint_of(const Path& name);

  const SourceSet& sources_;
  const COptions& options_;
  std::chrono::system_clock::time_point started_ = std::chrono::system_clock::now();
  std::map<Path, u64> fingerprints_;  ///< Many units share a header, which is read only once.
};

}  // namespace curio::c
