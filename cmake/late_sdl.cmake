# Linking SDL2 makes every start load some fifty libraries, which takes longer than a whole headless run. On x86-64 the
# program is linked against one jump for each of SDL's functions instead, and `load_sdl` aims them when a window opens.
function(curio_add_sdl target)
  if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_library(${target} ALIAS PkgConfig::sdl)
    return()
  endif()
  find_path(sdl_headers SDL_video.h HINTS ${sdl_INCLUDE_DIRS} REQUIRED)
  file(GLOB headers "${sdl_headers}/SDL*.h")
  set(names "")
  foreach(header IN LISTS headers)
    file(READ "${header}" text)
    string(REGEX MATCHALL "SDLCALL[ \n]+SDL_[A-Za-z0-9_]+[ \n]*\\(" declared "${text}")
    list(TRANSFORM declared REPLACE "SDLCALL[ \n]+([A-Za-z0-9_]+).*" "\\1")
    list(APPEND names ${declared})
  endforeach()
  list(REMOVE_DUPLICATES names)
  list(JOIN names "," names)
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/late_sdl.cpp" @ONLY CONTENT [[
// curio_sdl_functions is a list of {address, name} that ends with a null name.
asm(R"(
.pushsection .data
.balign 8
.globl curio_sdl_functions
curio_sdl_functions:
.irp name,@names@
  .Laddress_\name: .quad 0, .Lname_\name
  .pushsection .rodata
  .Lname_\name: .asciz "\name"
  .popsection
  .pushsection .text
  .globl \name
  .hidden \name
  \name: jmp *.Laddress_\name(%rip)
  .popsection
.endr
.quad 0, 0
.popsection)");
]])
  add_library(${target} STATIC "${PROJECT_BINARY_DIR}/late_sdl.cpp")
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  target_include_directories(${target} SYSTEM PUBLIC ${sdl_INCLUDE_DIRS})
  target_compile_definitions(${target} INTERFACE CURIO_LATE_SDL)
endfunction()
