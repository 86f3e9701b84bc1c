cmake_minimum_required(VERSION 3.21)
project(ssao-lab VERSION 1.1.0 LANGUAGES C CXX
        DESCRIPTION "See, measure and explain screen-space ambient occlusion")

option(SSAO_LAB_ASSIMP "Open FBX and Collada files, which needs Assimp and pugixml" ON)
option(SSAO_LAB_TESTS "Build the tests" OFF)
option(SSAO_LAB_FUZZERS "Build the libFuzzer targets (Clang; turns the sanitizers on)" OFF)
option(SSAO_LAB_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(SSAO_LAB_SANITIZE_THREADS "Build with ThreadSanitizer" OFF)
option(SSAO_LAB_STRICT "Treat warnings as errors" OFF)
option(SSAO_LAB_UNITY "Compile each folder as a few large files, which builds several times faster" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/targets.cmake)
include(cmake/embed.cmake)
include(third_party/dependencies.cmake)

# Each folder may include only those before it.
foreach(folder base image glsl settings scene gl render import reference study viewer cli)
  add_subdirectory(src/${folder})
endforeach()

add_subdirectory(examples)
include(cmake/install.cmake)

if(SSAO_LAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SSAO_LAB_FUZZERS)
  add_subdirectory(tests/fuzz)
endif()
