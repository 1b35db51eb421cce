// What the back end asks of the browser. frontend/web/block_compiler.ts supplies these functions.
#pragma once

#include "engine/translate/backend.hpp"

extern "C" {

/// Sets `count` slots of the table aside, filled with the function in slot `filler`. Returns the first, which stands
/// for them in the other calls, or 0 if the table cannot grow.
[[clang::import_name("reserve_slots")]] curio::u32 browser_reserve_slots(curio::u32 count, curio::u32 filler);
/// Puts the filler back into the first `count` slots, and abandons the module that is being compiled for them.
[[clang::import_name("clear_slots")]] void browser_clear_slots(curio::u32 slots, curio::u32 count);
/// Lets a later reservation have the slots, which must have been cleared.
[[clang::import_name("release_slots")]] void browser_release_slots(curio::u32 slots);
/// Begins to compile a module in the background. There is only one at a time for the same slots.
[[clang::import_name("compile")]] void browser_compile(curio::u32 slots, const char* module, size_t size);
/// Instantiates that module, if it has been compiled by now.
[[clang::import_name("install")]] curio::Backend::Readiness browser_install(curio::u32 slots);
}
