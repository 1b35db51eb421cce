#pragma once

#include "engine/hardware/devices/escape_reader.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"
#include "frontend/editors/protocol/messages.hpp"

namespace curio::dap {

using namespace protocol;

/// The editor: the messages that go to it, and its ways to name lines and files.
class Client {
 public:
  explicit Client(std::function<void(const Json&)> send) : send_(std::move(send)) {}

  /// Takes the arguments of `initialize`.
  void initialise(const Json& arguments);

  void respond(const Json& request, Json body);
  /// A failure that `is_shown` gets a dialog.
  void refuse(const Json& request, std::string_view reason, bool is_shown = false);
  void announce(const char* event, Json body = Json::object());

  // Output is gathered until the next message, or until `flush`.
  /// The guest's, which loses its escape sequences.
  void print(std::string_view bytes);
  /// Curio's own lines.
  void tell(std::string_view lines, const char* category = "console");
  void flush();

  i64 line_for(u32 line) const { return i64{line} - 1 + first_line_; }
  u32 line_in(const Json& object, const char* name) const;
  i64 first_column() const { return first_column_; }

  Json source_for(const SourceFile& file);
  /// A file that is on disk goes by its path, and any other by its name. One of the two is empty.
  SourceFile file_in(const Json& source) const;

  bool supports_variable_type = false;
  bool supports_invalidated_event = false;  ///< Whether it takes the event `invalidated`.

 private:
  void add_output(std::string_view text, const char* category);
  void send(Json message);

  std::function<void(const Json&)> send_;
  i64 sequence_ = 0;
  i64 first_line_ = 1;
  i64 first_column_ = 1;
  bool uses_uris_ = false;
  std::vector<std::string> references_;  ///< The names of the sources that have no path.

  std::string output_;
  std::string category_;
  std::string unfinished_;  ///< The start of a character.
  State unsaved_;
  EscapeReader escapes_{unsaved_};
};

/// The index of a result of `Client::file_in`.
std::optional<u32> index_of(const SourceFile& wanted, const SourceMap* map);

/// An address as a memory reference, and back.
std::string reference_for(u64 address);
i64 address_in(const Json& object, const char* name);

}  // namespace curio::dap
