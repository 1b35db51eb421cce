include(GNUInstallDirs)
install(TARGETS curio)
install(FILES assets/curio.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES assets/curio.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME curio)
install(FILES assets/curio.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES assets/curio.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES assets/icon.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME curio.svg)
# The manual links to the programs' and the libraries' sources.
install(DIRECTORY docs roms DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
include("${CMAKE_CURRENT_LIST_DIR}/notices.cmake")
install(FILES "${PROJECT_BINARY_DIR}/copyright" DESTINATION ${CMAKE_INSTALL_DOCDIR})
if(curio_missing_notices)
  install(CODE "message(WARNING [[No licence text was found for these, so `copyright` only names them:${curio_missing_notices}]])")
endif()

set(CPACK_GENERATOR DEB)
# Debian demands an address. Unless the packager gives one, it is in a domain that is reserved and reaches nobody.
set(CURIO_MAINTAINER "The Curio authors <curio@home.arpa>" CACHE STRING "The package's maintainer, as NAME <ADDRESS>")
set(CPACK_PACKAGE_CONTACT "${CURIO_MAINTAINER}")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/debian_policy.cmake")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "fantasy console for small hobby computers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs) # Where Debian has its emulators.
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Curio runs, assembles and debugs programs for the 316, Ngaro, NVP, KRAM and
SimpleRISC. It comes with games, and its debugger also steps backwards.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(CURIO_WINDOW)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libsdl2-2.0-0 (>= ${curio_oldest_sdl})") # Loaded at run time, so the scan does not see it.
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1, libegl1")
endif()
include(CPack)
