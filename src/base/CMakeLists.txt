ssao_library(base PUBLIC fmt::fmt glm::glm Threads::Threads)

file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/*.css)
ssao_embed(ssao_base embedded_files ${PROJECT_SOURCE_DIR} ${files})
cmake_path(GET SSAO_LAB_FONT PARENT_PATH font_folder)
ssao_embed(ssao_base embedded_fonts ${font_folder} ${SSAO_LAB_FONT})
