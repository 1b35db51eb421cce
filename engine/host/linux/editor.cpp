#include "engine/host/editor.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/host/other_programs.hpp"
#include "engine/host/user_folders.hpp"

namespace curio {
namespace {

using Words = std::vector<std::string>;

bool needs_terminal(const Words& editor) {
  constexpr auto in_terminal = std::to_array<std::string_view>(
      {"vi", "vim", "nvim", "nano", "pico", "ed", "joe", "jed", "mcedit", "micro", "hx", "kak", "ne", "mg", "editor"});
  return std::ranges::count(in_terminal, Path(editor[0]).filename().string()) + std::ranges::count(editor, "-nw") != 0;
}

/// Returns the command for the editor that an environment variable names, or an empty one if it cannot be started.
Words editor_in(const char* variable) {
  const std::string value = environment_variable(variable);
  Words words;
  if (!value.empty() && is_installed(value)) words.push_back(value);  // The editor's path may have spaces.
  for (std::string_view rest = words.empty() ? trim(value) : ""; !rest.empty(); rest = trim(rest))
    words.emplace_back(take_until(rest, " "));
  if (words.empty() || !is_installed(words[0])) return {};
  if (!needs_terminal(words)) return words;
  for (Words terminal : {Words{"xdg-terminal-exec"}, {"x-terminal-emulator", "-e"}, {"xterm", "-e"}}) {
    terminal.insert(terminal.end(), words.begin(), words.end());
    if (is_installed(terminal[0])) return terminal;
  }
  return {};
}

// xdg-open would not do, since Curio itself is the desktop's program for its sources. The file is the script's
// argument.
Words desktop_editor() {
  if (!is_installed("gtk-launch") || !is_installed("xdg-mime")) return {};
  return {"sh", "-c", R"sh(exec gtk-launch "$(xdg-mime query default text/plain)" "$1")sh", "sh"};
}

}  // namespace

void open_in_editor(const Path& file) {
  for (Words words : {editor_in("VISUAL"), editor_in("EDITOR"), desktop_editor()}) {
    if (words.empty()) continue;
    words.push_back(absolute_path(file).string());
    return start_program(std::move(words));
  }
  throw Error("No editor was found. Set VISUAL to yours, or open {} yourself", absolute_path(file).string());
}

}  // namespace curio
