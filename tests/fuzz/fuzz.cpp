// libFuzzer's entry points. CURIO_FUZZ names the target, and its seeds are written to the folder CURIO_FUZZ_SEEDS.

#include "engine/host/new_file.hpp"
#include "tests/support/editor_targets.hpp"

namespace {

curio::FuzzTarget chosen_target() {
  const char* const name = std::getenv("CURIO_FUZZ");
  for (const curio::FuzzTarget& target : curio::all_fuzz_targets()) {
    if (name != nullptr && target.name == name) return target;
  }
  throw curio::Error("CURIO_FUZZ must name a target");
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
  const char* const folder = std::getenv("CURIO_FUZZ_SEEDS");
  if (folder == nullptr) return 0;
  int number = 0;
  for (const std::string& seed : chosen_target().seeds())
    curio::write_file(fmt::format("{}/seed-{}", folder, ++number), seed);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const curio::u8* bytes, size_t size) {
  static const curio::FuzzTarget target = chosen_target();
  target.run({reinterpret_cast<const char*>(bytes), size});
  return 0;
}
