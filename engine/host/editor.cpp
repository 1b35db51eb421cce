#include "engine/host/editor.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/host/user_folders.hpp"

namespace curio {
namespace {

using Words = std::vector<std::string>;

bool is_installed(const std::string& program) {
  if (program.find('/') != std::string::npos) return ::access(program.c_str(), X_OK) == 0;
  const std::string path = environment_variable("PATH");
  for (std::string_view rest = path; !rest.empty();) {
    if (::access((Path(take_until(rest, ":")) / program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

bool needs_terminal(const Words& editor) {
  constexpr auto in_terminal = std::to_array<std::string_view>(
      {"vi", "vim", "nvim", "nano", "pico", "ed", "joe", "jed", "mcedit", "micro", "hx", "kak", "ne", "mg", "editor"});
  return std::ranges::count(in_terminal, Path(editor[0]).filename().string()) + std::ranges::count(editor, "-nw") != 0;
}

/// Empty if the variable names nothing that can be started.
Words editor_in(const char* variable) {
  const std::string value = environment_variable(variable);
  Words words;
  if (!value.empty() && is_installed(value)) words.push_back(value);  // Its path may have spaces.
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

/// The child gets a session of its own and the usual signals, so that it outlives Curio and its terminal.
void start(Words words) {
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  sigset_t signals;
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
  ::sigfillset(&signals);
  ::posix_spawnattr_setsigdefault(&attributes, &signals);
  ::sigemptyset(&signals);
  ::posix_spawnattr_setsigmask(&attributes, &signals);
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    ::posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
  const int failure = ::posix_spawnp(nullptr, arguments[0], &actions, &attributes, arguments.data(), environ);
  ::posix_spawn_file_actions_destroy(&actions);
  ::posix_spawnattr_destroy(&attributes);
  if (failure != 0) throw Error("{}: {}", words[0], std::strerror(failure));
}

}  // namespace

void open_in_editor(const Path& file) {
  for (Words words : {editor_in("VISUAL"), editor_in("EDITOR"), desktop_editor()}) {
    if (words.empty()) continue;
    words.push_back(absolute_path(file).string());
    return start(std::move(words));
  }
  throw Error("No editor was found. Set VISUAL to yours, or open {} yourself", absolute_path(file).string());
}

}  // namespace curio
