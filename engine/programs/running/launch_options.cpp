#include "engine/programs/running/launch_options.hpp"

#include "engine/host/files.hpp"
#include "engine/host/new_file.hpp"

namespace curio {
namespace {

FileRoles outputs_of(const LaunchOptions& launch) {
  return {{"--report", launch.report},  {"--screenshot", launch.screenshot}, {"--audio", launch.audio},
          {"--record", launch.record},  {"--save-state", launch.save_state}, {"--trace", launch.trace},
          {"--profile", launch.profile}};
}

}  // namespace

Moment limits_of(const LaunchOptions& launch) {
  return {launch.max_frames.value_or(unlimited), launch.max_steps.value_or(unlimited)};
}

TimelineOptions timeline_options_for(const LaunchOptions& launch, size_t history_budget) {
  return {.history_budget = history_budget, .is_recorded = !launch.record.empty(), .limits = limits_of(launch)};
}

FileRoles inputs_of(const LaunchOptions& launch, const Program& program) {
  FileRoles inputs{
      {"the program", program.request.file}, {"--input", launch.input}, {"--load-state", launch.load_state}};
  for (const Path& source : build_inputs_of(program).files) inputs.emplace_back("a source", source);
  for (const Path& included : program.options.with) inputs.emplace_back("--with", included);
  return inputs;
}

void check_outputs(const LaunchOptions& launch, const Program& program) {
  FileRoles taken = inputs_of(launch, program);
  FileRoles outputs = outputs_of(launch);
  outputs.insert(outputs.begin(), {"--disk", program.options.disk});
  for (const auto& [option, path] : outputs) {
    if (path.empty()) continue;
    if (option != "--disk") check_writable(path);
    for (const auto& [role, other] : taken) {
      const bool updates_loaded_state = option == "--save-state" && role == "--load-state";
      if (!updates_loaded_state && same_file(path, other))
        throw Error("{}: {} would overwrite the file of {}", path.string(), option, role);
    }
    taken.emplace_back(option, path);
  }
}

std::vector<SharedLock> lock_outputs(const Catalog& catalog, const LaunchOptions& launch) {
  std::vector<SharedLock> locks;
  for (const auto& [option, path] : outputs_of(launch)) {
    if (!path.empty()) locks.push_back(catalog.locks->take(path));
  }
  return locks;
}

}  // namespace curio
