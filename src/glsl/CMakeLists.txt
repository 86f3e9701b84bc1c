ssao_library(glsl PUBLIC ssao_base)
ssao_optimise_lightly(ssao_glsl)
