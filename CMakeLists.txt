cmake_minimum_required(VERSION 3.22)
project(curio VERSION 1.1.0 DESCRIPTION "A fantasy console for small hobby computers" LANGUAGES CXX)

option(CURIO_WINDOW "Build the window, which needs SDL2 and Dear ImGui" ON)
option(CURIO_TRANSLATOR "Build the translator to x86-64, if asmjit is there" ON)
option(CURIO_WEB "Build the web player with all else, which needs Emscripten, and test it in Chromium" OFF)
option(CURIO_EDITORS "Test the editors' servers, which needs Node and Neovim; with CURIO_WEB, the VS Code extension too" OFF)
option(CURIO_TESTS "Build the tests and the benchmarks" OFF)
option(CURIO_QUICK_BUILD "Build sooner, by optimising less the parts that mostly wait" OFF)
option(CURIO_SMALL_UNITS "In a unity build, compile few sources together, so that a small change builds soon" OFF)
option(CURIO_LINT "Make compile_commands.json for clang-tidy: with every source, in one unity file for each target" OFF)
set(CURIO_IMGUI_DIR "" CACHE PATH "A source tree of Dear ImGui, 1.86 to 1.91, to use in place of the system's")
set(CURIO_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize")

include(cmake/compiler.cmake)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The libretro core shares the engine's objects. Hidden symbols can still be called directly, and inlined.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

include(GNUInstallDirs)
set(curio_core_folder "${CMAKE_INSTALL_LIBDIR}/libretro")
if(CMAKE_LIBRARY_ARCHITECTURE) # Where Debian's RetroArch looks, whatever the prefix.
  set(curio_core_folder "lib/${CMAKE_LIBRARY_ARCHITECTURE}/libretro")
endif()

include(cmake/embed.cmake)
include(cmake/precompiled.cmake)
include(cmake/unity.cmake)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
pkg_check_modules(engine_libraries REQUIRED IMPORTED_TARGET stb libzstd zlib cgif pugixml)
pkg_check_modules(dwarf_libraries REQUIRED IMPORTED_TARGET libdw libelf)
pkg_check_modules(sound_libraries REQUIRED IMPORTED_TARGET sndfile>=1.1 vorbisidec ogg)
pkg_check_modules(toml_library REQUIRED IMPORTED_TARGET tomlplusplus)

if(CURIO_SANITIZE)
  add_compile_options(-fsanitize=${CURIO_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${CURIO_SANITIZE})
endif()

curio_embed(curio_assets embedded_assets "${PROJECT_SOURCE_DIR}/assets" font.png small_font.png icon.png)
file(GLOB_RECURSE rom_sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/roms" roms/*)
curio_embed(curio_rom_sources embedded_sources "${PROJECT_SOURCE_DIR}/roms" ${rom_sources})

# The core asks the operating system for nothing. It leaves three functions open, for memory, for native code and for
# reading sound files: curio_engine supplies them in full, and curio_no_host from the folders called none/.
add_library(curio_core STATIC)
curio_sources(curio_core
  engine/base
  engine/hardware/machine engine/hardware/sound engine/hardware/graphics engine/hardware/card engine/hardware/devices
  engine/translate
  engine/toolchain/syntax engine/toolchain/content engine/toolchain/lowering engine/toolchain/debug_info
  engine/toolchain/assembly engine/toolchain
  engine/runtime/session engine/runtime/history engine/runtime/player
  engine/programs/formats)
target_include_directories(curio_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(curio_core
  PUBLIC curio_warnings fmt::fmt
  PRIVATE curio_assets PkgConfig::engine_libraries nlohmann_json::nlohmann_json)

add_library(curio_no_host OBJECT EXCLUDE_FROM_ALL engine/host/none/zeros.cpp engine/translate/none/backend.cpp
  engine/toolchain/content/none/sound_file.cpp)
target_link_libraries(curio_no_host PUBLIC curio_core)

add_library(curio_host OBJECT)
curio_sources(curio_host engine/host engine/host/linux)
target_link_libraries(curio_host PUBLIC curio_core Threads::Threads ${CMAKE_DL_LIBS})

add_library(curio_decoders OBJECT)
curio_sources(curio_decoders engine/toolchain/content/decoders)
target_link_libraries(curio_decoders PUBLIC curio_core PRIVATE PkgConfig::sound_libraries)

add_library(curio_project STATIC)
curio_sources(curio_project engine/toolchain/project)
target_link_libraries(curio_project PUBLIC curio_host PRIVATE PkgConfig::toml_library)

add_library(curio_compiler STATIC)
curio_sources(curio_compiler engine/toolchain/compiler)
target_link_libraries(curio_compiler PUBLIC curio_host PRIVATE PkgConfig::dwarf_libraries)

add_library(curio_debug STATIC)
curio_sources(curio_debug engine/debug/c engine/debug/inspection engine/debug)
target_link_libraries(curio_debug PUBLIC curio_host)

add_library(curio_programs STATIC)
curio_sources(curio_programs engine/programs/loading engine/programs/running engine/programs/exporting)
target_link_libraries(curio_programs PUBLIC curio_project curio_compiler curio_debug)
target_compile_definitions(curio_programs PRIVATE CURIO_CORE_FOLDER="${curio_core_folder}")

add_library(curio_backend OBJECT)
target_link_libraries(curio_backend PUBLIC curio_core)

add_library(curio_engine STATIC)
curio_sources(curio_engine engine/control)
target_link_libraries(curio_engine PUBLIC curio_programs curio_backend curio_decoders
  INTERFACE $<TARGET_OBJECTS:curio_host> $<TARGET_OBJECTS:curio_backend> $<TARGET_OBJECTS:curio_decoders>)

include(cmake/asmjit.cmake)
if(curio_translates)
  curio_sources(curio_backend engine/translate/x86)
  target_link_libraries(curio_backend PUBLIC asmjit::asmjit)
  # That check reads a signature in front of each function that is called, and translated code has none.
  target_compile_options(curio_backend PRIVATE $<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=function>)
  target_compile_definitions(curio_engine INTERFACE CURIO_NATIVE)
else()
  curio_sources(curio_backend engine/translate/none)
endif()

add_library(curio_machines STATIC)
file(GLOB machine_folders CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" machines/*)
list(FILTER machine_folders EXCLUDE REGEX "\\.")
curio_sources(curio_machines machines ${machine_folders})
target_link_libraries(curio_machines PUBLIC curio_core)

add_library(curio_analysis STATIC)
curio_sources(curio_analysis engine/toolchain/analysis)
target_link_libraries(curio_analysis PUBLIC curio_project)

# The front ends share only the engine.
add_library(curio_cli STATIC)
curio_sources(curio_cli frontend/cli)
target_compile_definitions(curio_cli PRIVATE CURIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(curio_cli PUBLIC curio_engine PRIVATE CLI11::CLI11)

add_library(curio_editors STATIC)
curio_sources(curio_editors frontend/editors/protocol frontend/editors/lsp frontend/editors/dap)
target_compile_definitions(curio_editors PRIVATE CURIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(curio_editors PUBLIC curio_analysis curio_engine nlohmann_json::nlohmann_json)

add_library(curio_settings STATIC) # It needs no SDL, so every build tests it.
curio_sources(curio_settings frontend/window/settings)
target_link_libraries(curio_settings PUBLIC curio_engine PRIVATE nlohmann_json::nlohmann_json)
if(CURIO_WINDOW)
  include(cmake/imgui.cmake)
  add_library(curio_window STATIC)
  curio_sources(curio_window frontend/window frontend/window/panels frontend/window/shell frontend/window/platform)
  target_compile_definitions(curio_window INTERFACE CURIO_WINDOW)
  target_link_libraries(curio_window PUBLIC curio_settings curio_imgui)
endif()

# The bundled programs: roms/MACHINE/NAME.MACHINE.asm becomes a ROM and a thumbnail. One in C is the project
# roms/MACHINE/NAME/, and also gets a source map.
find_program(CURIO_C_COMPILER riscv64-unknown-elf-gcc)
if(NOT CURIO_C_COMPILER)
  message(WARNING "Without riscv64-unknown-elf-gcc, the bundled games in C are left out")
endif()
add_executable(curio_bundle frontend/bundle.cpp)
target_link_libraries(curio_bundle PRIVATE curio_engine curio_machines curio_rom_sources)
set(bundle "")
set(bundle_names "")
foreach(source IN LISTS rom_sources)
  if(source MATCHES "^([^/]+/[^/.]+)\\.[^/.]+\\.asm$")
    list(APPEND bundle_names "${CMAKE_MATCH_1}")
    list(APPEND bundle "${CMAKE_MATCH_1}.rom" "${CMAKE_MATCH_1}.png")
  elseif(source MATCHES "^([^/]+/[^/]+)/curio\\.toml$" AND CURIO_C_COMPILER)
    list(APPEND bundle_names "${CMAKE_MATCH_1}")
    list(APPEND bundle "${CMAKE_MATCH_1}.rom" "${CMAKE_MATCH_1}.png" "${CMAKE_MATCH_1}.map")
  endif()
endforeach()
list(TRANSFORM bundle PREPEND "${PROJECT_BINARY_DIR}/bundle/" OUTPUT_VARIABLE bundle_paths)
add_custom_command(OUTPUT bundle.stamp BYPRODUCTS ${bundle_paths} DEPENDS curio_bundle COMMENT "Assembling the bundled programs"
  COMMAND curio_bundle "${PROJECT_BINARY_DIR}/bundle" ${bundle_names}
  COMMAND "${CMAKE_COMMAND}" -E touch bundle.stamp VERBATIM)
add_custom_target(curio_bundled_programs DEPENDS bundle.stamp)
curio_embed(curio_roms embedded_bundle "${PROJECT_BINARY_DIR}/bundle" ${bundle})
target_link_libraries(curio_roms PUBLIC curio_rom_sources)
add_dependencies(curio_roms curio_bundled_programs)

add_library(curio_main OBJECT frontend/main.cpp) # Apart, so that it need not wait for the bundled programs.
target_link_libraries(curio_main PUBLIC curio_cli curio_editors $<TARGET_NAME_IF_EXISTS:curio_window> curio_machines)
add_executable(curio)
target_link_libraries(curio PRIVATE curio_main curio_roms)

add_executable(curio_site EXCLUDE_FROM_ALL frontend/site.cpp)
target_link_libraries(curio_site PRIVATE curio_engine curio_machines curio_roms)

add_executable(curio_words EXCLUDE_FROM_ALL frontend/words.cpp)
target_link_libraries(curio_words PRIVATE curio_analysis curio_engine curio_machines nlohmann_json::nlohmann_json)

set(busy_targets curio_core curio_host curio_debug curio_engine curio_machines)
# These mostly wait for files, the compiler or the user, and build a third sooner with less optimisation.
set(waiting_targets curio_project curio_compiler curio_programs curio_analysis curio_cli curio_editors curio_settings
  curio_window curio_main)
if(CURIO_QUICK_BUILD)
  curio_share_headers(curio_headers TARGETS ${busy_targets})
  curio_share_headers(curio_quick_headers OPTIONS -Og TARGETS ${waiting_targets})
else()
  curio_share_headers(curio_headers TARGETS ${busy_targets} ${waiting_targets})
endif()

include(cmake/web.cmake)
include(cmake/libretro.cmake)
include(cmake/vscode.cmake)
include(cmake/install.cmake)
curio_list_sources_for_clangd()

if(CURIO_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
