# Most of a small source's time goes into the standard headers, so the libraries share them precompiled.
# curio_share_headers(OWNER OPTIONS TARGETS...) compiles the targets with the options, which the headers must have too.
function(curio_share_headers owner options)
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/${owner}.cpp" CONTENT "")
  add_library(${owner} OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/${owner}.cpp")
  set_target_properties(${owner} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  target_link_libraries(${owner} PRIVATE curio_warnings fmt::fmt)
  target_compile_options(${owner} PRIVATE ${options})
  target_precompile_headers(${owner} PRIVATE <algorithm> <array> <atomic> <chrono> <deque> <filesystem> <functional> <map>
    <memory> <optional> <set> <span> <string> <unordered_map> <variant> <vector> <fmt/core.h>)
  foreach(target IN LISTS ARGN)
    if(TARGET ${target})
      target_compile_options(${target} PRIVATE ${options})
      target_precompile_headers(${target} REUSE_FROM ${owner})
    endif()
  endforeach()
endfunction()
