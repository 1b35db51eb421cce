#include "engine/toolchain/compiler/unit_inputs.hpp"

#include <algorithm>

#include "engine/host/files.hpp"

namespace curio::c {

u64 UnitInputs::fingerprint_of(const Path& name) {
  const auto [known, is_new] = fingerprints_.try_emplace(name);
  if (is_new) known->second = fingerprint_of_file(sources_.path_of(name));
  return known->second;
}

bool UnitInputs::are_unchanged(const CompiledUnit& unit) {
  return std::ranges::all_of(unit.fingerprints,
                             [&](const auto& file) { return fingerprint_of(file.first) == file.second; });
}

// The compiler does not say how an #include was spelled. So each spelling that fits is tried in each folder.
std::set<Path> UnitInputs::inputs_of(const Path& source, const CompiledUnit& unit) const {
  std::set<Path> folders{source.parent_path()};
  for (const Path& folder : options_.include_folders)
    folders.insert(Path(sources_.name_for(folder / "")).lexically_normal());
  for (const std::string& header : unit.headers) folders.insert(Path(header).parent_path());
  std::set<Path> inputs(unit.binary_files.begin(), unit.binary_files.end());
  inputs.insert(source);
  for (const std::string& header : unit.headers) {
    inputs.insert(header);
    for (const Path& found_in : folders) {
      const Path spelling = Path(header).lexically_relative(found_in);
      if (spelling.empty() || *spelling.begin() == "..") continue;
      for (const Path& folder : folders) inputs.insert(folder / spelling);
    }
  }
  return inputs;
}

bool UnitInputs::record(const Path& source, CompiledUnit& unit) {
  for (const Path& name : inputs_of(source, unit)) {
    unit.fingerprints[name] = fingerprint_of(name);
    if (has_changed_since(sources_.path_of(name), started_)) return false;
  }
  return true;
}

}  // namespace curio::c
