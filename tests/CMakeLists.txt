find_package(GTest CONFIG REQUIRED)
find_package(rapidcheck CONFIG REQUIRED)

add_custom_target(cpu_tests) # the programs labelled cpu, which need no OpenGL

# Makes the program test_NAME from every .cpp file under tests/NAME.
function(ssao_test name label)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(test_${name} ${sources})
  ssao_configure(test_${name})
  target_include_directories(test_${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(test_${name} PRIVATE SSAO_LAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_compile_options(test_${name} PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>) # they build three times faster
  target_link_libraries(test_${name} PRIVATE GTest::gtest_main GTest::gmock rapidcheck ${ARGN})
  if(label STREQUAL "cpu")
    add_dependencies(cpu_tests test_${name})
  endif()
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 900 ENVIRONMENT
    "RC_PARAMS=seed=1;SSAO_LAB_STRICT_GL=1;MESA_GL_VERSION_OVERRIDE=3.3;MESA_GLSL_VERSION_OVERRIDE=330")
endfunction()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_test(NAME scripts COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/scripts/scripts_test.sh)
endif()

ssao_test(base cpu ssao_base)
ssao_test(image cpu ssao_image PNG::PNG ssao_webp)
ssao_test(glsl cpu ssao_settings)
ssao_test(settings cpu ssao_settings)

ssao_test(scene cpu ssao_import)
ssao_test(import cpu ssao_import PNG::PNG ssao_draco ssao_meshopt ssao_webp nlohmann_json::nlohmann_json)
if(SSAO_LAB_ASSIMP)
  ssao_leave_out(test_import /without_assimp_test.cpp)
else()
  ssao_leave_out(test_import /fbx_collada_test.cpp)
endif()
ssao_test(reference cpu ssao_reference)
ssao_test(gl gl ssao_gl)
ssao_test(render gl ssao_study ssao_glad)

ssao_test(study cpu ssao_study ssao_webp)

# These run the built program through a POSIX shell.
if(UNIX)
  ssao_test(cli gl ssao_settings PNG::PNG ssao_webp)
  target_compile_definitions(test_cli PRIVATE SSAO_LAB_PROGRAM_DIR="$<TARGET_FILE_DIR:ssao-lab>")
  add_dependencies(test_cli ssao-lab four_passes)
endif()

# This drives the real window under Xvfb.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  ssao_test(viewer window ssao_viewer)
  target_compile_definitions(test_viewer PRIVATE SSAO_LAB_PROGRAM_DIR="$<TARGET_FILE_DIR:ssao-lab>")
  add_dependencies(test_viewer ssao-lab)
endif()
