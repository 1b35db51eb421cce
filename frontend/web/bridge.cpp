// The Player as a WebAssembly module. engine.ts is the other side of every function here.

#include "engine/hardware/devices/console.hpp"
#include "engine/runtime/player/pad_keys.hpp"
#include "engine/runtime/player/player.hpp"
#include "machines/machines.hpp"

extern "C" {

// The page supplies these functions. Text and bytes go to it as an address and a size.
[[clang::import_name("fail")]] void page_fail(const char* text, size_t size);
[[clang::import_name("answer")]] void page_answer(const char* text, size_t size);
/// Puts the item that the page stores under a name into the inbox, and returns whether there is such an item.
[[clang::import_name("read")]] bool page_read(const char* name, size_t name_size);
[[clang::import_name("write")]] void page_write(const char* name, size_t name_size, const char* bytes, size_t size);
[[clang::import_name("lasts")]] bool page_lasts(const char* name, size_t name_size);
}

namespace curio {
namespace {

/// A phone has less to spare than a desktop.
constexpr size_t page_history_budget = 64 * mebibyte;

class Bridge final : public Storage {
 public:
  std::optional<std::string> read(std::string_view name) const override {
    return page_read(name.data(), name.size()) ? std::optional(std::move(inbox)) : std::nullopt;
  }
  void write(std::string_view name, std::string_view bytes) override {
    page_write(name.data(), name.size(), bytes.data(), bytes.size());
  }
  bool lasts(std::string_view name) const override { return page_lasts(name.data(), name.size()); }

  mutable std::string inbox;  ///< Where the page puts the bytes for a call.
  std::optional<Player> player;
  std::shared_ptr<const Picture> shown;
  Bitmap pixels;
};

/// No exception may reach the page, so it gets the message and a result of 0.
template <class Work>
auto guarded(Work work) -> decltype(work()) {
  const auto fail = [](std::string_view text) { page_fail(text.data(), text.size()); };
  try {
    return work();
  } catch (const std::bad_alloc&) {
    fail("out of memory");
  } catch (const std::exception& error) {
    fail(printable(error.what()));
  }
  return decltype(work())();
}

void answer(std::string_view text) { page_answer(text.data(), text.size()); }

}  // namespace

extern "C" {

[[clang::export_name("create")]] Bridge* bridge_create() { return new Bridge; }

[[clang::export_name("inbox")]] char* bridge_inbox(Bridge& bridge, size_t size) {
  return guarded([&] { return bridge.inbox.assign(size, '\0').data(); });
}

[[clang::export_name("start")]] void bridge_start(Bridge& bridge) {
  guarded([&] {
    const std::string bytes = std::move(bridge.inbox);
    const Entries entries = Reader(bytes, "the game").take_entries();
    Game game = decode_game(entries, all_machines(), "the game");
    const size_t history_budget = game.rewinds ? page_history_budget : 0;
    bridge.player.emplace(std::move(game), bridge, decode_player_options(entries, "the game"), history_budget);
    bridge.player->keep_hidden_text();
  });
}

[[clang::export_name("hold")]] void bridge_hold(Bridge& bridge, u16 buttons, u8 player) {
  guarded([&] { bridge.player.value().hold(buttons, player); });
}

/// The inbox has the key's name. Returns whether there is such a key.
[[clang::export_name("hold_key")]] bool bridge_hold_key(Bridge& bridge, bool is_down) {
  return guarded([&] {
    const std::optional<KeyPlace> key = key_named(bridge.inbox);
    if (key) bridge.player.value().hold_key(*key, is_down);
    return key.has_value();
  });
}

/// The inbox has the key's name.
[[clang::export_name("is_own_key")]] bool bridge_is_own_key(Bridge& bridge) {
  return guarded([&] {
    return is_own_key(bridge.player.value().machine().input.keyboard_use(), key_named(bridge.inbox).value_or(0));
  });
}

[[clang::export_name("release_keys")]] void bridge_release_keys(Bridge& bridge) {
  guarded([&] {
    for (const NamedKey& key : named_keys) bridge.player.value().hold_key(key.place, false);
  });
}

[[clang::export_name("set_joined")]] void bridge_set_joined(Bridge& bridge, u8 player, bool is_there) {
  guarded([&] { bridge.player.value().set_joined(player, is_there); });
}

[[clang::export_name("pad_key")]] int bridge_pad_key(Bridge& bridge, bool types_text, bool is_repeat) {
  return guarded(
      [&] { return static_cast<int>(effect_of_pad_key(*bridge.player.value().game().type, types_text, is_repeat)); });
}

[[clang::export_name("point")]] void bridge_point(Bridge& bridge, int x, int y) {
  guarded([&] { bridge.player.value().point_at({x, y}); });
}

[[clang::export_name("type")]] void bridge_type(Bridge& bridge) {
  guarded([&] { bridge.player.value().type(decode_text(bridge.inbox)); });
}

[[clang::export_name("run")]] bool bridge_run(Bridge& bridge, u32 most_steps) {
  return guarded([&] { return bridge.player.value().run(most_steps); });
}

[[clang::export_name("rewind")]] void bridge_rewind(Bridge& bridge) {
  guarded([&] { bridge.player.value().rewind(); });
}

[[clang::export_name("store")]] void bridge_store(Bridge& bridge) {
  guarded([&] { bridge.player.value().store(); });
}

[[clang::export_name("store_saved_data")]] void bridge_store_saved_data(Bridge& bridge) {
  guarded([&] { bridge.player.value().store_saved_data(); });
}

/// Returns the picture's pixels, or null if the picture has not changed.
[[clang::export_name("draw")]] const Colour* bridge_draw(Bridge& bridge, bool exact) {
  return guarded([&]() -> const Colour* {
    const std::shared_ptr<const Picture>& picture = bridge.player.value().picture(exact);
    if (std::exchange(bridge.shown, picture) == picture) return nullptr;
    bridge.pixels = picture->to_bitmap();
    return bridge.pixels.pixels.data();
  });
}

[[clang::export_name("width")]] int bridge_width(const Bridge& bridge) { return bridge.pixels.size.width; }
[[clang::export_name("height")]] int bridge_height(const Bridge& bridge) { return bridge.pixels.size.height; }

[[clang::export_name("sound")]] const i16* bridge_sound(Bridge& bridge) {
  return guarded([&] { return bridge.player.value().sound().data(); });
}

[[clang::export_name("flags")]] int bridge_flags(Bridge& bridge) {
  return guarded([&] {
    const Player& player = bridge.player.value();
    // In the order of `Flag` in engine.ts.
    const std::array flags{player.has_stopped(),
                           player.status() == Status::Fault,
                           player.is_waiting_for_input(),
                           player.runs_unpaced(),
                           player.takes_text(),
                           player.machine().blocked,
                           player.has_ever_blocked(),
                           player.has_rewound_disk(),
                           player.machine().input.has_players(),
                           player.machine().input.has_key_places()};
    int bits = 0;
    for (size_t index = 0; index < flags.size(); ++index) bits |= int{flags[index]} << index;
    return bits;
  });
}

[[clang::export_name("used")]] int bridge_used(Bridge& bridge) {
  return guarded([&] { return int{bridge.player.value().machine().input.used()}; });
}

/// Returns the console's cursor as 1 << 30 | y << 16 | x, or 0 while no console shows.
[[clang::export_name("cursor")]] int bridge_cursor(Bridge& bridge) {
  return guarded([&] {
    const Console* const console = bridge.player.value().machine().console();
    return console == nullptr ? 0 : 1 << 30 | console->cursor().y << 16 | console->cursor().x;
  });
}

[[clang::export_name("reason")]] void bridge_reason(Bridge& bridge) {
  guarded([&] { answer(bridge.player.value().reason()); });
}

[[clang::export_name("notices")]] void bridge_notices(Bridge& bridge) {
  guarded([&] { answer(join(bridge.player.value().take_notices(), "\n")); });
}

[[clang::export_name("printed")]] void bridge_printed(Bridge& bridge) {
  guarded([&] { answer(bridge.player.value().take_hidden_text()); });
}

[[clang::export_name("report")]] void bridge_report(Bridge& bridge) {
  guarded([&] { answer(bridge.player.value().report()); });
}
}

}  // namespace curio
