// The window's colours, spacing and font.
#pragma once

#include <imgui.h>

namespace curio {
namespace theme {

constexpr ImU32 rgb(ImU32 code, ImU32 alpha = 255) {
  return code >> 16 | (code & 0xFF00) | (code & 0xFF) << 16 | alpha << 24;
}

constexpr ImU32 background = rgb(0x14161F);
constexpr ImU32 panel = rgb(0x1B1E2B);
constexpr ImU32 raised = rgb(0x282D41);
constexpr ImU32 hovered = rgb(0x394061);
constexpr ImU32 text = rgb(0xE2E4EE);
constexpr ImU32 dim = rgb(0x8C93AD);
constexpr ImU32 amber = rgb(0xF2B14C);
constexpr ImU32 teal = rgb(0x4CC9B0);
constexpr ImU32 red = rgb(0xFF6B6B);
constexpr ImU32 current_line = rgb(0xF2B14C, 56);
constexpr ImU32 found = rgb(0x4CC9B0, 80);
constexpr ImU32 shade = rgb(0x282D41, 200);
constexpr ImU32 chosen_line = rgb(0x8C93AD, 48);

}  // namespace theme

/// Gives ImGui the console's font.
void load_interface_font();
void apply_theme(int scale);

}  // namespace curio
