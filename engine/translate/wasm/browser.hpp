// What the back end asks of the browser. frontend/web/block_compiler.ts supplies these functions.
#pragma once

#include "engine/translate/backend.hpp"

extern "C" {

/// Sets `count` slots of the table aside. Returns the first, which stands for them all in the calls below, or 0 if the
/// table cannot grow.
[[clang::import_name("reserve_slots")]] curio::u32 browser_reserve_slots(curio::u32 count);
/// Lets a later reservation have the slots.
[[clang::import_name("release_slots")]] void browser_release_slots(curio::u32 slots);
/// Copies the function in the slot `filler` to `count` slots from `first` on.
[[clang::import_name("fill_slots")]] void browser_fill_slots(curio::u32 first, curio::u32 count, curio::u32 filler);
/// Whether the page's present task may spend more time on building blocks.
[[clang::import_name("has_time")]] bool browser_has_time();
/// Begins to compile a module in the background. It replaces any earlier one for the same slots.
[[clang::import_name("compile")]] void browser_compile(curio::u32 slots, const char* module, size_t size);
/// Instantiates that module, if it has been compiled by now.
[[clang::import_name("install")]] curio::Backend::Readiness browser_install(curio::u32 slots);
}
