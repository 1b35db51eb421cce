// Reads the `Name: text` comments at the top of a source, which give a program its title and its description.
#pragma once

#include <string>
#include <string_view>

namespace curio {

/// Returns the text of `; Name: text` at the top of a source, or an empty string if there is no such line. The text
/// goes on in lines that start with `;` and three spaces. In C, the lines start with `//`.
std::string heading_in(std::string_view source, std::string_view name);

}  // namespace curio
