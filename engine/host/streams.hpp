#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace curio {

/// If a standard stream is closed, the next file to be opened would take its place. This fills the gaps.
void reserve_standard_streams();

/// Throws if it cannot.
void write_standard_output(std::string_view bytes);
/// The same, but once Curio has been asked to end, it does not wait for a reader that has stalled.
void print_unless_terminating(std::string_view bytes);
void write_standard_error(std::string_view bytes);
/// One of Curio's own messages, on standard error.
void tell(std::string_view message);
void tell_if_any(const std::optional<std::string>& message);

bool output_is_terminal();
bool errors_go_to_terminal();

}  // namespace curio
