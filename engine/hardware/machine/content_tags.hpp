// The first byte of each kind of content in a guest's memory. ROMs hold these, so they must never change.
#pragma once

#include "engine/base/numbers.hpp"

namespace curio::content_tag {

constexpr u8 sheet = 'S';
constexpr u8 sheet_with_columns = 'G';
constexpr u8 palette = 'P';
constexpr u8 map = 'M';
constexpr u8 map_with_details = 'D';
constexpr u8 tune = 'T';
constexpr u8 sample = 'W';

}  // namespace curio::content_tag
