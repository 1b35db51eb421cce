#include "frontend/window/panels/export_dialog.hpp"

#include "engine/programs/loading/cartridge_loading.hpp"

namespace curio {

using namespace ui;

void ExportDialog::start(const Path& folder, bool is_page) {
  const Program& program = *shell_.view().program;
  order_ = shell_.export_order();
  order_.title = title_for_sharing(program);
  ending_ = is_page ? ".html" : ".png";
  has_sources_ = !is_page && (program.map || program.bundled != nullptr);
  browser_.start(folder, program.short_name() + ending_);
}

bool ExportDialog::draw() {
  if (!order_.output.empty()) return confirm_replacing();
  ImGui::AlignTextToFramePadding();
  text("Title", theme::dim);
  ImGui::SameLine();
  field("##title", "", order_.title, columns(36));
  if (has_sources_) {
    ImGui::SameLine(0, columns(2));
    bool includes = !order_.without_sources;
    ImGui::Checkbox("With the sources", &includes);
    order_.without_sources = !includes;
  }
  if (ending_ == ".html") {
    ImGui::Checkbox("The picture alone", &order_.is_bare);
    ImGui::SameLine(0, columns(2));
    ImGui::Checkbox("No rewinding", &order_.without_rewind);
  }
  const auto suits = [&](const Path& file) { return ending_ == ".png" ? is_cartridge_name(file) : is_page_name(file); };
  const std::optional<Path> file = browser_.draw("Save", suits);
  if (!file) return false;
  order_.output = suits(*file) ? *file : Path(file->string() + ending_);
  if (is_present(order_.output)) return false;
  write();
  return true;
}

bool ExportDialog::confirm_replacing() {
  text(shortened(printable(order_.output.string()), 64, /*keep_end=*/true), theme::teal);
  text("This file exists already.");
  if (ImGui::Button("Replace it")) {
    write();
    return true;
  }
  ImGui::SameLine();
  if (ImGui::Button("Choose another name")) order_.output.clear();
  return false;
}

void ExportDialog::write() {
  try {
    for (const std::string& notice : export_program(shell_.catalog, order_).notices) shell_.messages.toast(notice);
    shell_.messages.toast(fmt::format("Wrote {}", order_.output.string()));
  } catch (const std::runtime_error& error) {
    shell_.messages.fail(error.what());
  }
}

}  // namespace curio
