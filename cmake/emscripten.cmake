# The toolchain file for WebAssembly: it finds Emscripten's own, wherever the em++ on PATH is installed.
execute_process(COMMAND em-config EMSCRIPTEN_ROOT OUTPUT_VARIABLE emscripten_root OUTPUT_STRIP_TRAILING_WHITESPACE
  RESULT_VARIABLE emscripten_status)
if(NOT emscripten_status EQUAL 0)
  message(FATAL_ERROR "The web player needs Emscripten, but there is no em-config on PATH. './dev web' installs it.")
endif()
include("${emscripten_root}/cmake/Modules/Platform/Emscripten.cmake")

# Debian's Emscripten needs Debian's modules for Node, which another Node does not look for.
set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
