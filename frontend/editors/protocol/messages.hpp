#pragma once

#include <nlohmann/json.hpp>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

/// What the two protocols share: JSON after a Content-Length header.
namespace curio::protocol {

using Json = nlohmann::json;

struct Message {
  Json body{};
  std::string fault{};  ///< If it is not empty, there is no body.
};

/// Cuts a stream into messages. After anything malformed, it goes on at the next header.
class MessageReader {
 public:
  static constexpr size_t largest_message = 256 * mebibyte;
  static constexpr int deepest_nesting = 64;

  std::vector<Message> read(std::string_view bytes);

 private:
  /// Returns false if more bytes are needed.
  bool take_header(std::string_view& rest, std::vector<Message>& messages);

  std::string buffer_;
  std::optional<size_t> length_;  ///< Of the body that the buffer starts with.
};

/// With its header. Bytes that are not UTF-8 are replaced.
std::string framed(const Json& body);

/// A member of the wrong kind, or one that is needed and missing.
class BadArgument : public Error {
 public:
  using Error::Error;
};

/// Null if it is missing, or if there is no object.
const Json& member(const Json& object, const char* name);
/// These throw a BadArgument, unless the member is missing and there is a value for that.
std::string text_in(const Json& object, const char* name, std::optional<std::string> usual = {});
i64 number_in(const Json& object, const char* name, std::optional<i64> usual = {});
bool flag_in(const Json& object, const char* name, bool usual = false);
/// One that is missing is empty.
const Json& list_in(const Json& object, const char* name);

std::string uri_of(const Path& file);
/// Nothing unless it names a file.
std::optional<Path> path_in(std::string_view uri);

}  // namespace curio::protocol
