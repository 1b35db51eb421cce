#include "frontend/editors/protocol/messages.hpp"

#include "engine/base/json_nesting.hpp"
#include "engine/base/text.hpp"

namespace curio::protocol {
namespace {

/// Returns 1 or 2 if the text starts with the escape for that half of a surrogate pair, and otherwise 0.
int surrogate_at(std::string_view text) {
  const u64 unit = text.starts_with("\\u") ? parse_digits(text.substr(2, 4), 16).value_or(0) : 0;
  return unit >> 11 == 0xD800 >> 11 ? 1 + static_cast<int>(unit >> 10 & 1) : 0;
}

/// Replaces stray bytes and lone surrogates, which editors pass on from their buffers, so that
/// the message still parses.
std::string repaired(std::string_view text) {
  constexpr size_t escape_size = 6;
  std::string whole;
  while (!text.empty()) {
    const int half = surrogate_at(text);
    std::string_view rest = text;
    if (half == 1 && surrogate_at(text.substr(escape_size)) == 2) {
      rest.remove_prefix(2 * escape_size);
    } else if (text.starts_with("\\\\")) {
      rest.remove_prefix(2);
    } else if (half != 0 || !take_utf8(rest)) {
      append_utf8(whole, replacement_character);
      text.remove_prefix(half != 0 ? escape_size : 1);
      continue;
    }
    whole += text.substr(0, text.size() - rest.size());
    text = rest;
  }
  return whole;
}

Message message_in(std::string_view text) {
  if (is_nested_deeper(text, MessageReader::deepest_nesting))
    return {.fault = fmt::format("a message is nested more than {} deep", MessageReader::deepest_nesting)};
  Json body = Json::parse(text, nullptr, /*allow_exceptions=*/false);
  if (body.is_discarded()) body = Json::parse(repaired(text), nullptr, /*allow_exceptions=*/false);
  return body.is_discarded() ? Message{.fault = "a message is not JSON"} : Message{.body = std::move(body)};
}

const Json& checked(const Json& object, const char* name, bool (Json::*is_right)() const noexcept, const char* kind) {
  const Json& value = member(object, name);
  if (!(value.*is_right)())
    throw BadArgument("'{}' {} {}", name, value.is_null() ? "is missing; it is" : "must be", kind);
  return value;
}

}  // namespace

std::vector<Message> MessageReader::read(std::string_view bytes) {
  buffer_ += bytes;
  std::vector<Message> messages;
  std::string_view rest = buffer_;
  while (length_ ? *length_ <= rest.size() : take_header(rest, messages)) {
    if (!length_ || *length_ > rest.size()) continue;
    messages.push_back(message_in(rest.substr(0, *length_)));
    rest.remove_prefix(*std::exchange(length_, std::nullopt));
  }
  buffer_.erase(0, buffer_.size() - rest.size());
  return messages;
}

bool MessageReader::take_header(std::string_view& rest, std::vector<Message>& messages) {
  constexpr std::string_view name = "content-length:";
  constexpr size_t longest_header = 4 * kibibyte;
  size_t end = 0;
  for (size_t at = rest.find('\n'); at != std::string_view::npos && end == 0; at = rest.find('\n', at + 1)) {
    if (rest.substr(at).starts_with("\n\r\n")) end = at + 3;
    if (rest.substr(at).starts_with("\n\n")) end = at + 2;
  }
  if (end == 0) {
    rest.remove_prefix(rest.size() - std::min(rest.size(), longest_header));
    return false;
  }
  // The remains of a message with a wrong length may come before the header.
  const std::string header = lower_case(rest.substr(0, end));
  rest.remove_prefix(end);
  const size_t found = header.rfind(name);
  std::string_view value = found == std::string::npos ? "" : std::string_view(header).substr(found + name.size());
  length_ = parse_digits(trim(take_until(value, "\r\n")), 10);
  if (length_ > largest_message) length_.reset();
  if (!length_ && header.find_first_not_of("\r\n") != std::string::npos)
    messages.push_back(
        {.fault = fmt::format("a message needs a Content-Length of at most {} MiB", largest_message / mebibyte)});
  return true;
}

std::string framed(const Json& body) {
  const std::string text = body.dump(-1, ' ', false, Json::error_handler_t::replace);
  return fmt::format("Content-Length: {}\r\n\r\n{}", text.size(), text);
}

const Json& member(const Json& object, const char* name) {
  static const Json missing;
  const auto found = object.find(name);
  return found == object.end() ? missing : *found;
}

std::string text_in(const Json& object, const char* name, std::optional<std::string> fallback) {
  return fallback && member(object, name).is_null()
             ? *fallback
             : checked(object, name, &Json::is_string, "a string").get<std::string>();
}

i64 number_in(const Json& object, const char* name, std::optional<i64> fallback) {
  constexpr double largest = 1e15;
  if (fallback && member(object, name).is_null()) return *fallback;
  return static_cast<i64>(
      std::clamp(checked(object, name, &Json::is_number, "a number").get<double>(), -largest, largest));
}

bool flag_in(const Json& object, const char* name, bool fallback) {
  return member(object, name).is_null() ? fallback
                                        : checked(object, name, &Json::is_boolean, "true or false").get<bool>();
}

// Lua cannot tell an empty list from an empty object.
const Json& list_in(const Json& object, const char* name) {
  return member(object, name).empty() ? member(object, name) : checked(object, name, &Json::is_array, "a list");
}

std::string uri_of(const Path& file) {
  std::string uri = "file://";
  for (const char byte : file.string()) {
    const bool is_plain =
        (byte >= '-' && byte <= '9') || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || byte == '_' || byte == '~';
    uri += is_plain ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<u8>(byte));
  }
  return uri;
}

std::optional<Path> path_in(std::string_view uri) {
  if (lower_case(take_until(uri, ":")) != "file") return std::nullopt;
  if (uri.starts_with("//")) uri.remove_prefix(std::min(uri.find('/', 2), uri.size()));
  std::string path;
  while (!uri.empty()) {
    const std::optional<u64> code = uri[0] == '%' && uri.size() > 2 ? parse_digits(uri.substr(1, 2), 16) : std::nullopt;
    path += code ? static_cast<char>(*code) : uri[0];
    uri.remove_prefix(code ? 3 : 1);
  }
  if (!path.starts_with('/') || path.find('\0') != std::string::npos) return std::nullopt;
  return Path(path).lexically_normal();
}

}  // namespace curio::protocol
