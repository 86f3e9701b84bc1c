ssao_library(scene PUBLIC ssao_base PRIVATE ssao_stb ssao_tinyobjloader assimp::assimp
             nlohmann_json::nlohmann_json)
