#include "frontend/window/panels/file_browser.hpp"

#include <algorithm>

#include "engine/host/user_folders.hpp"

namespace curio {

using namespace ui;

void FileBrowser::start(const Path& folder, std::string name) {
  offered_ = std::move(name);
  enter(is_folder(folder) ? folder : ".");
}

void FileBrowser::enter(const Path& folder) {
  folder_ = real_path(folder);
  entries_.clear();
  problem_.clear();
  try {
    entries_ = entries_of(folder_);
  } catch (const Error& error) {
    problem_ = error.what();
  }
  std::erase_if(entries_, [](const FolderEntry& entry) { return entry.name.starts_with('.'); });
  std::ranges::sort(entries_);
  if (folder_.has_relative_path()) entries_.insert(entries_.begin(), {false, ".."});
  typed_ = offered_;
  focus_ = true;
}

std::optional<Path> FileBrowser::draw(const char* verb, const std::function<bool(const Path&)>& suits,
                                      const char* folder_verb) {
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const float width = std::min(columns(76), window.x - columns(6));
  text(shortened(printable(folder_.string()), columns_in(width), /*keep_end=*/true), theme::teal);
  std::optional<Path> picked;
  {
    const Child list("entries", {width, std::min(rows(22), window.y - rows(12))});
    if (!problem_.empty()) text(problem_, theme::red);
    ImGuiListClipper clipper;
    for (clipper.Begin(static_cast<int>(entries_.size())); clipper.Step();) {
      for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
        const auto& [is_file, name] = entries_[static_cast<size_t>(index)];
        ImU32 colour = theme::amber;
        if (is_file) colour = suits && suits(name) ? theme::text : theme::dim;
        if (!row(index, printable(name) + (is_file ? "" : "/"), false, colour) || (is_file && !suits)) continue;
        if (is_file && !offered_.empty()) {
          typed_ = name;
        } else {
          picked = folder_ / name;
        }
      }
    }
  }
  if (std::exchange(focus_, false)) ImGui::SetKeyboardFocusHere();
  const bool entered =
      field("##name", suits ? "or type a name or a path" : "a new folder in this one, or nothing", typed_, width);
  const bool confirmed = ImGui::Button(verb) || entered;
  if (folder_verb != nullptr) {
    ImGui::SameLine();
    if (ImGui::Button(folder_verb)) return folder_;
  }
  if (confirmed) picked = typed_.starts_with("~/") ? home_folder() / typed_.substr(2) : folder_ / typed_;
  if (!picked || !is_folder(*picked) || (confirmed && !suits)) return picked;
  enter(*picked);
  return std::nullopt;
}

}  // namespace curio
