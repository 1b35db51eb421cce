# How folders become a target's sources, and how compile_commands.json comes to list each of them.

# In the unit of its whole layer, GCC inlines less of the assembler, which then runs a tenth slower.
set(curio_folders_apart engine/toolchain/syntax engine/toolchain/assembly)

# curio_sources(TARGET FOLDERS...) adds the folders' .cpp files, and sorts them into the units of a unity build. Every unit
# instantiates the same templates again, so large units make a first build quicker, and small ones a later one.
function(curio_sources target)
  set(files_in_small_unit 13)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    target_sources(${target} PRIVATE ${sources})
    list(LENGTH sources count)
    math(EXPR parts "(${count} + ${files_in_small_unit} - 1) / ${files_in_small_unit}")
    set(index 0)
    foreach(source IN LISTS sources)
      if(CURIO_LINT)
        set(unit all)
      elseif(CURIO_SMALL_UNITS OR folder IN_LIST curio_folders_apart) # A folder, or an equal part of a large one.
        math(EXPR part "${index} * ${parts} / ${count}")
        set(unit "${folder}_${part}")
      else() # A layer, such as engine/hardware or machines/nvp.
        string(REGEX MATCH "^[^/]+(/[^/]+)?" unit "${folder}")
      endif()
      string(MAKE_C_IDENTIFIER "${unit}" unit)
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${unit}")
      math(EXPR index "${index} + 1")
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
