ssao_library(import PUBLIC ssao_scene PRIVATE ssao_stb ssao_tinyobjloader ssao_draco ssao_meshopt ssao_webp
             nlohmann_json::nlohmann_json)
if(SSAO_LAB_ASSIMP)
  target_link_libraries(ssao_import PRIVATE ssao_assimp)
else()
  ssao_leave_out(ssao_import src/import/assimp/)
endif()

# What finds files and reads headers and materials, and never sees a vertex or a texel.
set(preparers "file_finder|file_kind|load_model|open_stage" "obj/(mtl_parser|obj_reader)" ply/ply_header
    gltf/gltf_materials assimp/assimp_materials assimp/fbx/prepare_fbx)
list(JOIN preparers "|" preparers)
ssao_optimise_some_lightly(ssao_import "/src/import/(${preparers})[.]cpp$")
target_compile_definitions(ssao_import_light PRIVATE SSAO_LAB_ASSIMP=$<BOOL:${SSAO_LAB_ASSIMP}>)
