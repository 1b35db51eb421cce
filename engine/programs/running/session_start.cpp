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

/// Whether a script is a recording of the user's C from a release that noted no `sources`, and held no ROM.
bool predates_arithmetic_unit(const Program& program, const InputScript& script) {
  const std::string* const title = script.recorded_value("ROM");
  const std::string* const checksum = script.recorded_value("ROM checksum");
  return program.is_users_c() && title != nullptr && is_c_source(*title) && checksum != nullptr &&
         *checksum != program.checksum() && script.recorded_value("sources") == nullptr;
}

/// A game that was too slow for its frames would now run faster, and its input would come at the wrong times.
void build_as_recorded(const Catalog& catalog, Program& program, std::string_view name) {
  ProgramRequest request = program.request;
  request.c.may_use_arithmetic_unit = false;
  request.options.memory = program.options.memory;
  Assembly assembly = assemble_file(catalog, request).second;
  if (assembly.rom == program.rom) return;
  program.rom = std::move(assembly.rom);
  program.map = std::make_shared<SourceMap>(std::move(assembly.map));
  program.notices.push_back(fmt::format("{} is older than the card's arithmetic unit, so this run does without", name));
}

}  // namespace

PreparedSession prepare_session(const Catalog& catalog, Program program, const LaunchOptions& launch) {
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
    if (script && predates_arithmetic_unit(program, *script)) build_as_recorded(catalog, program, name);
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
  return start_session(catalog, load_program(catalog, launch.request), launch);
}

std::unique_ptr<Session> start_session(const Catalog& catalog, Program program, const LaunchOptions& launch) {
  check_outputs(launch, program);
  unpack_disk(program);
  PreparedSession prepared = prepare_session(catalog, std::move(program), launch);
  if (prepared.script)
    play_script(*prepared.session, std::move(*prepared.script), launch.input.string(), prepared.is_read_only);
  return std::move(prepared.session);
}

}  // namespace curio
