ssao_library(study PUBLIC ssao_render)
