#include "frontend/editors/lsp/server.hpp"

#include "engine/host/client_link.hpp"
#include "engine/host/streams.hpp"
#include "frontend/editors/lsp/language_server.hpp"

namespace curio::lsp {

ExitStatus serve(const Catalog& catalog) {
  if (output_is_terminal())
    print_message("this is a language server, for an editor to start; the manual's editors.md says how");
  ClientLink link;
  LanguageServer server(catalog, [&](const Json& message) { link.send(framed(message)); });
  MessageReader reader;
  // Changes that arrive together are checked together.
  for (bool waits = true; !server.is_over();) {
    const std::optional<std::string> bytes = link.receive(waits);
    for (const Message& message : reader.read(bytes.value_or(""))) server.take(message);
    waits = bytes.value_or("").empty();
    if (waits) server.publish();
    if (!bytes) break;
  }
  return server.was_shut_down() ? Success : GuestOrSourceError;
}

}  // namespace curio::lsp
