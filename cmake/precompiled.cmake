# Most of a small source's time goes into the standard headers, so libraries share them precompiled.
set(curio_standard_headers <algorithm> <array> <atomic> <chrono> <deque> <filesystem> <functional> <map> <memory> <optional>
  <set> <span> <string> <unordered_map> <variant> <vector>)

# curio_share_headers(OWNER [OPTIONS ...] TARGETS ...) compiles the targets with the options, which the headers must have too.
function(curio_share_headers owner)
  cmake_parse_arguments(PARSE_ARGV 1 shared "" "" "OPTIONS;TARGETS")
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/${owner}.cpp" CONTENT "")
  add_library(${owner} OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/${owner}.cpp")
  set_target_properties(${owner} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  target_link_libraries(${owner} PRIVATE curio_warnings fmt::fmt)
  target_compile_options(${owner} PRIVATE ${shared_OPTIONS})
  target_precompile_headers(${owner} PRIVATE ${curio_standard_headers} <fmt/core.h>)
  foreach(target IN LISTS shared_TARGETS)
    if(TARGET ${target})
      target_compile_options(${target} PRIVATE ${shared_OPTIONS})
      target_precompile_headers(${target} REUSE_FROM ${owner})
    endif()
  endforeach()
endfunction()
