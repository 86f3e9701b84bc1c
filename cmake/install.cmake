# What `cmake --install` and `cpack` ship. Shaders, font and scenes are inside the program.

include(GNUInstallDirs)
install(TARGETS ssao-lab)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES third_party/NOTICES.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN CMakeLists.txt EXCLUDE)

if(UNIX)
  set(manual ${PROJECT_BINARY_DIR}/ssao-lab.1)
  configure_file(assets/ssao-lab.1.in ${manual} @ONLY)
  file(ARCHIVE_CREATE OUTPUT ${manual}.gz PATHS ${manual} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
  install(FILES ${manual}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  install(FILES assets/ssao-lab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES assets/ssao-lab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The ssao-lab authors")
  set(CPACK_PACKAGE_DESCRIPTION
      "Shows ambient occlusion methods on any model, scores them against a ray-traced\nreference, and makes figures for reports.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # OpenGL and its drivers are loaded at run time, where dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl-mesa0, libgl1-mesa-dri")
  include(CPack)
endif()
