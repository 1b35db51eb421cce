# The libretro core, if libretro.h is there. It only interprets: Debian's asmjit cannot go into a shared library.
find_path(curio_libretro_headers libretro.h PATH_SUFFIXES libretro-common)
if(NOT curio_libretro_headers)
  return()
endif()

set(core_sources "${PROJECT_SOURCE_DIR}/frontend/libretro")
add_library(curio_libretro MODULE $<TARGET_OBJECTS:curio_host> engine/translate/none/backend.cpp)
curio_sources(curio_libretro frontend/libretro)
target_include_directories(curio_libretro SYSTEM PRIVATE "${curio_libretro_headers}")
target_compile_definitions(curio_libretro PRIVATE CURIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(curio_libretro PRIVATE curio_run curio_machines curio_rom_sources)
target_link_options(curio_libretro PRIVATE "LINKER:--version-script=${core_sources}/exports.map" LINKER:--as-needed
  $<$<NOT:$<BOOL:${CURIO_SANITIZE}>>:LINKER:--no-undefined>)
set_target_properties(curio_libretro PROPERTIES PREFIX "")
configure_file("${core_sources}/curio_libretro.info" curio_libretro.info @ONLY)
