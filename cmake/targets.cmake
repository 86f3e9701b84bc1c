# Compiler settings, and the one way in which a folder becomes a target.

string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(SSAO_LAB_SANITIZE OR SSAO_LAB_FUZZERS)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
elseif(SSAO_LAB_SANITIZE_THREADS)
  add_compile_options(-fsanitize=thread)
  add_link_options(-fsanitize=thread)
endif()
if(SSAO_LAB_SANITIZE OR SSAO_LAB_FUZZERS OR SSAO_LAB_SANITIZE_THREADS)
  # Line numbers are all that a report needs, and full debug information is slow to write.
  set(CMAKE_CXX_FLAGS_DEBUG -g1)
endif()
if(SSAO_LAB_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Each unity file spends seconds on the same library headers and templates, so few large ones build fastest.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 40 CACHE STRING "Source files in each unity file")

function(ssao_configure target)
  if(WIN32)
    # A file that includes Windows' headers is compiled alone, or their macros (near, far) would reach others.
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
      file(STRINGS ${source} includes REGEX "#include <(windows|shlobj)\\.h>")
      if(includes)
        set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
      endif()
    endforeach()
  endif()
  get_target_property(type ${target} TYPE)
  if(SSAO_LAB_SANITIZE AND type STREQUAL "EXECUTABLE")
    set(keep_libraries ${PROJECT_SOURCE_DIR}/tests/support/keep_libraries.cpp)
    target_sources(${target} PRIVATE ${keep_libraries})
    set_source_files_properties(${keep_libraries} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SSAO_LAB_UNITY})
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX=1 WIN32_LEAN_AND_MEAN)
  endif()
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8 /permissive- /bigobj $<$<BOOL:${SSAO_LAB_STRICT}>:/WX>)
    target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
  else()
    # Designated initialisers leave fields at their defaults on purpose.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion
                           -Wno-missing-field-initializers $<$<BOOL:${SSAO_LAB_STRICT}>:-Werror>)
  endif()
endfunction()

# Makes the library ssao_NAME from every .cpp file under the current folder.
function(ssao_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(ssao_${name} STATIC ${sources})
  target_link_libraries(ssao_${name} ${ARGN})
  ssao_configure(ssao_${name})
endfunction()

# For a target with coroutines. In one, GCC 12's SLP vectoriser, which -O2 turns on, has built a vector from a value
# before loading it, and so returned a std::vector with a wild pointer.
function(ssao_has_coroutines target)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_compile_options(${target} PRIVATE -fno-tree-slp-vectorize)
  endif()
endfunction()

# Drops the sources whose paths match the regular expression.
function(ssao_leave_out target pattern)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources EXCLUDE REGEX ${pattern})
  set_target_properties(${target} PROPERTIES SOURCES "${sources}")
endfunction()

# For code with no loop over pixels, triangles or rays. Optimising it would double its build time for no gain.
function(ssao_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-Og>)
endfunction()

# The same for the sources that match a regular expression. They become a target of their own, because a source
# with its own options is left out of the unity build.
function(ssao_optimise_some_lightly target pattern)
  get_target_property(sources ${target} SOURCES)
  get_target_property(libraries ${target} LINK_LIBRARIES)
  list(FILTER sources INCLUDE REGEX ${pattern})
  add_library(${target}_light OBJECT ${sources})
  target_link_libraries(${target}_light PRIVATE ${libraries})
  ssao_configure(${target}_light)
  ssao_optimise_lightly(${target}_light)
  ssao_leave_out(${target} ${pattern})
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:${target}_light>)
endfunction()
