# curio_embed(TARGET FUNCTION FOLDER FILES...) makes a library in which FUNCTION() lists the files, named from FOLDER.
function(curio_embed target function folder)
  set(assembly "")
  set(entries "")
  set(paths "")
  set(index 0)
  foreach(name IN LISTS ARGN)
    set(symbol "${function}_${index}")
    string(APPEND assembly
      "asm(R\"(.pushsection .rodata\n${symbol}: .incbin \"${folder}/${name}\"\n${symbol}_end:\n.popsection)\");\n"
      "extern \"C\" [[gnu::visibility(\"hidden\")]] const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND entries "    EmbeddedFile{\"${name}\", {${symbol}, ${symbol}_end}},\n")
    list(APPEND paths "${folder}/${name}")
    math(EXPR index "${index} + 1")
  endforeach()

  set(source "${PROJECT_BINARY_DIR}/${function}.cpp")
  file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
#include <array>
#include "engine/base/embedded.hpp"
@assembly@
curio::EmbeddedFolder curio::@function@() {
  static const std::array<EmbeddedFile, @index@> files{
@entries@  };
  return files;
}
]])
  add_library(${target} STATIC "${source}")
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  # A compiler cache does not see what .incbin reads.
  set_target_properties(${target} PROPERTIES CXX_COMPILER_LAUNCHER "" UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  set_source_files_properties("${source}" PROPERTIES OBJECT_DEPENDS "${paths}")
endfunction()
