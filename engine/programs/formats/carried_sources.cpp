#include "engine/programs/formats/carried_sources.hpp"

#include <algorithm>
#include <set>

#include "engine/base/text.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {
namespace {

/// A host that has the carried files and nothing else.
class CarriedHost final : public Host {
 public:
  explicit CarriedHost(const CarriedFiles& files) {
    for (const auto& [name, bytes] : files) files_[name] = bytes;
  }

  bool has_file(const Path& path) const override { return files_.contains(identity_of(path)); }
  std::string read(const Path& path, size_t limit, bool /*streams*/) const override {
    if (!has_file(path)) throw Error("{}: this file is not in the cartridge", path.string());
    const std::string_view bytes = files_.at(identity_of(path));
    if (bytes.size() > limit) throw Error("{}: too large: the limit is {} bytes", path.string(), with_commas(limit));
    return std::string(bytes);
  }

 private:
  std::map<Path, std::string_view> files_;
};

bool names_a_source(std::string_view name, const MachineType& type) {
  const std::string lower = lower_case(name);
  return lower.ends_with(".asm") || (type.c_target != nullptr && is_c_source(name)) ||
         std::ranges::any_of(type.source_suffixes, [&](std::string_view suffix) { return lower.ends_with(suffix); });
}

/// Returns the last `count` components of a folder's path.
Path last_components(const Path& folder, size_t count) {
  if (count == 0 || !folder.has_relative_path()) return {};
  return last_components(folder.parent_path(), count - 1) / folder.filename();
}

}  // namespace

bool is_safe_name(std::string_view name) {
  constexpr size_t longest_part = 255;
  if (name.empty() || name.size() > 4 * longest_part || name.ends_with('/') || printable(name) != name) return false;
  while (!name.empty()) {
    const std::string_view part = take_until(name, "/");
    if (part.empty() || part.size() > longest_part || part.starts_with('.') || part.find('\\') != std::string::npos)
      return false;
  }
  return true;
}

void check_names(const CarriedFiles& files, const MachineType& type) {
  std::set<Path> names;
  for (const CarriedFile& file : files) {
    if (!is_safe_name(file.name) || !names.insert(file.name).second)
      throw Error("the cartridge has a source named '{}', which is not allowed", excerpt(file.name));
  }
  for (const Path& name : names) {
    for (Path folder = name.parent_path(); !folder.empty(); folder = folder.parent_path()) {
      if (names.contains(folder))
        throw Error("the cartridge has both a source and a folder named '{}'", excerpt(folder.string()));
    }
  }
  if (!files.empty() && !names_a_source(files[0].name, type))
    throw Error("the cartridge's main source, '{}', is none for {}", excerpt(files[0].name), type.id);
}

std::map<Path, std::string> carried_names(std::span<const Path> inputs, const Path& folder, const Path& real_folder,
                                          const MachineType& type) {
  // The tools put the folder, as it was given, before each name that is not a full path.
  const std::string start = (folder / "").string();
  std::vector<Path> beside;
  size_t most_up = 0;
  for (const Path& input : inputs) {
    const bool is_beside = input.is_absolute() == inputs[0].is_absolute() && input.string().starts_with(start);
    beside.push_back(is_beside ? Path(input.string().substr(start.size())).lexically_normal() : Path());
    most_up = std::max(most_up, static_cast<size_t>(std::count(beside.back().begin(), beside.back().end(), "..")));
  }
  std::map<Path, std::string> names;
  for (size_t index = 0; index < inputs.size(); ++index) {
    std::string name =
        beside[index].empty() ? "" : (last_components(real_folder, most_up) / beside[index]).lexically_normal();
    const std::string file = inputs[index].filename().string();
    if (!is_safe_name(name) && index == 0)
      name = fmt::format("carried{}",
                         is_c_source(file) ? Path(file).extension().string() : std::string(type.source_suffixes[0]));
    if (!is_safe_name(name)) name = fmt::format("elsewhere/{}/{}", index, is_safe_name(file) ? file : "file");
    names.emplace(inputs[index], std::move(name));
  }
  return names;
}

std::string first_assembly_error(const CarriedFiles& files, const MachineType& type, const Library& library) {
  const auto& [name, bytes] = files.at(0);
  if (is_c_source(name)) return "";
  const std::string errors = assemble(type, {name, name, decode_text(bytes)}, library, CarriedHost(files)).errors;
  return errors.substr(0, errors.find('\n'));
}

}  // namespace curio
