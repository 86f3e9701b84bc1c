ssao_library(render PUBLIC ssao_gl ssao_settings ssao_import ssao_reference ssao_study)
