#include "engine/toolchain/targets.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/c_options.hpp"

namespace curio {
namespace {

bool has_suffix(const Path& file, std::span<const std::string_view> suffixes) {
  const std::string name = lower_case(file.filename().string());
  return std::ranges::any_of(suffixes, [&](std::string_view suffix) { return name.ends_with(lower_case(suffix)); });
}

}  // namespace

const MachineType& Targets::machine(std::string_view id) const {
  for (const MachineType* type : machines) {
    if (type->id == lower_case(id)) return *type;
  }
  throw Error("there is no machine '{}'; there are {}", excerpt(id), machine_ids());
}

const MachineType& Targets::usual_machine() const {
  return **std::ranges::max_element(machines, {}, &MachineType::suits_beginners);
}

std::string Targets::machine_ids(const std::function<bool(const MachineType&)>& wanted) const {
  std::vector<std::string> ids;
  for (const MachineType* type : machines) {
    if (!wanted || wanted(*type)) ids.emplace_back(type->id);
  }
  return join(ids, ", ");
}

std::vector<const MachineType*> Targets::machines_for_rom(const Path& file) const {
  std::vector<const MachineType*> found;
  std::ranges::copy_if(machines, std::back_inserter(found),
                       [&](const MachineType* type) { return has_suffix(file, type->rom_suffixes); });
  return found;
}

const MachineType* Targets::machine_for_source(const Path& file) const {
  if (is_c_source(file)) {
    const std::string middle = lower_case_suffix(file.stem());
    const auto named =
        std::ranges::find_if(machines, [&](const MachineType* type) { return middle == fmt::format(".{}", type->id); });
    return named != machines.end() ? *named : &usual_machine();
  }
  const auto found =
      std::ranges::find_if(machines, [&](const MachineType* type) { return has_suffix(file, type->source_suffixes); });
  return found == machines.end() ? nullptr : *found;
}

bool Targets::is_source(const Path& file) const {
  return machine_for_source(file) != nullptr || lower_case_suffix(file) == ".asm";
}

}  // namespace curio
