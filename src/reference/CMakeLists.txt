ssao_library(reference PUBLIC ssao_image ssao_scene PRIVATE embree)
target_compile_definitions(ssao_reference PRIVATE SSAO_LAB_EMBREE=${embree_VERSION_MAJOR})
ssao_has_coroutines(ssao_reference)
