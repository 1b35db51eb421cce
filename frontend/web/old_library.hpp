// Comes before every source of the page's engine. The C++ library of Emscripten 3.1.6 lacks the algorithms of
// std::ranges, and range-v3 has the same ones.
#pragma once

#include <version>

#if !defined(__cpp_lib_ranges)
#include <range/v3/algorithm.hpp>

#include <algorithm>

namespace std::ranges {
using ::ranges::all_of, ::ranges::any_of, ::ranges::none_of, ::ranges::count, ::ranges::count_if;
using ::ranges::copy, ::ranges::copy_if, ::ranges::reverse, ::ranges::reverse_copy, ::ranges::fill, ::ranges::transform;
using ::ranges::find, ::ranges::find_if, ::ranges::replace, ::ranges::replace_if, ::ranges::sort;
using ::ranges::lower_bound, ::ranges::upper_bound, ::ranges::partition_point;
using ::ranges::max, ::ranges::min, ::ranges::max_element, ::ranges::min_element;
}  // namespace std::ranges
#endif
