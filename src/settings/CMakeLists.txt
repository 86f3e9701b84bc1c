ssao_library(settings PUBLIC ssao_image nlohmann_json::nlohmann_json)
