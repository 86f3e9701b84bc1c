ssao_library(scene PUBLIC ssao_base PRIVATE ssao_meshopt)
