# How folders become a target's sources, and how compile_commands.json comes to list each of them.

# curio_sources(TARGET FOLDERS...) adds the folders' .cpp files.
#
# A unity build compiles a folder as one file, or as several if it is large, so that a small change builds soon. For lint,
# a whole target is one file, since most of clang-tidy's time goes into the headers. A program that runs must not be
# built that way: one folder's private name could silently hide another's.
function(curio_sources target)
  set(files_in_unit 9)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    target_sources(${target} PRIVATE ${sources})
    list(LENGTH sources count)
    math(EXPR units "(${count} + ${files_in_unit} - 1) / ${files_in_unit}")
    set(index 0)
    foreach(source IN LISTS sources)
      math(EXPR unit "${index} * ${units} / ${count}")
      math(EXPR index "${index} + 1")
      string(MAKE_C_IDENTIFIER "${folder}_${unit}" group)
      if(CURIO_LINT)
        set(group all)
      endif()
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
    endforeach()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# clangd needs a command for each source, and can use neither unity files nor GCC's precompiled headers. So each target of
# the present directory leaves compile_commands.json to a twin that has neither, and is never built.
function(curio_list_sources_for_clangd)
  if(CURIO_LINT)
    return()
  endif()
  get_directory_property(targets BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_target_property(is_listed ${target} EXPORT_COMPILE_COMMANDS)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    if(NOT is_listed OR NOT sources)
      continue()
    endif()
    set(twin ${target}_for_clangd)
    add_library(${twin} OBJECT EXCLUDE_FROM_ALL ${sources})
    foreach(property COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_LIBRARIES)
      get_target_property(value ${target} ${property})
      if(value)
        set_property(TARGET ${twin} PROPERTY ${property} "${value}")
      endif()
    endforeach()
    set_target_properties(${twin} PROPERTIES UNITY_BUILD OFF DISABLE_PRECOMPILE_HEADERS ON)
    target_link_libraries(${twin} PRIVATE curio_clangd_warnings)
    set_target_properties(${target} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  endforeach()
endfunction()

# Clang reads GCC's warning options in its own way. These come after them.
add_library(curio_clangd_warnings INTERFACE)
target_compile_options(curio_clangd_warnings INTERFACE -Wno-unknown-warning-option -Wno-sign-conversion)
