file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ssao-lab ${sources})
ssao_configure(ssao-lab)
ssao_optimise_lightly(ssao-lab)
target_link_libraries(ssao-lab PRIVATE ssao_study ssao_viewer CLI11::CLI11)
target_compile_definitions(ssao-lab PRIVATE SSAO_LAB_VERSION="${PROJECT_VERSION}")

# The generator expression keeps multi-configuration generators from adding a subfolder.
set_target_properties(ssao-lab PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)

# CLI11 is slow to compile, and nothing here is worth optimising.
set_source_files_properties(parse.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
