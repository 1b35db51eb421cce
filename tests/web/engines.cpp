// The comparisons of the interpreter with the translator, as WebAssembly. engines.ts is the other side.

#include "engine/base/entries.hpp"
#include "tests/support/conformance.hpp"
#include "tests/support/engine_comparison.hpp"

extern "C" [[clang::import_name("fail")]] void test_fail(const char* text, size_t size);

namespace curio {
namespace {

std::vector<u32> words_in(std::string_view bytes) {
  std::vector<u32> words(bytes.size() / 4);
  std::memcpy(words.data(), bytes.data(), bytes.size());
  return words;
}

double reporting_failure(const auto& check) {
  try {
    return static_cast<double>(check());
  } catch (const std::exception& error) {
    test_fail(error.what(), std::strlen(error.what()));
    return 0;
  }
}

}  // namespace

extern "C" {

[[clang::export_name("new_case")]] std::string* test_new_case(size_t size) { return new std::string(size, '\0'); }
[[clang::export_name("bytes_of_case")]] char* test_bytes_of_case(std::string& bytes) { return bytes.data(); }
[[clang::export_name("delete_case")]] void test_delete_case(std::string* bytes) { delete bytes; }

/// Takes a program from random_programs.cpp, and returns the share of its steps that ran natively.
[[clang::export_name("compare")]] double test_compare(const std::string& bytes, int rounds) {
  return reporting_failure([&] {
    const Entries entries = Reader(bytes, "the program").take_entries();
    const RandomProgram program{std::string(entries.text("rom")), words_in(entries.text("starts")),
                                words_in(entries.text("data")), words_in(entries.text("memory")).at(0)};
    Random random(fingerprint(bytes));
    return compare_engines(entries.text("machine"), program, random, rounds);
  });
}

/// Takes a conformance case, and returns how many of its steps ran natively.
[[clang::export_name("conform")]] double test_conform(const std::string& line) {
  return reporting_failure([&] { return check_conformance(line, Engine::Translator); });
}
}

}  // namespace curio
