// The editor as the debug adapter sees it: the messages that go to it, and its ways to name lines, files and addresses.
#pragma once

#include "engine/hardware/devices/plain_text.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"
#include "frontend/editors/protocol/messages.hpp"

namespace curio::dap {

using namespace protocol;

class Client {
 public:
  explicit Client(std::function<void(const Json&)> send) : send_(std::move(send)) {}

  /// Takes the arguments of `initialize`.
  void initialise(const Json& arguments);

  void respond(const Json& request, Json body);
  /// Answers a request with a failure. With `is_shown`, the editor shows the reason in a dialog.
  void respond_with_error(const Json& request, std::string_view reason, bool is_shown = false);
  void send_event(const char* event, Json body = Json::object());

  // Output is gathered until the next message, or until `flush`.
  /// Adds the guest's output, without its escape sequences.
  void print(std::string_view bytes);
  /// Adds lines of Curio's own to the output.
  void log(std::string_view lines, const char* category = "console");
  void flush();

  // `line_for` and `line_in` convert line numbers to and from the editor's, which may start at 0.
  i64 line_for(u32 line) const { return i64{line} - 1 + first_line_; }
  u32 line_in(const Json& object, const char* name) const;
  i64 first_column() const { return first_column_; }

  Json source_for(const SourceFile& file);
  /// Reads the protocol's Source. The result has only a path if the file is on disk, and otherwise only a name.
  SourceFile file_in(const Json& source) const;

  bool supports_variable_type = false;
  bool supports_invalidated_event = false;
  /// Whether the editor takes the difference of two addresses for an offset in bytes, as Visual Studio Code does.
  bool subtracts_addresses = false;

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
  PlainText plain_text_;
};

/// Returns the index in a map's files of a result of `Client::file_in`.
std::optional<u32> index_of(const SourceFile& wanted, const SourceMap* map);

/// Writes a number in the form of a memory reference. `MemoryReferences` says what it counts.
std::string reference_for(u64 address);
/// Reads a member that is a memory reference. Throws an Error if it is no address.
i64 address_in(const Json& object, const char* name);

}  // namespace curio::dap
