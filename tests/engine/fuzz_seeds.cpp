// Runs every fuzz target on its seeds, so that the targets keep working without a fuzzer.

#include "tests/support/checks.hpp"
#include "tests/support/editor_targets.hpp"

namespace curio {
namespace {

TEST_CASE("every fuzz target takes its seeds, whole and damaged") {
  for (const FuzzTarget& target : all_fuzz_targets()) {
    INFO(target.name);
    Random random(8);
    for (std::string input : target.seeds()) {
      for (int round = 0; round < 5; ++round) {
        CHECK_NOTHROW(target.run(input));
        input[1 + random.below(input.size() - 1)] = static_cast<char>(random.word());
      }
    }
  }
}

}  // namespace
}  // namespace curio
