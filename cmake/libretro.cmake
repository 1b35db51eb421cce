# The libretro core, if libretro.h is there. It only interprets: Debian's asmjit cannot go into a shared library.
find_path(curio_libretro_headers libretro.h PATH_SUFFIXES libretro-common)
if(NOT curio_libretro_headers)
  return()
endif()

set(core_sources "${PROJECT_SOURCE_DIR}/frontend/libretro")
# Of engine/host/, the core needs only memory, and the reading and writing of whole files.
set(core_host_sources files new_file linux/descriptor linux/files linux/new_file linux/signals linux/wake_event linux/zeros)
list(TRANSFORM core_host_sources REPLACE ".+" "engine/host/\\0.cpp")
add_library(curio_libretro MODULE ${core_host_sources} engine/translate/none/backend.cpp
  engine/toolchain/content/none/sound_file.cpp)
curio_sources(curio_libretro frontend/libretro)
target_include_directories(curio_libretro SYSTEM PRIVATE "${curio_libretro_headers}")
target_compile_definitions(curio_libretro PRIVATE CURIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(curio_libretro PRIVATE curio_machines PkgConfig::engine_libraries)
target_link_options(curio_libretro PRIVATE "LINKER:--version-script=${core_sources}/exports.map" LINKER:--as-needed)
if(NOT CURIO_SANITIZE)
  target_link_options(curio_libretro PRIVATE LINKER:--no-undefined)
endif()
set_target_properties(curio_libretro PROPERTIES PREFIX "")
configure_file("${core_sources}/curio_libretro.info" curio_libretro.info @ONLY)
