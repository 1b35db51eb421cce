# The page's engine, engine.wasm. This is a build of its own, with the toolchain file cmake/emscripten.cmake. The main
# build runs it from cmake/web.cmake.
cmake_minimum_required(VERSION 3.22)
project(curio_web_engine LANGUAGES CXX)

set(CURIO_HEADER_FOLDERS "" CACHE STRING "The folders that hold the headers of fmt, nlohmann-json, range-v3 and stb")

cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../..")
include("${root}/cmake/compiler.cmake")
include("${root}/cmake/embed.cmake")

# Optimising at link time makes the engine 7% smaller.
add_compile_options(-fwasm-exceptions -mbulk-memory -fno-rtti -flto)
curio_embed(curio_assets embedded_assets "${root}/assets" font.png small_font.png)

add_library(curio_web_options INTERFACE)
target_link_libraries(curio_web_options INTERFACE curio_warnings)
target_include_directories(curio_web_options INTERFACE "${root}")
target_compile_definitions(curio_web_options INTERFACE NDEBUG CURIO_PLAYS_ONLY
  # Without floating point and locales, fmt is far smaller.
  FMT_HEADER_ONLY FMT_USE_FLOAT=0 FMT_USE_DOUBLE=0 FMT_USE_LONG_DOUBLE=0 FMT_USE_INT128=0 FMT_STATIC_THOUSANDS_SEPARATOR=44)
# Those folders also hold the host's C library, so they are searched after Emscripten's own.
list(TRANSFORM CURIO_HEADER_FOLDERS PREPEND -idirafter OUTPUT_VARIABLE header_options)
target_compile_options(curio_web_options INTERFACE ${header_options} "-include${PROJECT_SOURCE_DIR}/old_library.hpp")

# The functions that bridge.cpp and the translator import, and the page's script supplies. Emscripten learns of such names from
# a library in JavaScript. Any other undefined symbol is an error.
set(imports fail answer read write lasts reserve_slots release_slots fill_slots has_time compile install)
list(TRANSFORM imports APPEND ": function () {}")
list(JOIN imports ", " imports)
file(CONFIGURE OUTPUT imports.js CONTENT "mergeInto(LibraryManager.library, {@imports@});\n" @ONLY)

# engines.wasm compares the translator with the interpreter, for tests/web/translator.test.ts.
add_executable(engine)
add_executable(engines EXCLUDE_FROM_ALL)
# Large functions stay apart, since they then compress better.
target_link_options(engine PRIVATE -Os -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)
target_link_options(engines PRIVATE LINKER:--lto-O0)
foreach(target engine engines)
  set_target_properties(${target} PROPERTIES SUFFIX .wasm LINK_DEPENDS "${PROJECT_BINARY_DIR}/imports.js")
  target_link_libraries(${target} PRIVATE curio_assets)
  target_link_options(${target} PRIVATE -fwasm-exceptions -mbulk-memory -flto --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sALLOW_TABLE_GROWTH
    -sTOTAL_STACK=1MB "--js-library=${PROJECT_BINARY_DIR}/imports.js")
endforeach()

# A page holds the engine compressed. Zopfli is slow, but its zlib stream is a twentieth shorter than zlib's own.
add_custom_command(TARGET engine POST_BUILD BYPRODUCTS engine.wasm.zlib COMMAND zopfli --zlib --i5 engine.wasm VERBATIM)

# A page only plays, so it needs none of these.
file(GLOB taken CONFIGURE_DEPENDS "${root}/engine/base/compression.cpp" "${root}/engine/runtime/history/animation.cpp"
  "${root}/machines/*/dialect.cpp" "${root}/engine/translate/register_allocator.cpp")

# curio_web_part(NAME OPTIMISATION PATTERNS...) compiles, as one unity file, the matching sources that no earlier part has.
function(curio_web_part name optimisation)
  list(TRANSFORM ARGN REPLACE ".+" "${root}/\\0.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  list(REMOVE_ITEM sources ${taken})
  set(taken ${taken} ${sources} PARENT_SCOPE)
  add_library(${name} OBJECT ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${name} PRIVATE ${optimisation})
  target_link_libraries(${name} PRIVATE curio_web_options)
  target_link_libraries(engine PRIVATE ${name})
  target_link_libraries(engines PRIVATE ${name})
endfunction()

# The linker keeps the first copy of an inline function, so the parts that are optimised for size come first.
curio_web_part(tools -Oz machines/*/instructions machines/*/lowering machines/srisc/arithmetic)
curio_web_part(syntax -Oz engine/toolchain/syntax/* engine/toolchain/c_options engine/toolchain/lowering/exit_record)
curio_web_part(session -Oz engine/runtime/session/*)
curio_web_part(player -Oz engine/runtime/history/* engine/runtime/player/* machines/*)
curio_web_part(translator -Oz engine/translate/* engine/translate/wasm/* machines/*/translation)
curio_web_part(bridge -Oz frontend/web/*)
# What runs for each step, pixel or sample is several times faster with -O2.
curio_web_part(machines -O2 machines/*/*)
curio_web_part(drawing "-O2;-fno-unroll-loops" engine/base/picture engine/hardware/graphics/* engine/hardware/devices/canvas
  engine/hardware/devices/console engine/hardware/sound/synthesizer engine/hardware/sound/sample engine/hardware/sound/sample_mixer)
curio_web_part(hardware -Os engine/base/* engine/hardware/*/*)

target_sources(engines PRIVATE "${root}/tests/web/engines.cpp" "${root}/tests/support/conformance.cpp"
  "${root}/tests/support/engine_comparison.cpp" "${root}/tests/support/sessions.cpp")
set_target_properties(engines PROPERTIES UNITY_BUILD ON)
target_compile_options(engines PRIVATE -O1)
target_link_libraries(engines PRIVATE curio_web_options)
