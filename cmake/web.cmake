# The target curio_web puts the parts of an exported page in the build folder's web/. It needs em++, esbuild and
# range-v3, and only when it is built, so a build for playing does without them.
set(web_work "${PROJECT_BINARY_DIR}/web-objects")
set(web_parts "${PROJECT_BINARY_DIR}/web")
set(web_sources "${PROJECT_SOURCE_DIR}/frontend/web")
file(MAKE_DIRECTORY "${web_parts}")

# Only header libraries come from the system's folders, which are searched after Emscripten's own.
get_target_property(fmt_folders fmt::fmt INTERFACE_INCLUDE_DIRECTORIES)
get_target_property(json_folders nlohmann_json::nlohmann_json INTERFACE_INCLUDE_DIRECTORIES)
set(web_folders ${fmt_folders} ${json_folders} ${engine_libraries_INCLUDE_DIRS})
list(REMOVE_DUPLICATES web_folders)
list(TRANSFORM web_folders PREPEND "-idirafter")
# Without floating point and locales, fmt is far smaller.
set(web_fmt -DFMT_HEADER_ONLY -DFMT_USE_FLOAT=0 -DFMT_USE_DOUBLE=0 -DFMT_USE_LONG_DOUBLE=0 -DFMT_USE_INT128=0
  -DFMT_STATIC_THOUSANDS_SEPARATOR=44)
set(web_options -std=c++20 -fwasm-exceptions -DNDEBUG -DCURIO_PLAYS_ONLY ${web_fmt} "-I${PROJECT_SOURCE_DIR}" ${web_folders}
  -include "${web_sources}/old_library.hpp" -Wall -Wextra -Wshadow $<$<BOOL:${CURIO_WERROR}>:-Werror>)

set(web_objects "")
function(curio_web_object name optimisation text)
  file(CONFIGURE OUTPUT "${web_work}/${name}.cpp" CONTENT "@text@" @ONLY)
  add_custom_command(OUTPUT "${web_work}/${name}.o" DEPENDS "${web_work}/${name}.cpp" DEPFILE "${web_work}/${name}.d"
    COMMAND em++ ${web_options} ${optimisation} -MD -MF "${web_work}/${name}.d" -c "${web_work}/${name}.cpp"
      -o "${web_work}/${name}.o"
    COMMENT "Compiling ${name} to WebAssembly" VERBATIM COMMAND_EXPAND_LISTS)
  set(web_objects ${web_objects} "${web_work}/${name}.o" PARENT_SCOPE)
endfunction()

# The sources that match are compiled as one file, unless an earlier group has them. The linker drops what is not called.
file(GLOB web_taken CONFIGURE_DEPENDS engine/base/compression.cpp engine/runtime/history/animation.cpp machines/*/dialect.cpp
  machines/*/translation.cpp)
function(curio_web_group name optimisation)
  list(TRANSFORM ARGN APPEND ".cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  list(REMOVE_ITEM sources ${web_taken})
  set(web_taken ${web_taken} ${sources} PARENT_SCOPE)
  list(TRANSFORM sources REPLACE ".+" "#include \"\\0\"\n")
  string(JOIN "" text ${sources})
  curio_web_object(${name} ${optimisation} "${text}")
  set(web_objects ${web_objects} PARENT_SCOPE)
endfunction()

# The linker keeps the first copy of an inline function, so the small ones come first.
curio_web_group(tools -Oz machines/*/instructions machines/*/lowering)
curio_web_group(language -Oz engine/toolchain/syntax/* engine/toolchain/c_options engine/toolchain/lowering/exit_record)
curio_web_group(session -Oz engine/runtime/session/*)
curio_web_group(player -Oz engine/runtime/history/* engine/runtime/player/* machines/*)
curio_web_group(bridge -Oz frontend/web/*)
# What runs for each step, pixel or sample is several times faster with -O2.
curio_web_group(machines -O2 machines/*/*)
curio_web_group(drawing -O2 engine/base/picture engine/hardware/card/painter engine/hardware/card/sheet engine/hardware/card/tile_map
  engine/hardware/devices/canvas engine/hardware/devices/console engine/hardware/sound/synthesizer)
curio_web_group(devices -Os engine/base/* engine/hardware/machine/* engine/hardware/sound/* engine/hardware/card/* engine/hardware/devices/*)

# WebAssembly has no .incbin, so the fonts are spelled out.
set(fonts "")
foreach(name font.png small_font.png)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/${name}")
  file(READ "${PROJECT_SOURCE_DIR}/assets/${name}" digits HEX)
  string(REGEX REPLACE ".." "\\\\x\\0" digits "${digits}")
  string(APPEND fonts "EmbeddedFile{\"${name}\", \"${digits}\"sv},\n")
endforeach()
curio_web_object(fonts -Oz "#include <array>
#include \"engine/base/embedded.hpp\"
using namespace std::literals;
curio::EmbeddedFolder curio::embedded_assets() {
  static constexpr std::array files{${fonts}};
  return files;
}
")

# Debian's Emscripten needs Debian's modules for Node, which another Node does not look for.
add_custom_command(OUTPUT "${web_parts}/engine.wasm" DEPENDS ${web_objects}
  COMMAND "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs em++ -O2 -fwasm-exceptions ${web_objects} --no-entry
    -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
    -o "${web_parts}/engine.wasm"
  COMMENT "Linking the page's engine" VERBATIM)

file(GLOB web_scripts CONFIGURE_DEPENDS "${web_sources}/*.ts")
add_custom_command(OUTPUT "${web_parts}/page.js" "${web_parts}/page.css" DEPENDS ${web_scripts} "${web_sources}/page.css"
  COMMAND esbuild "${web_sources}/page.ts" "${web_sources}/page.css" --bundle --minify --target=es2021 --log-level=warning
    "--outdir=${web_parts}"
  COMMENT "Bundling the page's script" VERBATIM)

file(READ "${PROJECT_SOURCE_DIR}/LICENSE" curio_licence)
configure_file("${web_sources}/page.html" "${web_parts}/page.html" @ONLY)

set(web_files engine.wasm page.js page.css page.html)
list(TRANSFORM web_files PREPEND "${web_parts}/")
if(CURIO_WEB)
  add_custom_target(curio_web ALL DEPENDS ${web_files})
else()
  add_custom_target(curio_web DEPENDS ${web_files})
endif()

if(CURIO_LINT)
  add_library(curio_web_lint OBJECT)
  curio_sources(curio_web_lint frontend/web)
  target_link_libraries(curio_web_lint PRIVATE curio_core PkgConfig::engine_libraries)
  target_compile_options(curio_web_lint PRIVATE -Wno-unknown-attributes)
endif()
