#include "tests/support/fuzz_targets.hpp"

#include <algorithm>

#include "engine/base/compression.hpp"
#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/formats/touch_buttons.hpp"
#include "engine/runtime/history/initial_state.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/player/player.hpp"
#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/assembly/disassembler.hpp"
#include "engine/toolchain/assembly/listing.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"
#include "frontend/window/settings/settings.hpp"
#include "tests/support/c_targets.hpp"
#include "tests/support/content_targets.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/map_target.hpp"
#include "tests/support/project_target.hpp"
#include "tests/support/random_programs.hpp"
#include "tests/support/sample_target.hpp"
#include "tests/support/scratch.hpp"

namespace curio {
namespace {

/// The first byte of most inputs picks the machine.
const MachineType& take_machine(std::string_view& bytes) {
  return *all_machines()[take_choice(bytes, all_machines().size())];
}

template <auto make>
std::vector<std::string> for_each_machine() {
  std::vector<std::string> seeds;
  for (const MachineType* type : all_machines()) seeds.push_back(static_cast<char>(seeds.size()) + make(type->id));
  return seeds;
}

Program small_sample(std::string_view machine) {
  static std::map<std::string_view, Program> programs;
  Options options;
  if (test_catalog().machine(machine).has_option("memory")) options.memory = 8192;
  if (!programs.contains(machine)) programs.emplace(machine, sample_program(machine, options));
  return programs.at(machine);
}

void exercise(Session& session) {
  run_until(session, session.now().step + 300, session.now().frame + 3);
  demand(session.machine().draw().size == session.machine().screen_size(), "the picture has the wrong size");
  session.machine().call_stack(8);
  session.machine().labels_in_memory();
}

std::string source_seed(std::string_view machine) {
  return small_sample(machine).map->files[0].text +
         ".macro twice n\n.own: .byte n * 2, \"a\\n\"\n.endm\n.alias other, 3\n.set v, 1\nk = later - 1\n.rept 2, "
         "i\n.if i == 0 && !defined(z)\n"
         "twice other\n.elif v\n.word hi(k)\n.else\n.error \"no\"\n.endif\n.endr\n.align 4\n.fill 2, 1\nlater: .space "
         "3\n.assert k, \"x\"\n.include \"card\"\n"
         ".tune \"tempo=90 saw duty=3 (c#5/8. r -)x2 |\"\n.voice \"slide=-4 g\"\n"
         ".byte is_known(k), is_label(later), same(a, [b]), inside([v])\n";
}

void fuzz_assembler(std::string_view bytes) {
  // A small address space keeps `.space` and `.org` quick; the code is the same.
  MachineType type = take_machine(bytes);
  Dialect dialect = *type.dialect;
  dialect.address_space = std::min<u32>(dialect.address_space, 65536);
  type.dialect = &dialect;
  const Assembly assembly = assemble(type, {"fuzz.asm", {}, decode_text(bytes)}, test_catalog().library_for(type));
  demand(assembly.errors.empty() != assembly.rom.empty(), "there must be errors or a ROM");
  demand(std::ranges::none_of(assembly.errors, [](char byte) { return byte != '\n' && static_cast<u8>(byte) < ' '; }),
         "a message has a control character");
  if (assembly.errors.empty()) listing_of(type, assembly);
}

void fuzz_expression(std::string_view bytes) {
  static std::map<std::string_view, std::unique_ptr<Session>> sessions;
  const std::string_view machine = take_machine(bytes).id;
  if (!sessions.contains(machine)) run_until(*(sessions[machine] = boot(small_sample(machine))), 50, 3);
  const Session& session = *sessions[machine];
  for (const bool labels_first : {false, true}) {
    unless_refused([&] {
      evaluate(bytes, {*session.program(), session.machine(), session.program()->map->labels}, labels_first);
    });
  }
}

std::string expression_seed(std::string_view /*machine*/) {
  return "steps > 1 ? word[start + 1] * -[0x10] % 7 << 2 : hi('a') || data[0] + v1[2] + $a";
}

constexpr size_t state_header = 32;

/// Returns a state's body, uncompressed so that the fuzzer can reach what the checksum and zstd guard.
std::string small_body_of(const std::string& state) {
  std::string body(load<u32>(&state[28]), '\0');
  Compressor().expand(std::string_view(state).substr(state_header + load<u32>(&state[20])), body);
  // Large entries are left out, to keep the input small.
  std::string kept;
  for (size_t at = 0, size = 0; at < body.size(); at += size) {
    const size_t name = static_cast<u8>(body[at]);
    size = 1 + name + 4 + load<u32>(&body[at + 1 + name]);
    if (size < 400) kept += body.substr(at, size);
  }
  return kept;
}

std::string state_seed(std::string_view machine) { return small_body_of(encode_state(*boot(small_sample(machine)))); }

/// Returns a state of each machine, and then one in which the card is drawing and playing.
std::vector<std::string> state_seeds() {
  std::vector<std::string> seeds = for_each_machine<state_seed>();
  const auto kram = std::ranges::find(all_machines(), "kram", &MachineType::id) - all_machines().begin();
  seeds.push_back(static_cast<char>(kram) +
                  small_body_of(contents_of(project_path("tests/fixtures/card-1/kram.state"))));
  return seeds;
}

void fuzz_state(std::string_view bytes) {
  static std::map<std::string_view, std::string> initial_states;
  const Program program = small_sample(take_machine(bytes).id);
  unless_refused([&] { decode_state(bytes, program, "fuzz"); });
  std::string& initial_state = initial_states[program.type->id];
  if (initial_state.empty()) initial_state = encode_state(*boot(program));
  const std::string packed = Compressor().compress(bytes, Compressor::fast);
  std::string state = initial_state.substr(0, state_header + load<u32>(&initial_state[20])) + packed;
  store(&state[24], static_cast<u32>(packed.size()));
  store(&state[28], static_cast<u32>(bytes.size()));
  store(&state[12], fingerprint(std::string_view(state).substr(20)));
  unless_refused([&] {
    const auto session = decode_state(state, program, "fuzz");
    Synthesizer synthesizer = synthesizer_for(session->machine());
    if (Card* const card = session->machine().card()) synthesizer.play(card->end_frames(1));
    exercise(*session);
  });
}

/// Returns a machine's sample on a host without files. A machine that takes a disk gets a blank one.
Program sample_without_host(std::string_view machine) {
  Program program = small_sample(machine);
  program.host = std::make_shared<Host>();
  if (program.type->has_option("disk")) program.options.disk = "disk";
  return program;
}

std::string script_seed(std::string_view machine) {
  Program older = sample_without_host(machine);
  older.is_saved_image = older.type->saves_image;
  if (older.is_saved_image) older.rom += "more";
  const auto session = boot(older);
  if (!older.options.disk.empty()) session->edit({"disk.contents", 0, 7});
  if (!older.options.disk.empty()) session->edit({"disk.length", 0, 1});
  session->initial_state = initial_state_at_power_on(session->machine());
  return "0 type a\\n\\x41\\s\n0\u00A0click 4 2\n1 move 1 2\n1 press left\n2 release left\n2 eof\n0 edit 3 memory 1 "
         "1\n1 "
         "reply 0 5 ab\n" +
         encode_recording(*session, Status::Limit);
}

void fuzz_script(std::string_view bytes) {
  Program program = sample_without_host(take_machine(bytes).id);
  unless_refused([&] {
    const InputScript script = parse_input_script(bytes, "fuzz");
    const Time end{.steps = unlimited, .frames = unlimited - 1};
    demand(
        parse_input_script(encode_script_lines(script.journal, end), "again").journal.inputs == script.journal.inputs,
        "a script changed in writing");
    apply_recorded_options(program, script, "fuzz");
    restore_recorded_image(program, script, "fuzz", /*needs_map=*/false);
    const auto session = boot(program);
    restore_recorded_disk(*session, script, "fuzz");
    play_script(*session, script, "fuzz");
    run_until(*session, 300, 3);
  });
}

void fuzz_settings(std::string_view bytes) {
  unless_refused([&] {
    const Settings settings = parse_settings(bytes);
    demand(
        settings.slot >= 1 && settings.slot <= Settings::slot_count && settings.window.value_or(Size{1, 1}).width > 0,
        "a setting is out of range");
    demand(parse_settings(merge_settings(bytes, {}, {})) == settings, "settings changed in merging");
  });
}

std::vector<std::string> settings_seeds() {
  return {contents_of(project_path("tests/fixtures/1/settings.json")),
          contents_of(project_path("tests/fixtures/settings-2/settings.json"))};
}

std::string rom_seed(std::string_view machine) { return small_sample(machine).rom.substr(0, 4000); }

void fuzz_rom(std::string_view bytes) {
  const MachineType& type = take_machine(bytes);
  if (bytes.empty() || bytes.size() > type.largest_rom) return;
  unless_refused([&] {
    if (type.recognises != nullptr) type.recognises(bytes);
    Options options{.engine = Engine::Interpreter};
    if (type.has_option("memory")) options.memory = bytes.size() + 16;
    exercise(*boot(program_of_rom(type.id, std::string(bytes), options)));
    demand(assemble_text(type.id, disassemble(type, bytes)).rom == bytes, "a disassembly gives other bytes");
  });
}

std::string engines_seed(std::string_view /*machine*/) { return "seedseed"; }

/// Eight bytes seed a random program and its probes. Each further pair changes a byte near the start of an instruction.
void fuzz_engines(std::string_view bytes) {
  const MachineType& type = take_machine(bytes);
  if (bytes.size() < 8) return;
  Random random(load<u64>(bytes.data()));
  RandomProgram program = any_random_program(type, random);
  for (size_t at = 8; at + 1 < bytes.size(); at += 2) {
    const size_t choice = static_cast<u8>(bytes[at]);
    const size_t start =
        program.starts[choice / 4 % program.starts.size()] * static_cast<size_t>(bits_in(type.unit)) / 8;
    program.rom[(start + choice % 4) % program.rom.size()] = bytes[at + 1];
  }
  unless_refused([&] { compare_engines(type.id, program, random, 24); });
}

std::string card_seed(std::string_view /*machine*/) {
  std::string seed = Sheet::header({2, 2}, 2, 0) + "abcdefgh" + TileMap::header({2, 2}, 1, 1, 0x100) +
                     std::string("\1\0\2\xE0\0\0\1\0", 8) + assemble_text("kram", ".tune \"slide=9 c/64 r\"").rom;
  seed.resize(64);
  return seed + std::string("\1\x20\x20\0\x11\1\1\xC0\1\5\x12\0\0\xD1\x19\xE5\0\x1B\xE5\3\0", 21);
}

/// Spreads one byte of input over the arguments that are worth trying.
u32 card_argument_for(u32 code) {
  if (code < 0x80) return code;                       // A small number.
  if (code < 0xA0) return code - 0xA0;                // A small negative number.
  if (code < 0xC0) return 0x8000'0000 + code - 0xB0;  // A number near either end of 32 signed bits.
  return 0x100 + code - 0xC0;                         // An address in the data.
}

/// The first 64 bytes are memory at 0x100. The rest are commands, with a byte for each argument; 0 ends a frame.
void fuzz_card(std::string_view bytes) {
  constexpr size_t data_size = 64;
  const auto session = boot(sample_without_host(take_machine(bytes).id));
  Card* const card = session->machine().card();
  if (card == nullptr || bytes.size() < data_size) return;
  const auto take = [&] { return bytes.empty() ? 0U : static_cast<u8>(std::exchange(bytes, bytes.substr(1))[0]); };
  for (u32 address = 0x100; address < 0x100 + data_size; ++address)
    session->machine().memory().set_unit(address, take());
  for (const char letter : Card::password) card->write(Card::Pad, static_cast<u8>(letter), nullptr);
  Synthesizer synthesizer;
  for (Step outcome = Step::Next; card->is_unlocked() && !bytes.empty() && outcome == Step::Next;) {
    const size_t choice = take() % (card_commands().size() + 1);
    if (choice == 0) {
      synthesizer.play(card->end_frames(1));
      continue;
    }
    const CardCommand& command = card_commands()[choice - 1];
    std::vector<u32> arguments(command.argument_count);
    for (u32& argument : arguments) argument = card_argument_for(take());
    for (size_t index = arguments.size(); index-- > 0;) card->write(Card::Data, arguments[index], nullptr);
    outcome = card->write(Card::Command, command.number, nullptr);
  }
  exercise(*session);
}

/// Returns a cartridge with one of each thing that a source map and the debug information can hold.
Cartridge cartridge_in_c() {
  const SourceLine line{0, 1};
  const c::DwarfExpression expression{{3, 16}};
  const c::DebugInfo info{
      {{0, 4}, {{}}, std::vector<lowering::Home>(lowering::first_spare), 0, 4, {{}}},
      {{1, 0, line}},
      {{line, lowering::text_address}},
      {{}, {c::Type::Kind::Record, "struct s", 4, 0, 0, {{"m"}}}},
      {{.variables = {{"v", 1, false, line, {{0, 9, expression}}}}}, {c::Scope::Kind::Function, 0, "f"}},
      {{.saved = {{1, -4}}}},
      {{4, 10, expression}}};
  SourceMap map{.files = {{"game.c", {}, "int v;"}}, .placements = {{0, 4, line, true}}};
  map.take_lines_as_uses();
  map.declarations["v"] = map.macros["m"] = {line, true, "a"};
  map.aliases.push_back({"a", "r1", 0, line});
  map.c = std::make_shared<c::DebugInfo>(info);
  return {{&test_catalog().usual_machine(), "code", {.memory = 8192}},
          {{"game.c", "int v;"}, {"b/c.c", ""}},
          std::make_shared<SourceMap>(map),
          {{"b/c.c"}, {"N=1"}, {"b"}}};
}

/// Returns bodies of cartridges with one line of source. They are uncompressed, so that the fuzzer can reach what the
/// checksum and zstd guard.
std::vector<std::string> cartridge_seeds() {
  std::vector<std::string> seeds;
  for (const MachineType* type : all_machines()) {
    const std::string source = "start: .byte 1";
    const std::string name = fmt::format("a/game{}", type->source_suffixes[0]);
    SourceMap map{.files = {{name, {}, source}}, .placements = {{0, 1, {0, 1}, true}}, .calls = {{0, 1}}};
    map.labels[0] = "start";
    map.symbols["start"] = 0;
    Game game{type, rom_seed(type->id).substr(0, 200), small_sample(type->id).options, false, "disk", "Title"};
    game.options.clock = 6000;
    game.options.with_texts = {"text"};
    seeds.push_back(encode_cartridge_body({game, {{name, source}, {"b.png", ""}}, std::make_shared<SourceMap>(map)}));
  }
  seeds.push_back(encode_cartridge_body(cartridge_in_c()));
  return seeds;
}

void fuzz_cartridge(std::string_view bytes) {
  unless_refused([&] { decode_cartridge(std::string(png_signature).append(bytes), all_machines()); });
  unless_refused([&] {
    Cartridge cartridge = decode_cartridge_body(bytes, all_machines());
    const std::string body = encode_cartridge_body(cartridge);
    demand(encode_cartridge_body(decode_cartridge_body(body, all_machines())) == body,
           "a cartridge changed in writing");
    for (const CarriedFile& file : cartridge.files)
      demand(("/in" / Path(file.name)).lexically_normal().string().starts_with("/in/"),
             "a source is outside its folder");
    if (cartridge.map) cartridge.map->placement_at(0);
    choose_touch_buttons(cartridge.game, 0);
    if (cartridge.game.options.memory > mebibyte) return;
    cartridge.game.options.engine = Engine::Interpreter;
    Storage storage;
    Player player(cartridge.game, storage, {.limits = {3, 300}});
    while (!player.has_stopped()) player.run(300);
  });
}

/// The first byte says what the rest is: saved data, a disk or an image from a player's storage, a page's
/// PlayerOptions, or a plain state of the libretro core.
void fuzz_player(std::string_view bytes) {
  constexpr auto machines = std::to_array<std::string_view>({"kram", "nvp", "ngaro", "kram", "kram"});
  const size_t kind = take_choice(bytes, machines.size());
  const Program program = small_sample(machines[kind]);
  Game game{program.type, program.rom, program.options};
  game.options.engine = Engine::Interpreter;
  if (kind == 0) game.rom = contents_of(project_path("tests/fixtures/card-1/kram.bin"));
  if (kind == 1) game.disk = "first";
  Storage storage;
  const std::array<std::string, machines.size()> names{std::string(Storage::saved_data), std::string(Storage::disk),
                                                       fmt::format("image-{:016x}", fingerprint(game.rom))};
  // A disk ends with a whole page, which is more than an input can hold.
  std::string kept(bytes);
  if (kind == 1 && kept.size() > 8) kept.resize(12 + 4 * kibibyte);
  storage.write(names[kind], kept);
  unless_refused([&] {
    PlayerOptions player_options =
        kind == 3 ? decode_player_options(Reader(bytes, "the page").take_entries(), "the page") : PlayerOptions();
    player_options.limits = {3, 600};
    Player player(game, storage, player_options);
    if (kind == 4) player.load_plain_state(bytes);
    for (int turn = 0; turn < 20 && !player.has_stopped(); ++turn) player.run(600);
    player.picture();
  });
}

std::vector<std::string> player_seeds() {
  std::string plain_state = "\4";
  append_plain_state(plain_state, *boot(small_sample("kram")));
  return {'\0' + contents_of(project_path("tests/fixtures/card-1/game.save")).substr(0, 12),
          '\1' + contents_of(project_path("tests/fixtures/player-1/notes.curio-disk")).substr(0, 64),
          '\2' + rom_seed("ngaro").substr(0, 200),
          '\3' + encode_player_options({state_seed("kram"), "1 press a\n0 reply 0 0 *", {}, {{0, 4}}}), plain_state};
}

}  // namespace

std::span<const FuzzTarget> fuzz_targets() {
  static const auto targets = std::to_array<FuzzTarget>({
      {"assembler", fuzz_assembler, for_each_machine<source_seed>},
      {"expression", fuzz_expression, for_each_machine<expression_seed>},
      {"state", fuzz_state, state_seeds},
      {"script", fuzz_script, for_each_machine<script_seed>},
      {"settings", fuzz_settings, settings_seeds},
      project_target(),
      {"rom", fuzz_rom, for_each_machine<rom_seed>},
      map_target(),
      content_target(),
      palette_target(),
      sample_target(),
      c_debugging_target(),
      compiler_target(),
      {"card", fuzz_card, for_each_machine<card_seed>},
      {"cartridge", fuzz_cartridge, cartridge_seeds},
      {"player", fuzz_player, player_seeds},
      {"engines", fuzz_engines, for_each_machine<engines_seed>},
  });
  return targets;
}

}  // namespace curio
