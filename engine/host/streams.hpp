// Writing to standard output and standard error.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace curio {

/// If a standard stream is closed, the next file to be opened would take its place. This fills the gaps.
void reserve_standard_streams();

/// Throws if the bytes cannot be written.
void write_standard_output(std::string_view bytes);
/// Writes to standard output, but does not wait for a stalled reader once Curio has been asked to end.
void print_unless_terminating(std::string_view bytes);
void write_standard_error(std::string_view bytes);
/// Prints one of Curio's own messages on standard error, as a line that starts with "curio: ".
void print_message(std::string_view message);
void print_message_if_any(const std::optional<std::string>& message);

bool output_is_terminal();
bool errors_go_to_terminal();

}  // namespace curio
