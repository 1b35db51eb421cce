// A copy of `stderr` inside the core. The linker's --wrap=stderr gives it to asmjit: see cmake/libretro.cmake.

namespace curio {

extern void* const library_stderr asm("__real_stderr");
[[gnu::visibility("hidden")]] extern void* const own_stderr asm("__wrap_stderr");
void* const own_stderr = library_stderr;

}  // namespace curio
