// Helpers for text: UTF-8, making untrusted text safe to show, splitting and joining, and numbers as text.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio {

constexpr char32_t replacement_character = 0xFFFD;

/// Removes one UTF-8 character from the front of `text`. If the text is empty or not valid there, it stays as it is.
std::optional<char32_t> take_utf8(std::string_view& text);
void append_utf8(std::string& text, char32_t character);
/// Returns the number of characters, counting each stray byte as one.
size_t character_count(std::string_view text);

/// Converts a text file in UTF-8, UTF-16 or UTF-32 to UTF-8 with "\n" line ends. Bytes of a legacy code page
/// pass through, so that the reader can allow them in comments and refuse them elsewhere.
std::string decode_text(std::string_view bytes);

/// Returns `text` with control characters and stray bytes spelled as \xNN, so that it cannot steer a terminal.
std::string printable(std::string_view text);
/// Makes a line of source printable, and expands its tabs to spaces.
std::string printable_line(std::string_view text);
/// Whether a character beyond ASCII is a space of some width.
bool is_odd_space(char32_t character);
/// Whether a character beyond ASCII shows as nothing at all.
bool is_invisible(char32_t character);
/// Formats a character as in "U+200B".
std::string code_point(char32_t character);
/// Cuts `text` to a length that suits a message, and spells the characters that cannot be seen as code points.
std::string excerpt(std::string_view text);
/// Cuts a text to `length` characters, with an ellipsis at the end, or with `keep_end` at the start.
std::string shortened(std::string_view words, size_t length, bool keep_end = false);

/// Quotes a text as one word, for the user to paste into a shell. The word runs nothing, even if the quotes that a
/// message puts around the whole command are pasted with it.
std::string shell_word(std::string_view text);

std::string lower_case(std::string_view text);
std::string_view trim(std::string_view text);
/// Removes the text up to the first of `separators`, and that separator, from the front of `text`.
std::string_view take_until(std::string_view& text, std::string_view separators);
std::string join(std::span<const std::string> parts, std::string_view separator);

/// Parses digits in the given base. Returns nothing if the text holds anything else, or the number is too large.
std::optional<u64> parse_digits(std::string_view text, int base);
/// Parses a decimal or 0x hex number, as strictly as `parse_digits`.
std::optional<u64> parse_number(std::string_view text);

/// Appends the low `size` bytes of a number, lowest first.
void append_number(std::string& bytes, u64 number, size_t size);

/// Formats a number as in "1,234,567".
std::string with_commas(u64 number);

/// A checksum that tells files apart (64-bit FNV-1a). It is no defence against forgery.
u64 fingerprint(std::string_view bytes);

}  // namespace curio
