# curio_embed(TARGET FUNCTION FOLDER FILES...) makes a library in which FUNCTION() lists the files, named from FOLDER.
# The bytes are written out as standard C++, so this works with any compiler and any format of object files.
function(curio_embed target function folder)
  set(source "${PROJECT_BINARY_DIR}/${function}.cpp")
  set(name_list "${PROJECT_BINARY_DIR}/${function}.txt")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/write_embedded.cmake")
  list(JOIN ARGN "\n" names)
  file(CONFIGURE OUTPUT "${name_list}" CONTENT "@names@" @ONLY)
  list(TRANSFORM ARGN PREPEND "${folder}/" OUTPUT_VARIABLE paths)
  add_custom_command(OUTPUT "${source}" DEPENDS ${paths} "${name_list}" "${script}"
    COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFOLDER=${folder}" "-DNAME_LIST=${name_list}" "-DOUTPUT=${source}"
      -P "${script}"
    COMMENT "Writing ${function}.cpp" VERBATIM)
  add_library(${target} STATIC "${source}")
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/..")
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
endfunction()
