# The target curio_vscode lays out the VS Code extension in the build folder's vscode/, and packs it as curio.vsix. It needs
# Node, esbuild and the packages of frontend/editors/vscode/, and only when it is built.
set(vscode_sources "${PROJECT_SOURCE_DIR}/frontend/editors/vscode")
set(vscode_work "${PROJECT_BINARY_DIR}/vscode-work")
set(vscode_stage "${PROJECT_BINARY_DIR}/vscode")
file(MAKE_DIRECTORY "${vscode_work}")

# Most changes to the engine leave the words as they were, and then nothing is packed again.
add_custom_command(OUTPUT "${vscode_work}/new-words.json" BYPRODUCTS "${vscode_work}/words.json" DEPENDS curio_words
  COMMAND curio_words new-words.json
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different new-words.json words.json
  WORKING_DIRECTORY "${vscode_work}" COMMENT "Listing each machine's words" VERBATIM)
add_custom_target(curio_vscode_words DEPENDS "${vscode_work}/new-words.json")

file(GLOB vscode_scripts CONFIGURE_DEPENDS "${vscode_sources}/*.ts")
set(vscode_files "${vscode_sources}/README.md" "${vscode_sources}/language-configuration.json"
  "${PROJECT_SOURCE_DIR}/LICENSE" "${PROJECT_SOURCE_DIR}/assets/icon.png")
set(vscode_bundle esbuild --bundle --platform=node --target=node18 --log-level=warning)
# vsce packs whatever the folder holds, so it starts empty.
add_custom_command(OUTPUT "${PROJECT_BINARY_DIR}/curio.vsix"
  DEPENDS "${vscode_work}/words.json" ${vscode_scripts} ${vscode_files} "${vscode_sources}/package-lock.json"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${vscode_stage}"
  COMMAND ${vscode_bundle} extension.ts --minify --external:vscode "--metafile=${vscode_work}/bundled.json"
    "--outdir=${vscode_stage}"
  COMMAND "${CMAKE_COMMAND}" -E copy ${vscode_files} "${vscode_stage}"
  COMMAND ${vscode_bundle} pack.ts --packages=external "--outdir=${vscode_work}"
  COMMAND "${CMAKE_COMMAND}" -E env "NODE_PATH=${vscode_sources}/node_modules" node "${vscode_work}/pack.js"
    "${vscode_work}/words.json" "${vscode_work}/bundled.json" ${PROJECT_VERSION} "${vscode_stage}"
    "${PROJECT_BINARY_DIR}/curio.vsix"
  WORKING_DIRECTORY "${vscode_sources}" COMMENT "Packing the VS Code extension" VERBATIM)
add_custom_target(curio_vscode DEPENDS "${PROJECT_BINARY_DIR}/curio.vsix")
add_dependencies(curio_vscode curio_vscode_words)
