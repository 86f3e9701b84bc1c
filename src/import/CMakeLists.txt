ssao_library(import PUBLIC ssao_scene PRIVATE ssao_stb ssao_tinyobjloader ssao_draco ssao_meshopt ssao_webp
             nlohmann_json::nlohmann_json)
target_compile_definitions(ssao_import PRIVATE SSAO_LAB_ASSIMP=$<BOOL:${SSAO_LAB_ASSIMP}>)
if(SSAO_LAB_ASSIMP)
  target_link_libraries(ssao_import PRIVATE ssao_assimp)
else()
  ssao_leave_out(ssao_import src/import/assimp/)
endif()
