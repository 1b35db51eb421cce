#include "engine/programs/formats/page.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include "engine/base/base64.hpp"
#include "engine/base/embedded.hpp"

namespace curio {
namespace {

/// Compresses bytes with zlib, the one format that every browser can expand, and encodes them as Base64.
std::string packed_for_page(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
                bytes.size(), Z_BEST_COMPRESSION) != Z_OK)
    throw std::bad_alloc();
  return encode_base64(std::string_view(packed).substr(0, size));
}

std::string keypad_html(const TouchButtons& touch) {
  std::string buttons;
  for (const TouchButtons::Key& key : touch.keys) {
    const std::optional<KeyPlace> place = key_named({&key.character, 1});
    buttons += fmt::format(R"(<button type="button" data-code="{}" data-key="{}">{}</button>)", int{key.character},
                           place ? key_at(*place)->name : "", escape_html(key.label));
  }
  return buttons;
}

/// The classes of the page's body, which its style and its script both read.
std::string body_classes(const Game& game, const PageSetup& setup) {
  std::vector<std::string> classes;
  if (setup.is_bare) classes.emplace_back("bare");
  if (!game.rewinds) classes.emplace_back("no-rewind");
  if (!game.type->keypad.empty()) classes.emplace_back("has-keypad");
  if (setup.buttons.is_listed) classes.emplace_back("listed");
  if (setup.buttons.taps_to_type) classes.emplace_back("taps-to-type");
  return join(classes, " ");
}

}  // namespace

std::string escape_html(std::string_view text) {
  std::string escaped;
  for (const char character : text) {
    const bool is_special = std::string_view("&<>\"'").find(character) != std::string_view::npos;
    escaped += is_special ? fmt::format("&#{};", int{character}) : std::string(1, character);
  }
  return escaped;
}

std::string fill_template(std::string_view text, const std::map<std::string_view, std::string>& values) {
  std::string filled;
  for (size_t start = 0; (start = text.find("{{")) != std::string_view::npos;) {
    const size_t end = text.find("}}", start);
    const auto value = values.find(text.substr(start + 2, end - start - 2));
    if (value == values.end()) throw Error("the page's template is from another version of Curio");
    filled.append(text.substr(0, start)).append(value->second);
    text.remove_prefix(end + 2);
  }
  return filled.append(text);
}

std::string build_page(const Game& game, const PlayerOptions& player_options, const PageSetup& setup,
                       const std::function<std::string(std::string_view name)>& read_part) {
  const std::string contents = encode_game(game) + encode_player_options(player_options);
  if (contents.size() > largest_game) throw Error("a page holds {} MiB at most", largest_game / mebibyte);
  return fill_template(read_part("page.html"),
                       {{"title", escape_html(game.title)},
                        {"about", escape_html(game.about)},
                        {"controls", escape_html(game.controls)},
                        {"machine", escape_html(game.type->id)},
                        {"touch_controls", escape_html(game.touch_controls)},
                        {"keypad", keypad_html(setup.buttons)},
                        {"shown", std::to_string(setup.buttons.shown)},
                        {"hidden", std::to_string(setup.buttons.hidden)},
                        {"classes", body_classes(game, setup)},
                        {"gallery", escape_html(setup.gallery)},
                        {"identity", fmt::format("{:016x}", setup.identity)},
                        {"former_identities", fmt::format("{:016x}", fmt::join(setup.former_identities, " "))},
                        {"icon", encode_base64(find_embedded(embedded_assets(), "icon.png").value())},
                        {"style", read_part("page.css")},
                        {"script", read_part("page.js")},
                        {"engine", encode_base64(read_part("engine.wasm.zlib"))},
                        {"game", packed_for_page(contents)}});
}

bool is_exported_page(std::string_view html) {
  return html.find(R"(<script type="text/plain" id="engine">)") != std::string_view::npos;
}

}  // namespace curio
