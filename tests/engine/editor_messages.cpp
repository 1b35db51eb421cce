// Tests the reading of the JSON messages that editors send.

#include "frontend/editors/protocol/messages.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

protocol::Message message_of(const std::string& json) {
  return protocol::MessageReader().read(fmt::format("Content-Length: {}\r\n\r\n{}", json.size(), json)).at(0);
}

TEST_CASE("an editor's message may be nested 64 deep, and brackets in its strings do not count") {
  const std::string text = R"("\\", "\"[{")";
  CHECK(message_of(repeated("[", 64) + text + repeated("]", 64)).fault == "");
  CHECK(message_of('[' + text + ',' + repeated("[", 64) + repeated("]", 65)).fault ==
        "a message is nested more than 64 deep");
}

TEST_CASE("a long list of objects is read whole") {
  CHECK(message_of('[' + repeated("{},", 100'000) + "{}]").body.size() == 100'001);
}

}  // namespace
}  // namespace curio
