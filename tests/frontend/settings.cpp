// Tests the reading, merging and writing of the window's settings.

#include "frontend/window/settings/settings_file.hpp"
#include "frontend/window/shell/screen_fit.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("the settings of the first format are read whole, and unknown names are kept") {
  const Scratch scratch;
  const std::string path = scratch.write(
      "settings.json",
      replaced(contents_of(project_path("tests/fixtures/1/settings.json")), "\"muted\"", "\"later\": 1, \"muted\""));
  SettingsFile file(path);
  CHECK(file.settings == Settings{25,
                                  true,
                                  true,
                                  2,
                                  3,
                                  {{{26, 22, 4, 7, 13, 14, 229, 40, 6, 25}, {82, 81, 80, 79, 9, 10, 20, 8, 21, 23}}},
                                  {{"/games/é.bin", "kram"}},
                                  {0.25F, 0.75F, 0.5F, 0.5F, 0.5F},
                                  Size{900, 600}});
  file.settings.remember({"new", "nvp"});
  file.save();
  CHECK(SettingsFile(path).settings == file.settings);
  CHECK(scratch.read("settings.json") == Having{"\"later\": 1"});
}

TEST_CASE("the second release's settings are read whole") {
  Settings expected = parse_settings(contents_of(project_path("tests/fixtures/1/settings.json")));
  expected.fitted = false;
  expected.recent = {{"/games/é.c", "nvp"}};
  expected.hidden = {false, true, false, true, false, true};
  expected.replays_on_save = true;
  CHECK(parse_settings(contents_of(project_path("tests/fixtures/settings-2/settings.json"))) == expected);
}

TEST_CASE("settings with four players are read whole") {
  Settings expected;
  expected.assign_key(1, 4, us_key("z"));
  expected.assign_key(3, 9, us_key("p"));
  expected.pad_keys[1][6] = 0;
  expected.assign_controller_button(2, 4, Settings::right_trigger);
  expected.assign_controller_button(0, 8, 3);
  CHECK(expected.pad_keys[0][4] == us_key("f"));
  CHECK(expected.controller_buttons[0][9] == 2);
  CHECK(parse_settings(contents_of(project_path("tests/fixtures/players-1/settings.json"))) == expected);
  CHECK(parse_settings(merge_settings("", {}, expected)) == expected);
}

TEST_CASE("a button that older settings lack never shares a key with another") {
  const std::string older = R"({"pad_keys": {"a": 6, "b": 25, "start": 27}})";
  const Settings settings = parse_settings(older);
  CHECK(parse_settings(merge_settings(older, {}, {})) == settings);
  CHECK(settings.pad_keys[0][8] == us_key("z"));
  CHECK(settings.pad_keys[0][9] == 0);
  CHECK(settings.pad_keys[1] == usual_pad_keys[1]);
}

TEST_CASE("two instances merge their changes, in either order") {
  const Scratch scratch;
  const std::string path = scratch.write("settings.json", R"({"pad_keys": {"later": 5}, "recent": [
      {"file": "a", "machine": "nvp"}, {"file": "b", "machine": "nvp"}]})");
  SettingsFile first(path);
  SettingsFile second(path);
  first.settings.volume = 10;
  first.settings.slot = 2;
  first.settings.pad_keys[0][0] = 12;
  first.settings.layout[0] = 0.25F;
  first.settings.remember({"one", "kram"});
  second.settings.slot = 3;
  second.settings.pad_keys[0][1] = 13;
  second.settings.window = Size{700, 500};
  second.settings.remember({"b", "nvp"});
  second.settings.remember({"two", "316"});
  first.save();
  second.save();
  first.settings.muted = true;
  first.save();

  Settings expected = first.settings;
  expected.slot = 3;
  expected.pad_keys[0][1] = 13;
  expected.window = Size{700, 500};
  expected.recent = {{"two", "316"}, {"b", "nvp"}, {"one", "kram"}, {"a", "nvp"}};
  CHECK(SettingsFile(path).settings == expected);
  CHECK(scratch.read("settings.json") == Having{"\"later\": 5"});
}

TEST_CASE("settings wait for another writer, keep a change that failed, and spare what a newer Curio wrote") {
  const Scratch scratch;
  SettingsFile file(scratch / "settings.json");
  file.settings.volume = 1;
  {
    const FileLock other(scratch / "settings.json");
    CHECK(refusal_of([&] { file.save(); }) == Having{"in use"});
  }
  file.settings.muted = true;
  file.save();
  CHECK(SettingsFile(scratch / "settings.json").settings == file.settings);

  scratch.write("settings.json", R"({"format": 2})");
  file.settings.volume = 2;
  file.save();
  CHECK(file.notice == Having{"from a newer Curio"});
  CHECK(scratch.read("settings.json") == R"({"format": 2})");
}

TEST_CASE("damaged settings are set aside, and newer ones left alone") {
  const Scratch scratch;
  const auto change = [&](const std::string& text) {
    SettingsFile file(scratch.write("settings.json", text));
    file.settings.volume = 1;
    file.save();
    return file.notice;
  };
  int count = 0;
  for (const std::string& text : std::vector<std::string>{"", "{", "[]", R"({"volume": 101})", R"({"muted": "x"})",
                                                          R"({"recent": [1]})", repeated("[", 9999)}) {
    const std::string aside = fmt::format("settings-damaged-{}.json", ++count);
    CHECK(change(text) == Having{aside});
    CHECK(scratch.read(aside) == text);
  }
  CHECK(change(R"({"format": 1e70})") == Having{"from a newer Curio"});
  CHECK(change(R"({"format": 2})") == Having{"from a newer Curio"});
  CHECK(scratch.read("settings.json") == R"({"format": 2})");
}

TEST_CASE("the screen takes the largest whole scale, and the pointer maps exactly") {
  const ScreenFit fit = ScreenFit::of({128, 48}, {0, 20}, {1000, 700}, false);
  CHECK(fit.size == Size{896, 336});
  CHECK(fit.corner == Point{52, 202});
  CHECK(!fit.contains({51, 300}));
  CHECK(!fit.contains({948, 300}));
  for (int x = 0; x < 896; ++x) CHECK(fit.to_guest({52 + x, 202 + x % 336}) == Point{x / 7, x % 336 / 7});
  CHECK(ScreenFit::of({128, 48}, {}, {1000, 700}, true).size == Size{1000, 375});
  CHECK(ScreenFit::of({800, 480}, {}, {400, 400}, false).size == Size{400, 240});
}

TEST_CASE("a wrong value in the settings is named by its key") {
  const auto cases = std::to_array<std::pair<const char*, const char*>>({
      {R"({"muted": "yes"})", R"('muted' must be true or false, not "yes")"},
      {R"({"volume": 101})", "'volume' must be a number from 0 to 100, not 101"},
      {R"({"format": "one"})", R"('format' must be 1, not "one")"},
      {R"({"pad_keys": {"up": null}})", "'pad_keys.up' must be a number from 0 to 511, not null"},
      {R"({"layout": 3})", "'layout' must be an object in { }"},
      {R"({"recent": {}})", "'recent' must be a list in [ ], not {}"},
      {R"({"recent": [{"file": 1}]})", "'recent[0].file' must be text in quotes, not 1"},
      {R"({"recent": [{"file": "a"}]})", "'recent[0].machine' is missing"},
  });
  for (const auto& wrong : cases) CHECK(refusal_of([&] { parse_settings(wrong.first); }) == wrong.second);
}

}  // namespace
}  // namespace curio
