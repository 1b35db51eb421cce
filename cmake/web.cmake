# The target curio_web puts the parts of an exported page in the build folder's web/. It needs Emscripten, esbuild, Zopfli
# and range-v3, and only when it is built, so a build for playing does without them.
set(CURIO_WASM_FOLDER "${PROJECT_BINARY_DIR}/wasm" CACHE PATH "Where the page's engine is built. Builds may share it")
set(web_parts "${PROJECT_BINARY_DIR}/web")
set(web_sources "${PROJECT_SOURCE_DIR}/frontend/web")
file(MAKE_DIRECTORY "${web_parts}")

get_target_property(fmt_folders fmt::fmt INTERFACE_INCLUDE_DIRECTORIES)
get_target_property(json_folders nlohmann_json::nlohmann_json INTERFACE_INCLUDE_DIRECTORIES)
set(header_folders ${fmt_folders} ${json_folders} ${engine_libraries_INCLUDE_DIRS})
list(REMOVE_DUPLICATES header_folders)

set(wasm_options "")
if(CURIO_WERROR) # It then stays on, so that builds which share the folder do not undo each other's work.
  set(wasm_options -DCURIO_WERROR=ON)
endif()

# The engine has a CMake build of its own, which works out what a change to one of these files means for it.
file(GLOB_RECURSE wasm_inputs CONFIGURE_DEPENDS engine/*pp machines/*pp cmake/*.cmake assets/*font.png)
file(GLOB wasm_own_inputs CONFIGURE_DEPENDS "${web_sources}/*pp" "${web_sources}/CMakeLists.txt")
add_custom_command(OUTPUT "${web_parts}/engine.wasm.zlib" DEPENDS ${wasm_inputs} ${wasm_own_inputs}
  COMMAND "${CMAKE_COMMAND}" -S "${web_sources}" -B "${CURIO_WASM_FOLDER}" -G "${CMAKE_GENERATOR}" --log-level=NOTICE
    --toolchain "${PROJECT_SOURCE_DIR}/cmake/emscripten.cmake" "-DCURIO_HEADER_FOLDERS=${header_folders}"
    ${wasm_options}
  COMMAND "${CMAKE_COMMAND}" --build "${CURIO_WASM_FOLDER}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${CURIO_WASM_FOLDER}/engine.wasm.zlib" "${web_parts}"
  COMMENT "Building the page's engine" VERBATIM)

file(GLOB web_scripts CONFIGURE_DEPENDS "${web_sources}/*.ts")
add_custom_command(OUTPUT "${web_parts}/page.js" "${web_parts}/page.css" DEPENDS ${web_scripts} "${web_sources}/page.css"
  COMMAND esbuild "${web_sources}/page.ts" "${web_sources}/page.css" --bundle --minify --target=es2021 --log-level=warning
    "--outdir=${web_parts}"
  COMMENT "Bundling the page's script" VERBATIM)

file(READ "${PROJECT_SOURCE_DIR}/LICENSE" curio_licence)
configure_file("${web_sources}/page.html" "${web_parts}/page.html" @ONLY)

set(web_files engine.wasm.zlib page.js page.css page.html)
list(TRANSFORM web_files PREPEND "${web_parts}/")
if(CURIO_WEB)
  add_custom_target(curio_web ALL DEPENDS ${web_files})
else()
  add_custom_target(curio_web DEPENDS ${web_files})
endif()

# This target is never built. It lists the page's own C++ in compile_commands.json, for lint and for editors.
add_library(curio_web_bridge OBJECT EXCLUDE_FROM_ALL)
curio_sources(curio_web_bridge frontend/web engine/translate/wasm)
target_link_libraries(curio_web_bridge PRIVATE curio_core PkgConfig::engine_libraries)
target_compile_options(curio_web_bridge PRIVATE -Wno-unknown-attributes)
