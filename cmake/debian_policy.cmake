# CPack runs this on the installed files. Debian wants a changelog, a compressed manual page and fixed permissions.
set(share "${CPACK_TEMPORARY_DIRECTORY}/usr/share")
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE "${share}/doc/curio/changelog" "curio (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Curio ${CPACK_PACKAGE_VERSION}, as README.md and docs/ in this folder describe it.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
execute_process(COMMAND gzip -9n "${share}/doc/curio/changelog" "${share}/man/man1/curio.1" COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod -R u=rwX,go=rX "${CPACK_TEMPORARY_DIRECTORY}" COMMAND_ERROR_IS_FATAL ANY)
