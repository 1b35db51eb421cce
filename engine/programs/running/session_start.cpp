#include "engine/programs/running/session_start.hpp"

#include "engine/host/files.hpp"
#include "engine/programs/loading/cartridge_loading.hpp"
#include "engine/runtime/history/initial_state.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"

namespace curio {
namespace {

/// Makes a session at power-on. A source that is taken as a ROM may be refused for its size, so the error then includes
/// the program's warning, which tells the real cause.
std::unique_ptr<Session> power_on(Program program) {
  const std::string warning = program.map ? "" : program.warnings.substr(0, program.warnings.find('\n'));
  try {
    return std::make_unique<Session>(std::make_shared<Program>(std::move(program)));
  } catch (const InUse&) {
    throw;
  } catch (const Error& error) {
    throw Error("{}{}{}", error.what(), warning.empty() ? "" : ". ", warning);
  }
}

}  // namespace

PreparedSession prepare_session(Program program, const LaunchOptions& launch) {
  std::optional<InputScript> script;
  const std::string name = launch.input.string();
  std::string script_bytes = name.empty() ? "" : read_file(launch.input, largest_script);
  if (!name.empty()) script = parse_input_script(script_bytes, name);
  const bool needs_map = launch.debug || launch.has_debug_client || !launch.breaks.empty() || !launch.profile.empty();
  const bool older_image = script && restore_recorded_image(program, *script, name, needs_map);
  if (program.type->saves_image) program.host->reserve_image(program.image_file, /*is_current=*/!older_image);

  std::unique_ptr<Session> session;
  bool older_disk = false;
  if (launch.load_state.empty()) {
    if (script) apply_recorded_options(program, *script, name);
    session = power_on(std::move(program));
    session->initial_state = initial_state_at_power_on(session->machine());
    older_disk = script && restore_recorded_disk(*session, *script, name);
  } else {
    std::string state = read_file(launch.load_state, largest_state);
    session = decode_state(state, program, launch.load_state.string());
    if (same_file(launch.load_state, launch.save_state)) session->initial_state.state = std::move(state);
  }
  naming_file_in_errors(launch.request.file, [&] { check_peeks(session->machine(), launch.peeks); });
  return {std::move(session), std::move(script), std::move(script_bytes), older_image || older_disk};
}

std::unique_ptr<Session> start_session(const Catalog& catalog, const LaunchOptions& launch) {
  return start_session(load_program(catalog, launch.request), launch);
}

std::unique_ptr<Session> start_session(Program program, const LaunchOptions& launch) {
  check_outputs(launch, program);
  unpack_disk(program);
  PreparedSession prepared = prepare_session(std::move(program), launch);
  if (prepared.script)
    play_script(*prepared.session, std::move(*prepared.script), launch.input.string(), prepared.is_read_only);
  return std::move(prepared.session);
}

}  // namespace curio
