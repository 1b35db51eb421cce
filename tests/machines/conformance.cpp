#include "tests/support/conformance.hpp"

#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("every conformance case ends as expected on both engines") {
  for (const char* machine : {"316", "kram", "ngaro", "nvp", "retro11", "srisc"}) {
    const std::string lines = contents_of(project_path(fmt::format("tests/machines/cases/{}.jsonl", machine)));
    int count = 0;
    for (std::string_view rest = lines; !rest.empty(); ++count) {
      const std::string_view line = take_until(rest, "\n");
      for (const Engine engine : {Engine::Interpreter, Engine::Translator})
        CHECK_NOTHROW(check_conformance(line, engine));
    }
    CHECK(count == 120);
  }
}

}  // namespace
}  // namespace curio
