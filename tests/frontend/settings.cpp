#include "frontend/window/settings/settings.hpp"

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
                                  {26, 22, 4, 7, 13, 14, 229, 40},
                                  {{"/games/é.bin", "kram"}},
                                  {0.25F, 0.75F, 0.5F, 0.5F, 0.5F},
                                  {900, 600}});
  file.settings.remember({"new", "nvp"});
  file.save();
  CHECK(SettingsFile(path).settings == file.settings);
  CHECK(scratch.read("settings.json") == Having{"\"later\": 1"});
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

}  // namespace
}  // namespace curio
