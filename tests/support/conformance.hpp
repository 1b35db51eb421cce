// Runs a conformance case: a random program with the end state that the machine's document and author give it.
#pragma once

#include "tests/support/sessions.hpp"

namespace curio {

/// Runs a line of tests/machines/cases/*.jsonl, and throws unless it ends as expected. Returns how many of its steps
/// ran natively.
u64 check_conformance(std::string_view line, Engine engine);

}  // namespace curio
