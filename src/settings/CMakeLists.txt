ssao_library(settings PUBLIC ssao_glsl ssao_image nlohmann_json::nlohmann_json)
ssao_optimise_lightly(ssao_settings)
