#include "engine/programs/exporting/exporting.hpp"

#include <algorithm>

#include "engine/host/new_file.hpp"
#include "engine/host/user_folders.hpp"
#include "engine/programs/exporting/cartridge_sources.hpp"
#include "engine/programs/exporting/label.hpp"
#include "engine/programs/formats/page.hpp"
#include "engine/programs/loading/cartridge_loading.hpp"
#include "engine/programs/loading/description.hpp"
#include "engine/programs/loading/id_migration.hpp"
#include "engine/programs/running/demo.hpp"
#include "engine/programs/running/output_file.hpp"
#include "engine/programs/running/session_start.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/state_body.hpp"
#include "engine/runtime/player/game_host.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio {
namespace {

/// Reads one of the web player's files. They lie beside the program in a build, and in an installation's shared data.
std::string read_page_part(std::string_view name) {
  const Path own = folder_of_curio();
  for (const Path& folder : {own / "web", own.parent_path() / "share/curio/web"}) {
    if (is_file(folder / "engine.wasm.zlib") && is_file(folder / "page.js"))
      return read_file(folder / name, 16 * mebibyte);
  }
  throw Error("this Curio was built without its web player. In Curio's sources, './dev web' adds it");
}

/// One export, from the loaded program to the bytes of its file.
class Exporter {
 public:
  Exporter(const Catalog& catalog, const ExportOptions& options)
      : catalog_(catalog),
        options_(options),
        program_(options.compiled ? *options.compiled : load_program(catalog, options.launch.request)),
        game_(game_from_program(program_)) {
    game_.unpaced = game_.unpaced || options.launch.unpaced;
    game_.rewinds = game_.rewinds && !options.without_rewind;
    if (!options.title.empty()) game_.title = to_caption(options.title, longest_game_title);
    FileRoles inputs = inputs_of(options.launch, program_);
    inputs.insert(inputs.end(), {{"--disk", program_.options.disk}, {"--picture", options.picture_file}});
    for (const auto& [role, input] : inputs) {
      if (same_file(options.output, input))
        throw Error("{}: the output would overwrite the file of {}", options.output.string(), role);
    }
    // The game is powered on here with a host that writes no files, which also shows that it starts.
    Program isolated = program_from_game(game_, std::make_shared<GameHost>(game_, storage_));
    isolated.request = program_.request;
    isolated.bundled = program_.bundled;
    isolated.c = program_.c;
    isolated.sources_checksum = program_.sources_checksum;
    isolated.notices = program_.notices;
    prepared_ = prepare_session(catalog, std::move(isolated), options.launch);
    take_session_notices();
  }

  std::string page() {
    const LaunchOptions& launch = options_.launch;
    const Session& session = *prepared_.session;
    // A recording or a state may have brought its own options, image and disk.
    game_.rom = session.program()->rom;
    game_.options = session.program()->options;
    if (game_.disk && prepared_.script && prepared_.is_read_only) game_.disk = session.initial_state.disk;
    const PlayerOptions player_options{launch.load_state.empty() ? "" : encode_machine(session.machine()),
                                       prepared_.script_bytes, limits_of(launch), launch.peeks};
    play_input_script();
    PageSetup setup{identity(), options_.is_bare, options_.gallery,
                    choose_touch_buttons(game_, controls_used_in_trial())};
    for (const std::string& name : former_names_of(program_)) setup.former_identities.push_back(identity_by_name(name));
    if (!setup.buttons.warning.empty()) notices.push_back(setup.buttons.warning);
    return build_page(game_, player_options, setup, read_page_part);
  }

  std::string cartridge() {
    Cartridge cartridge{game_};
    if (!options_.without_sources) add_sources(cartridge, catalog_, program_);
    if (!cartridge.files.empty() && !program_.cartridge) {
      const std::string error = first_assembly_error(cartridge.files, *game_.type,
                                                     catalog_.library_for(*game_.type, cartridge.c.definitions));
      if (!error.empty()) {
        notices.push_back("the debugger will show the sources, but they cannot be copied out of the cartridge, since " +
                          error);
      }
    }
    const Bitmap label = draw_label(game_, picture());
    return naming_file_in_errors(options_.output, [&] { return encode_cartridge(cartridge, label); });
  }

  const std::string& warnings() const { return program_.warnings; }

  std::vector<std::string> notices;

 private:
  u64 identity_by_name(const std::string& name) const {
    return fingerprint(fmt::format("{}\n{}\n{}", game_.type->id, name, options_.output.filename().string()));
  }

  /// Returns the key of the page's storage. A page of a stranger's cartridge cannot reach that of the user's project.
  u64 identity() const {
    if (game_.id.empty()) return identity_by_name(whole_name(program_));
    const bool is_claimed = program_.cartridge && program_.id_is_from_cartridge;
    return fingerprint(fmt::format("{}\n{}", is_claimed ? "cartridge" : "project", game_.id));
  }

  void take_session_notices() {
    for (Notice& notice : prepared_.session->effects().take_notices()) notices.push_back(std::move(notice.text));
  }

  void play_input_script() {
    if (!prepared_.script) return;
    play_script(*prepared_.session, std::move(*prepared_.script), options_.launch.input.string(),
                prepared_.is_read_only);
    take_session_notices();
  }

  /// Runs the game briefly and returns the controls that it reads, so that its page has those buttons from the start.
  u16 controls_used_in_trial() {
    constexpr Moment trial{frames_per_second, 30'000'000};
    run_for(*prepared_.session, trial);
    return prepared_.session->machine().input.used();
  }

  Bitmap picture() {
    if (options_.picture) return *options_.picture;
    if (const Path& file = options_.picture_file; !file.empty()) {
      const std::string png = read_file(file, 64 * mebibyte);
      return naming_file_in_errors(file, [&] { return decode_png(png); });
    }
    return picture_from_running();
  }

  Bitmap picture_from_running() {
    const LaunchOptions& launch = options_.launch;
    Session& session = *prepared_.session;
    const bool shows_demo = program_.bundled != nullptr && !prepared_.script && launch.load_state.empty() &&
                            launch.request.options.disk.empty();
    u64 frames = 0;
    if (shows_demo) {
      frames = play_demo(session, *program_.bundled);
    } else if (launch.load_state.empty()) {
      frames = 2 * frames_per_second;
    }
    play_input_script();
    const auto& inputs = session.journal().inputs;
    if (!launch.input.empty() && !inputs.empty())
      frames = std::max(inputs.rbegin()->first, session.now().frame) - session.now().frame + frames_per_second;
    if (session.recording_end)
      frames = session.recording_end->moment.frame - std::min(session.now().frame, session.recording_end->moment.frame);
    constexpr u64 usual_steps = 2'000'000'000;
    constexpr u64 usual_frames = 3600 * frames_per_second;
    const bool has_limit = has_limits(launch);
    const Moment limits{launch.max_frames.value_or(has_limit ? usual_frames : std::min(frames, usual_frames)),
                        launch.max_steps.value_or(has_limit ? unlimited : usual_steps)};
    if (!run_for(session, limits))
      notices.push_back(
          fmt::format("{}: the label shows it at a fault: {}", launch.request.file, fault_message(session)));
    return preview_picture(session.machine().draw(), session.machine().console() != nullptr, label_picture_size);
  }

  const Catalog& catalog_;
  const ExportOptions& options_;
  Program program_;
  Game game_;
  Storage storage_;
  PreparedSession prepared_;
};

}  // namespace

bool is_page_name(const Path& file) {
  const std::string suffix = lower_case_suffix(file);
  return suffix == ".html" || suffix == ".htm";
}

// What the user has written on a disk stays out, unless the user names that disk.
Game game_from_program(const Program& program) {
  const Options& requested = program.request.options;
  if (!requested.files.empty()) throw Error("--files cannot be shared: on another computer, a game gets no files");
  Game game = program.cartridge ? program.cartridge->game : Game{program.type};
  game.rom = program.rom;
  if (requested.clock) game.unpaced = false;
  if (!program.cartridge) fill_in_description(game, program);
  game.id = program.id;
  if (program.project) game.rewinds = program.project->keys.rewinds;
  set_heap_flag(game, program.map.get());
  game.options = program.options;
  for (const Path& file : std::exchange(game.options.with, {}))
    game.options.with_texts.push_back(read_file(file, largest_game));
  if (!std::exchange(game.options.disk, {}).empty() && !game.disk) game.disk = "";
  if (!requested.disk.empty()) game.disk = is_present(requested.disk) ? read_file(requested.disk, largest_game) : "";
  return game;
}

ExportResult export_program(const Catalog& catalog, const ExportOptions& options) {
  const bool is_page = is_page_name(options.output);
  if (!is_page && !is_cartridge_name(options.output))
    throw Error("{}: the name must end in .html for a web page, or .png for a cartridge", options.output.string());
  if (is_page && !options.picture_file.empty())
    throw Error("--picture is for a cartridge's label, and a page has none");
  if (!is_page && options.is_bare) throw Error("--bare is for a page, whose name ends in .html");
  check_writable(options.output);
  Exporter exporter(catalog, options);
  const std::optional<std::string> backup_notice =
      is_page ? write_output(options.output, exporter.page(), OutputKind::Page)
              : write_output(options.output, exporter.cartridge(), OutputKind::Cartridge);
  if (backup_notice) exporter.notices.push_back(*backup_notice);
  if (!is_page && !options.launch.peeks.empty())
    exporter.notices.emplace_back("warning: --peek adds memory to a page's report, so it does nothing for a cartridge");
  return {exporter.warnings(), exporter.notices};
}

}  // namespace curio
