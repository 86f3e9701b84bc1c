# Puts files inside the binary. Included, this defines ssao_embed; run as a script, it writes the C++.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  # Defines `std::span<const ssao::Resource> ssao::FUNCTION()`, naming each file by its path from BASE.
  function(ssao_embed target function base)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
    string(REPLACE ";" "|" files "${ARGN}")
    add_custom_command(
      OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFUNCTION=${function} -DBASE=${base} -DFILES=${files}
              -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${ARGN} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      VERBATIM)
    target_sources(${target} PRIVATE ${output})
    set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endfunction()
  return()
endif()

string(REPLACE "|" ";" FILES "${FILES}")
set(index 0)
foreach(file IN LISTS FILES)
  file(READ ${file} hex HEX)
  string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
  file(RELATIVE_PATH name ${BASE} ${file})
  string(APPEND arrays "static const unsigned char k${index}[] = {${bytes}0};\n")
  string(APPEND rows "{\"${name}\", {reinterpret_cast<const char*>(k${index}), sizeof k${index} - 1}},\n")
  math(EXPR index "${index} + 1")
endforeach()
file(WRITE ${OUTPUT} "#include \"base/resources.h\"\n${arrays}"
     "std::span<const ssao::Resource> ssao::${FUNCTION}() {\n"
     "static const Resource all[] = {${rows}};\nreturn all;\n}\n")
