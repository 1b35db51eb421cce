#include "frontend/window/platform/theme.hpp"

#include "engine/base/font.hpp"
#include "engine/base/text.hpp"
#include "frontend/window/platform/imgui_versions.hpp"

namespace curio {

void load_interface_font() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  // ImGui needs a font to add glyphs to, so it gets its own with nothing but the space.
  static constexpr std::array<ImWchar, 3> only_space{' ', ' ', 0};
  ImFontConfig config;
  config.SizePixels = glyph_size.height;
  config.GlyphRanges = only_space.data();
  config.GlyphMinAdvanceX = config.GlyphMaxAdvanceX = glyph_size.width;
  ImFont* const face = atlas.AddFontDefault(&config);
  std::vector<std::pair<int, const Glyph*>> cells;
  for (const auto& [character, glyph] : font()) {
    if (character == ' ') continue;
    cells.emplace_back(atlas.AddCustomRectFontGlyph(face, static_cast<ImWchar>(character), glyph_size.width,
                                                    glyph_size.height, glyph_size.width),
                       &glyph);
  }
  unsigned char* pixels = nullptr;
  Size size;
  atlas.GetTexDataAsAlpha8(&pixels, &size.width, &size.height);
  for (const auto& [index, glyph] : cells) {
    const ImFontAtlasCustomRect& cell = *atlas.GetCustomRectByIndex(index);
    for (int y = 0; y < glyph_size.height; ++y) {
      for (int x = 0; x < glyph_size.width; ++x)
        pixels[size.index_of({cell.X + x, cell.Y + y})] = is_lit(*glyph, x, y) ? 255 : 0;
    }
  }
  face->FallbackChar = replacement_character;
  face->EllipsisChar = u'…';
  face->BuildLookupTable();
}

void apply_theme(int scale) {
  ImGuiStyle style;
  style.WindowPadding = {8, 6};
  style.FramePadding = {6, 3};
  style.ItemSpacing = {6, 4};
  style.CellPadding = {4, 1};
  style.ScrollbarSize = 12;
  style.WindowRounding = style.PopupRounding = style.FrameRounding = style.TabRounding = style.GrabRounding = 3;
  style.ScrollbarRounding = 3;
  style.ChildBorderSize = 0;
  style.ScaleAllSizes(static_cast<float>(scale));
  const auto paint = [&](ImU32 colour, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
  };
  paint(theme::text, {ImGuiCol_Text});
  paint(theme::dim, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered});
  paint(theme::panel, {ImGuiCol_WindowBg, ImGuiCol_MenuBarBg, ImGuiCol_PopupBg, ImGuiCol_Tab, imgui::dimmed_tab,
                       ImGuiCol_ScrollbarBg});
  paint(theme::raised, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive,
                        ImGuiCol_TableHeaderBg});
  paint(theme::hovered, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
                         ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_TabHovered, imgui::selected_tab,
                         imgui::dimmed_selected_tab, ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab});
  paint(theme::amber, {ImGuiCol_PlotHistogram, ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive,
                       ImGuiCol_ScrollbarGrabActive, imgui::keyboard_cursor});
  paint(theme::current_line, {ImGuiCol_ButtonActive, ImGuiCol_TextSelectedBg});
  paint(theme::rgb(0, 150), {ImGuiCol_ModalWindowDimBg});
  ImGui::GetStyle() = style;
  ImGui::GetIO().FontGlobalScale = static_cast<float>(scale);
}

}  // namespace curio
