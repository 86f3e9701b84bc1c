ssao_library(render PUBLIC ssao_gl ssao_scene)
