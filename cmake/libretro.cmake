# The libretro core, if libretro.h is there.
find_path(curio_libretro_headers libretro.h PATH_SUFFIXES libretro-common)
if(NOT curio_libretro_headers)
  return()
endif()

set(core_sources "${PROJECT_SOURCE_DIR}/frontend/libretro")
# Of engine/host/, the core needs only memory, and the reading and writing of whole files.
set(core_host_sources files new_file linux/descriptor linux/files linux/new_file linux/signals linux/wake_event linux/zeros)
list(TRANSFORM core_host_sources REPLACE ".+" "engine/host/\\0.cpp")
add_library(curio_libretro MODULE ${core_host_sources} engine/toolchain/content/none/sound_file.cpp)
curio_sources(curio_libretro frontend/libretro)
target_include_directories(curio_libretro SYSTEM PRIVATE "${curio_libretro_headers}")
target_compile_definitions(curio_libretro PRIVATE CURIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(curio_libretro PRIVATE curio_machines PkgConfig::engine_libraries)
set(core_link_options "LINKER:--version-script=${core_sources}/exports.map" LINKER:--wrap=stderr)
target_link_options(curio_libretro PRIVATE ${core_link_options} LINKER:--as-needed)
if(NOT CURIO_SANITIZE)
  target_link_options(curio_libretro PRIVATE LINKER:--no-undefined)
endif()

# Debian's static asmjit is compiled for executables, so it takes all data to lie in its own module. That holds once the list
# of exports has hidden asmjit's symbols, and `stderr` is wrapped. A trial link finds out if it holds for another asmjit too.
if(curio_translates AND NOT curio_core_translates)
  try_compile(curio_core_translates "${PROJECT_BINARY_DIR}/core-trial" SOURCES "${core_sources}/own_stderr.cpp"
    COMPILE_DEFINITIONS -fPIC LINK_OPTIONS -shared ${core_link_options}
    LINK_LIBRARIES -Wl,--whole-archive asmjit::asmjit -Wl,--no-whole-archive)
  if(NOT curio_core_translates)
    message(NOTICE "curio: this asmjit cannot go into a shared library, so the libretro core will interpret, which is slower.")
  endif()
endif()
if(curio_translates AND curio_core_translates)
  target_sources(curio_libretro PRIVATE engine/host/linux/code_memory.cpp)
  target_link_libraries(curio_libretro PRIVATE curio_backend)
else()
  target_sources(curio_libretro PRIVATE engine/translate/none/backend.cpp)
endif()

set_target_properties(curio_libretro PROPERTIES PREFIX "")
configure_file("${core_sources}/curio_libretro.info" curio_libretro.info @ONLY)
