// The `curio` program: parses the command line, and runs the subcommand that it names.
#include "engine/base/text.hpp"
#include "engine/host/streams.hpp"
#include "engine/host/termination.hpp"
#include "engine/host/user_folders.hpp"
#include "engine/programs/loading/cartridge_copying.hpp"
#include "engine/programs/loading/cartridge_loading.hpp"
#include "engine/programs/loading/new_game.hpp"
#include "engine/programs/running/output_file.hpp"
#include "engine/toolchain/assembly/disassembler.hpp"
#include "engine/toolchain/assembly/listing.hpp"
#include "frontend/cli/arguments.hpp"
#include "frontend/cli/headless.hpp"
#include "frontend/editors/dap/server.hpp"
#include "frontend/editors/lsp/server.hpp"
#include "frontend/window/run_window.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

ExitStatus run_subcommand(const Catalog& catalog, const RunArguments& arguments) {
  if (arguments.headless && arguments.keep_open)
    print_message("warning: --keep-open is for the window, so it does nothing with --headless");
  if (!arguments.launch.peeks.empty() && arguments.launch.report.empty())
    print_message("warning: --peek adds memory to the report, so it does nothing without --report FILE");
  if (arguments.headless) return run_headless(catalog, arguments.launch);
#ifdef CURIO_WINDOW
  return run_window(catalog, arguments.launch, arguments.keep_open);
#else
  throw Error("this build has no window; add --headless");
#endif
}

ExitStatus run_subcommand(const Catalog& catalog, const AssembleArguments& arguments) {
  const auto [type, assembly] = assemble_file(catalog, arguments.request);
  write_standard_error(assembly.warnings);
  const std::vector<const MachineType*> named = catalog.machines_for_rom(arguments.output);
  if (assembly.map.c && named.size() == 1 && named[0] != type)
    print_message(fmt::format("warning: {} holds a ROM for {}; add --machine {} for the one that its name tells",
                              arguments.output.string(), type->id, named[0]->id));
  for (const Path& input : assembly.inputs) {
    if (same_file(input, arguments.output) || same_file(input, arguments.listing))
      throw Error("{}: the output would overwrite this source", input.string());
  }
  if (same_file(arguments.output, arguments.listing))
    throw Error("{}: the ROM and the listing need a file each", arguments.output.string());
  // The ROM and the listing are both written before either is put in place.
  OutputFile rom(arguments.output);
  rom.append(assembly.rom);
  if (!arguments.listing.empty()) print_message_if_any(write_output(arguments.listing, listing_of(*type, assembly)));
  print_message_if_any(rom.commit());
  return Success;
}

ExitStatus run_subcommand(const Catalog& catalog, const DisassembleArguments& arguments) {
  const Program program = load_program(catalog, arguments.request);
  write_standard_error(program.warnings);
  for (const std::string& notice : program.notices) print_message(notice);
  write_standard_output(
      naming_file_in_errors(arguments.request.file, [&] { return disassemble(*program.type, program.rom); }));
  return Success;
}

CopiedSources write_sources(const Catalog& catalog, const NewArguments& arguments) {
  if (arguments.cartridge.empty())
    return own_project(arguments.folder, write_new_game(catalog, catalog.machine(arguments.machine), arguments.folder,
                                                        arguments.language));
  const std::optional<Program> program = load_cartridge(catalog, {arguments.cartridge});
  if (!program)
    throw Error("{}: this is no cartridge; a cartridge's name ends in .png or .curio", arguments.cartridge.string());
  return extract_sources(catalog, *program, arguments.folder);
}

ExitStatus run_subcommand(const Catalog& catalog, const NewArguments& arguments) {
  const auto [request, main_source, can_read_files, notices] = write_sources(catalog, arguments);
  write_standard_output((output_is_terminal() ? printable(main_source.string()) : main_source.string()) + '\n');
  for (const std::string& notice : notices) print_message(notice);
  if (can_read_files) print_message("read these sources before you run them, since they can include any file of yours");
  const std::string command = command_for(request);
  if (errors_go_to_terminal() || can_read_files || command != "curio " + request.file)
    print_message(fmt::format("run it with '{}'; every save restarts it", command));
  return Success;
}

ExitStatus run_subcommand(const Catalog& catalog, const ExportOptions& arguments) {
  const ExportResult exported = export_program(catalog, arguments);
  write_standard_error(exported.warnings);
  for (const std::string& notice : exported.notices) print_message(notice);
  return Success;
}

ExitStatus run_subcommand(const Catalog& catalog, const ListArguments& /*arguments*/) {
  std::string text = "Machines:\n";
  for (const MachineType* type : catalog.machines) text += fmt::format("{:<20}{}\n", type->id, type->summary);
  text += "\nPrograms:\n";
  for (const BundledProgram& program : catalog.programs) {
    text += fmt::format("{:<19} {}\n", program.name, program.about.substr(0, program.about.find(". ")));
  }
  write_standard_output(text);
  return Success;
}

ExitStatus run_subcommand(const Catalog& catalog, const LanguageServerArguments& /*arguments*/) {
  return lsp::serve(catalog);
}

ExitStatus run_subcommand(const Catalog& catalog, const DebugAdapterArguments& /*arguments*/) {
  const auto parse_launch = [&](std::vector<std::string> words) {
    const Subcommand subcommand = parse_arguments(std::move(words), catalog);
    if (!std::holds_alternative<RunArguments>(subcommand)) throw Error("'args' takes only the options of 'curio run'");
    return std::get<RunArguments>(subcommand).launch;
  };
#ifdef CURIO_WINDOW
  return dap::serve(catalog, parse_launch, run_debuggee_window);
#else
  return dap::serve(catalog, parse_launch, [](const auto&...) { throw Error("this build has no window"); });
#endif
}

ExitStatus run_subcommand(const Catalog& /*catalog*/, const HelpText& arguments) {
  write_standard_output(arguments.text);
  return Success;
}

ExitStatus run(std::vector<std::string> arguments) {
  try {
    const Catalog catalog(all_machines(), embedded_sources(), embedded_bundle(), data_folder());
    return std::visit([&](const auto& subcommand) { return run_subcommand(catalog, subcommand); },
                      parse_arguments(std::move(arguments), catalog));
  } catch (const BuildError& errors) {
    write_standard_error(errors.what());
    return GuestOrSourceError;
  } catch (const std::bad_alloc&) {
    print_message("out of memory");
  } catch (const std::exception& error) {
    print_message(error.what());
  }
  return Refused;
}

}  // namespace
}  // namespace curio

int main(int count, char** arguments) {
  curio::reserve_standard_streams();
  curio::survive_failed_writes();
  const int status = curio::run({arguments + std::min(count, 1), arguments + count});
  curio::terminate_if_requested();
  return status;
}
