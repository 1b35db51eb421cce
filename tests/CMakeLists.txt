# Each CTest test is labelled with the targets that it needs, so that ./dev builds and installs only those.
find_package(doctest REQUIRED)

add_library(curio_test_support STATIC)
curio_sources(curio_test_support support)
target_compile_definitions(curio_test_support PUBLIC CURIO_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
  CURIO_BINARY_FOLDER="${PROJECT_BINARY_DIR}")
target_link_libraries(curio_test_support PUBLIC curio_settings curio_machines curio_rom_sources
  PRIVATE PkgConfig::sound_libraries nlohmann_json::nlohmann_json)
if(CURIO_QUICK_BUILD)
  target_compile_options(curio_test_support PRIVATE -Og)
  target_precompile_headers(curio_test_support REUSE_FROM curio_quick_headers)
endif()

add_library(curio_test_main STATIC main.cpp)
target_compile_definitions(curio_test_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(curio_test_main PUBLIC curio_test_support doctest::doctest nlohmann_json::nlohmann_json)
# The suites are long to optimise and spend their time in the engine.
target_compile_options(curio_test_main PUBLIC -O0)

file(CONFIGURE OUTPUT test_headers.cpp CONTENT "")
add_executable(curio_test_headers EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp") # Its options are the suites'.
set_target_properties(curio_test_headers PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
target_link_libraries(curio_test_headers PRIVATE curio_test_main)
target_precompile_headers(curio_test_headers PRIVATE ${curio_standard_headers} <doctest/doctest.h> <fmt/format.h> <nlohmann/json.hpp>)

# A doctest program from some folders, with a CTest test for each file.
function(curio_suite target)
  add_executable(${target})
  curio_sources(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE curio_test_main)
  target_precompile_headers(${target} REUSE_FROM curio_test_headers)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH name "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
    add_test(NAME ${name} COMMAND ${target} "--source-file=*/tests/${name}")
    set_tests_properties(${name} PROPERTIES LABELS ${target} TIMEOUT 600 FAIL_REGULAR_EXPRESSION "test cases: +0 ")
  endforeach()
endfunction()

curio_suite(curio_tests engine machines card assembly structure)
target_link_libraries(curio_tests PRIVATE curio_editors)
curio_suite(curio_control_tests control)
curio_suite(curio_c_tests c)
if(CURIO_WINDOW)
  curio_suite(curio_frontend_tests frontend window)
  curio_suite(curio_interface_tests interface)
  target_link_libraries(curio_interface_tests PRIVATE curio_window curio_roms)
else()
  curio_suite(curio_frontend_tests frontend)
endif()
add_dependencies(curio_frontend_tests curio)

if(TARGET curio_libretro)
  curio_suite(curio_libretro_tests libretro)
  target_include_directories(curio_libretro_tests SYSTEM PRIVATE "${curio_libretro_headers}")
  add_dependencies(curio_libretro_tests curio curio_libretro)
  if(CURIO_SANITIZE) # RetroArch cannot load such a core.
    set_tests_properties(libretro/retroarch.cpp PROPERTIES DISABLED ON)
  endif()
endif()

# curio_scripts(FOLDER MODULES ENTRIES...) bundles some TypeScript, with a CTest test for each NAME.test.ts.
function(curio_scripts folder modules)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.ts "${modules}/*.ts")
  file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${ARGN})
  list(TRANSFORM entries REPLACE "\\.ts$" ".js" OUTPUT_VARIABLE scripts)
  add_custom_command(OUTPUT ${scripts} DEPENDS ${sources} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMAND esbuild ${entries} --bundle --platform=node --target=node18 --packages=external --sourcemap=inline
      --log-level=warning "--outdir=${CMAKE_CURRENT_BINARY_DIR}/${folder}"
    COMMENT "Bundling the tests in ${folder}/" VERBATIM)
  add_custom_target(curio_${folder}_tests ALL DEPENDS ${scripts})
  add_dependencies(curio_${folder}_tests curio)
  list(FILTER entries INCLUDE REGEX "\\.test\\.ts$")
  foreach(entry IN LISTS entries)
    string(REPLACE ".ts" ".js" script "${entry}")
    add_test(NAME ${entry} COMMAND node --enable-source-maps ${script})
    set_tests_properties(${entry} PROPERTIES LABELS curio_${folder}_tests TIMEOUT 900
      ENVIRONMENT "NODE_PATH=${modules}/node_modules;\
CURIO_SOURCE_FOLDER=${PROJECT_SOURCE_DIR};CURIO_BINARY_FOLDER=${PROJECT_BINARY_DIR}")
  endforeach()
endfunction()

add_executable(curio_random_programs EXCLUDE_FROM_ALL web/random_programs.cpp)
target_link_libraries(curio_random_programs PRIVATE curio_test_support)
# The page's own build compiles this source. The target only lists it in compile_commands.json.
add_library(curio_web_comparisons OBJECT EXCLUDE_FROM_ALL web/engines.cpp)
target_link_libraries(curio_web_comparisons PRIVATE curio_test_support)
target_compile_options(curio_web_comparisons PRIVATE -Wno-unknown-attributes)

if(CURIO_WEB)
  curio_scripts(web "${web_sources}" web/*.test.ts web/bench*.ts)
  file(GLOB engines_inputs CONFIGURE_DEPENDS support/*pp web/engines.cpp)
  add_custom_command(OUTPUT web/engines.wasm DEPENDS "${web_parts}/engine.wasm.zlib" ${engines_inputs}
    COMMAND "${CMAKE_COMMAND}" --build "${CURIO_WASM_FOLDER}" --target engines
    COMMAND "${CMAKE_COMMAND}" -E copy "${CURIO_WASM_FOLDER}/engines.wasm" web/engines.wasm
    COMMENT "Building the comparison of the page's engines" VERBATIM)
  add_custom_command(OUTPUT web/engines.js DEPENDS web/engines.ts ${web_scripts}
    COMMAND esbuild "${CMAKE_CURRENT_SOURCE_DIR}/web/engines.ts" --bundle --log-level=warning --outfile=web/engines.js VERBATIM)
  add_custom_target(curio_web_engines DEPENDS web/engines.wasm web/engines.js)
  add_dependencies(curio_web_engines curio_web)
  add_dependencies(curio_web_tests curio_web_engines curio_random_programs)
  if(CURIO_WINDOW) # That suite exports a page only if the web player has been built.
    add_test(NAME web/from_the_window COMMAND curio_frontend_tests --source-file=*/tests/window/sharing.cpp --test-case=*page*)
    set_tests_properties(web/from_the_window PROPERTIES LABELS "curio_frontend_tests;curio_web_tests" TIMEOUT 600
      FAIL_REGULAR_EXPRESSION "test cases: +0 ")
  endif()
endif()
if(CURIO_EDITORS AND CURIO_WEB)
  curio_scripts(editors "${vscode_sources}" editors/*.test.ts editors/bench.ts)
  add_dependencies(curio_editors_tests curio_vscode)
elseif(CURIO_EDITORS)
  curio_scripts(editors "${vscode_sources}" editors/dap*.test.ts editors/lsp*.test.ts)
endif()

# It links no part of engine/host/.
add_executable(curio_hostless_tests hostless/session.cpp)
target_link_libraries(curio_hostless_tests PRIVATE curio_no_host curio_machines curio_rom_sources doctest::doctest)
target_compile_options(curio_hostless_tests PRIVATE -O0)
add_test(NAME hostless/session.cpp COMMAND curio_hostless_tests)
set_tests_properties(hostless/session.cpp PROPERTIES LABELS curio_hostless_tests)

if(NOT CURIO_SANITIZE)
  add_test(NAME building/dependencies.cmake COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}"
    "-DWORK=${CMAKE_CURRENT_BINARY_DIR}/dependencies" -DWINDOW=${CURIO_WINDOW} -DPROCESSOR=${CMAKE_SYSTEM_PROCESSOR}
    -P "${CMAKE_CURRENT_SOURCE_DIR}/building/dependencies.cmake")
endif()

add_executable(curio_play programs/play.cpp)
target_link_libraries(curio_play PRIVATE curio_test_support)
file(GLOB_RECURSE plays CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" programs/*.play)
foreach(play IN LISTS plays)
  add_test(NAME ${play} COMMAND curio_play tests/${play} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(${play} PROPERTIES LABELS curio_play)
endforeach()

if(CURIO_SANITIZE) # These are long, and spend their time in the compiler and the guest. Shorter ones take the same paths.
  set_tests_properties(c/against_host.cpp programs/nvp/beacon.play programs/nvp/beacon-defeat.play programs/srisc/wick.play
    programs/srisc/wick-controls.play programs/srisc/ducks.play PROPERTIES DISABLED ON)
endif()

if(NOT CURIO_SANITIZE)
  add_executable(curio_bench)
  curio_sources(curio_bench bench)
  target_link_libraries(curio_bench PRIVATE curio_test_support nlohmann_json::nlohmann_json)
  if(TARGET curio_libretro)
    target_include_directories(curio_bench SYSTEM PRIVATE "${curio_libretro_headers}")
    add_dependencies(curio_bench curio_libretro)
  endif()
endif()

if(CURIO_SANITIZE MATCHES fuzzer OR CURIO_LINT)
  add_executable(curio_fuzz fuzz/fuzz.cpp)
  target_link_libraries(curio_fuzz PRIVATE curio_test_support curio_editors)
  target_link_options(curio_fuzz PRIVATE -fsanitize=fuzzer)
endif()

curio_list_sources_for_clangd()
