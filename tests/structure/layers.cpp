#include <algorithm>

#include "engine/base/text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/scratch.hpp"

namespace curio {
namespace {

struct Layer {
  std::string_view folder;  ///< A `*` stands for each folder there that has no line of its own.
  bool is_core = false;     ///< It must build without the host.
  std::string_view libraries{};
};

/// A folder includes only from itself and from those above it here. docs/architecture.md says what each one is for.
constexpr auto layers = std::to_array<Layer>({
    {"engine/base", true, "stb_image zstd.h"},

    {"engine/host"},
    {"engine/host/none", true},
    {"engine/host/linux"},

    {"engine/hardware/machine", true},
    {"engine/hardware/sound", true},
    {"engine/hardware/graphics", true},
    {"engine/hardware/card", true},
    {"engine/hardware/devices", true},

    {"engine/translate", true},
    {"engine/translate/none", true},
    {"engine/translate/wasm", true},
    {"engine/translate/x86", false, "asmjit/"},

    {"engine/toolchain/syntax", true},
    {"engine/toolchain/content", true, "nlohmann/ pugixml.hpp zlib.h"},
    {"engine/toolchain/content/none", true},
    {"engine/toolchain/content/decoders", false, "sndfile.h tremor/"},
    {"engine/toolchain/lowering", true},
    {"engine/toolchain/debug_info", true},
    {"engine/toolchain/assembly", true},
    {"engine/toolchain", true},
    {"engine/toolchain/project", false, "toml++/"},
    {"engine/toolchain/compiler", false, "dwarf.h elfutils/ gelf.h cxxabi.h"},
    {"engine/toolchain/analysis"},

    {"engine/runtime/session", true, "nlohmann/"},
    {"engine/runtime/history", true, "cgif.h"},
    {"engine/runtime/player", true},

    {"engine/debug/c", false, "dwarf.h"},
    {"engine/debug/inspection"},
    {"engine/debug"},

    {"engine/programs/formats", true, "zlib.h"},
    {"engine/programs/loading"},
    {"engine/programs/running"},
    {"engine/programs/exporting"},

    {"engine/control"},

    {"machines/*", true},
    {"machines", true},
    {"frontend/cli", false, "CLI/"},
    {"frontend/window/settings", false, "nlohmann/"},
    {"frontend/window/platform", false, "SDL.h imgui"},
    {"frontend/window/shell", false, "SDL.h imgui"},
    {"frontend/window/panels", false, "SDL.h imgui"},
    {"frontend/window", false, "SDL.h imgui"},
    {"frontend/editors/protocol", false, "nlohmann/"},
    {"frontend/editors/*"},
    {"frontend/web", true, "stb_image.h range/v3/"},
    {"frontend/libretro", false, "libretro.h zlib.h"},
    {"frontend", false, "nlohmann/"},
});

bool is_for_one_system(std::string_view file) { return file.starts_with("engine/host/linux/"); }
bool is_for_one_processor(std::string_view file) {
  return file.starts_with("engine/translate/x86/") || file.starts_with("engine/translate/wasm/");
}

std::string folder_of(std::string_view file) { return Path(file).parent_path().string(); }

const Layer* layer_of(std::string_view file) {
  const std::string folder = folder_of(file);
  for (const std::string& name : {folder, folder_of(folder) + "/*"}) {
    const auto* layer = std::ranges::find(layers, name, &Layer::folder);
    if (layer != layers.end()) return layer;
  }
  return nullptr;
}

/// Such as "cli" or "window", or nothing for a file outside their folders.
std::string_view front_end_of(std::string_view file) {
  if (take_until(file, "/") != "frontend" || file.find('/') == std::string_view::npos) return {};
  return take_until(file, "/");
}

/// What is wrong with including one of the project's headers, or nothing.
std::string_view fault_of_own(std::string_view file, std::string_view header) {
  const Layer* const from = layer_of(file);
  const Layer* const to = layer_of(header);
  if (to == nullptr) return "it is in no layer";
  if (folder_of(file) == folder_of(header)) return {};
  if (to >= from) return "it is not in an earlier layer";
  if (is_for_one_system(header) || is_for_one_processor(header)) return "only its own folder may know it";
  if (from->is_core && !to->is_core) return "it needs the host";
  if (front_end_of(file).empty()) return {};
  const bool is_engine = header.starts_with("engine/");
  // The page and the core have no main.cpp to hand them the machines.
  const bool stands_alone = front_end_of(file) == "web" || front_end_of(file) == "libretro";
  if (stands_alone && header == "machines/machines.hpp") return {};
  return is_engine || front_end_of(header) == front_end_of(file) ? "" : "a front end shares only the engine";
}

std::string_view fault_of_foreign(std::string_view file, std::string_view header) {
  constexpr std::array<std::string_view, 5> ways_to_the_system{"fstream", "iostream", "cstdio", "csignal", "cerrno"};
  const Layer& layer = *layer_of(file);
  if (is_for_one_system(file) || header.starts_with("fmt/")) return {};
  for (std::string_view rest = layer.libraries; !rest.empty();) {
    if (header.starts_with(take_until(rest, " "))) return {};
  }
  if (layer.is_core && header == "thread") return "it needs the host";
  const bool standard = header.find_first_of("./") == std::string_view::npos;
  return standard && std::ranges::count(ways_to_the_system, header) == 0 ? "" : "it is not for this folder";
}

std::string faults_in(const std::string& file, std::string_view text) {
  if (layer_of(file) == nullptr) return file + " is in no layer\n";
  std::string faults;
  const bool is_host = file.starts_with("engine/host/");
  if (file.ends_with(".hpp") && !text.starts_with("// ")) faults += file + " does not begin by saying what it is for\n";
  while (!text.empty()) {
    std::string_view line = take_until(text, "\n");
    const auto has = [&](std::string_view word) { return line.find(word) != std::string_view::npos; };
    if (!is_host && (has("getenv") || (has("std::filesystem") && !has("using Path"))))
      faults += fmt::format("{} asks the system itself: {}\n", file, line);
    if (take_until(line, " ") != "#include") continue;
    const std::string_view header = line.substr(1, line.find_first_of("\">", 1) - 1);
    const std::string_view fault = line[0] == '"' ? fault_of_own(file, header) : fault_of_foreign(file, header);
    if (!fault.empty()) faults += fmt::format("{} includes {}, but {}\n", file, header, fault);
  }
  return faults;
}

TEST_CASE("includes point one way, only engine/host/ knows the operating system, and each header says what it is for") {
  std::string faults;
  int files = 0;
  for (const char* top : {"engine", "machines", "frontend"}) {
    for (const Path& file : std::filesystem::recursive_directory_iterator(project_path(top))) {
      if (file.extension() != ".cpp" && file.extension() != ".hpp") continue;
      faults += faults_in(file.lexically_relative(project_path("")).string(), contents_of(file));
      ++files;
    }
  }
  CHECK(files > 100);
  CHECK(faults == "");
}

TEST_CASE("docs/architecture.md names each folder of the engine") {
  const std::string manual = contents_of(project_path("docs/architecture.md"));
  for (const Layer& layer : layers) {
    if (layer.folder.starts_with("engine/")) CHECK(manual == Having{fmt::format("`{}/`", layer.folder.substr(7))});
  }
}

TEST_CASE("that check notices each kind of breach") {
  const auto breaches = std::to_array<std::array<const char*, 3>>({
      {"engine/runtime/history/a.cpp", R"(#include "engine/programs/running/launch_options.hpp")",
       "not in an earlier layer"},
      {"engine/hardware/machine/a.cpp", R"(#include "engine/hardware/card/card.hpp")", "not in an earlier layer"},
      {"machines/kram/a.cpp", R"(#include "machines/nvp/instructions.hpp")", "not in an earlier layer"},
      {"frontend/window/panels/a.cpp", R"(#include "frontend/window/controls.hpp")", "not in an earlier layer"},
      {"frontend/window/a.cpp", R"(#include "frontend/cli/arguments.hpp")", "shares only the engine"},
      {"frontend/cli/a.cpp", R"(#include "machines/machines.hpp")", "shares only the engine"},
      {"engine/runtime/session/a.cpp", R"(#include "engine/host/files.hpp")", "needs the host"},
      {"engine/programs/running/a.cpp", "#include <unistd.h>", "not for this folder"},
      {"engine/programs/running/a.cpp", "#include <fstream>", "not for this folder"},
      {"engine/control/a.cpp", "#include <SDL.h>", "not for this folder"},
      {"engine/programs/running/a.cpp", "std::filesystem::remove(file);", "asks the system itself"},
      {"engine/host/a.cpp", "#include <unistd.h>", "not for this folder"},
      {"engine/control/a.cpp", R"(#include "engine/host/linux/descriptor.hpp")", "only its own folder may know it"},
      {"engine/debug/a.cpp", R"(#include "engine/programs/loading/catalog.hpp")", "not in an earlier layer"},
      {"engine/toolchain/analysis/a.cpp", R"(#include "engine/debug/debugger.hpp")", "not in an earlier layer"},
      {"engine/base/a.hpp", "#pragma once", "does not begin by saying what it is for"},
      {"engine/new/a.cpp", "", "in no layer"},
  });
  for (const auto& [file, text, fault] : breaches) CHECK(faults_in(file, text) == Having{fault});
}

}  // namespace
}  // namespace curio
