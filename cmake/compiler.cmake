# The language and the warnings, for the native build and for the page's engine alike.
option(CURIO_WERROR "Make warnings errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

add_library(curio_warnings INTERFACE)
# A fused multiply and add rounds once instead of twice, so the card's sines would differ between hosts.
target_compile_options(curio_warnings INTERFACE -ffp-contract=off)
target_compile_options(curio_warnings INTERFACE -Wall -Wextra -Wshadow $<$<BOOL:${CURIO_WERROR}>:-Werror>)
if(NOT EMSCRIPTEN) # There a size_t has 32 bits, and the libraries' macros are compiled in.
  target_compile_options(curio_warnings INTERFACE -Wpedantic -Wconversion -Wold-style-cast
    $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>
    # GCC 12 gets these two wrong inside std::string and std::optional.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>)
endif()
