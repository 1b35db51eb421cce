#include "frontend/window/panels/export_dialog.hpp"

#include "engine/programs/loading/cartridge_loading.hpp"
#include "engine/programs/loading/description.hpp"

namespace curio {

using namespace ui;

void ExportDialog::start(const Path& folder, bool is_page) {
  const Program& program = *shell_.view().program;
  options_ = shell_.export_options();
  options_.title = title_for_sharing(program);
  suffix_ = is_page ? ".html" : ".png";
  has_sources_ = !is_page && (program.map || program.bundled != nullptr);
  browser_.start(folder, program.short_name() + suffix_);
}

bool ExportDialog::draw() {
  if (!options_.output.empty()) return confirm_replacing();
  ImGui::AlignTextToFramePadding();
  text("Title", theme::dim);
  ImGui::SameLine();
  field("##title", "", options_.title, columns(36));
  if (has_sources_) {
    ImGui::SameLine(0, columns(2));
    bool includes = !options_.without_sources;
    ImGui::Checkbox("With the sources", &includes);
    options_.without_sources = !includes;
  }
  if (suffix_ == ".html") {
    ImGui::Checkbox("The picture alone", &options_.is_bare);
    ImGui::SameLine(0, columns(2));
    ImGui::Checkbox("No rewinding", &options_.without_rewind);
  }
  const auto suits = [&](const Path& file) { return suffix_ == ".png" ? is_cartridge_name(file) : is_page_name(file); };
  const std::optional<Path> file = browser_.draw("Save", suits);
  if (!file) return false;
  options_.output = suits(*file) ? *file : Path(file->string() + suffix_);
  if (is_present(options_.output)) return false;
  write();
  return true;
}

bool ExportDialog::confirm_replacing() {
  text(shortened(printable(options_.output.string()), 64, /*keep_end=*/true), theme::teal);
  text("This file exists already.");
  if (ImGui::Button("Replace it")) {
    write();
    return true;
  }
  ImGui::SameLine();
  if (ImGui::Button("Choose another name")) options_.output.clear();
  return false;
}

void ExportDialog::write() {
  try {
    for (const std::string& notice : export_program(shell_.catalog, options_).notices) shell_.messages.toast(notice);
    shell_.messages.toast(fmt::format("Wrote {}", options_.output.string()));
  } catch (const std::runtime_error& error) {
    shell_.messages.fail(error.what());
  }
}

}  // namespace curio
