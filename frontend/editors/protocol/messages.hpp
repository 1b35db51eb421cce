// What the language server and the debug adapter share: JSON messages after a Content-Length header, checked access to
// their members, and file URIs.
#pragma once

#include <nlohmann/json.hpp>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio::protocol {

using Json = nlohmann::json;

struct Message {
  Json body{};
  std::string fault{};  ///< Why the message cannot be read. If this is not empty, there is no body.
};

/// Cuts a stream into messages. After anything malformed, it goes on at the next header.
class MessageReader {
 public:
  static constexpr size_t largest_message = 256 * mebibyte;
  static constexpr int deepest_nesting = 64;

  std::vector<Message> read(std::string_view bytes);

 private:
  /// Takes a header from the front of `rest`. Returns false if more bytes are needed.
  bool take_header(std::string_view& rest, std::vector<Message>& messages);

  std::string buffer_;
  std::optional<size_t> length_;  ///< The length of the body that the buffer starts with, once its header is read.
};

/// Returns a message with its header. Bytes that are not UTF-8 are replaced.
std::string framed(const Json& body);

/// Thrown for a member of the wrong kind, or for one that is needed and missing.
class BadArgument : public Error {
 public:
  using Error::Error;
};

/// Returns a member of an object, or JSON's null if the member or the object is missing.
const Json& member(const Json& object, const char* name);
/// `text_in`, `number_in` and `flag_in` return a member, or `fallback` if it is missing. They throw a BadArgument if
/// the member is of the wrong kind, or is missing and has no fallback.
std::string text_in(const Json& object, const char* name, std::optional<std::string> fallback = {});
i64 number_in(const Json& object, const char* name, std::optional<i64> fallback = {});
bool flag_in(const Json& object, const char* name, bool fallback = false);
/// Returns a member that is a list. A missing member counts as an empty list.
const Json& list_in(const Json& object, const char* name);

std::string uri_of(const Path& file);
/// Returns the path in a URI, or nothing unless the URI names a file.
std::optional<Path> path_in(std::string_view uri);

}  // namespace curio::protocol
