# The build runs this for curio_embed. It writes OUTPUT, a source in which FUNCTION() returns files of FOLDER as string
# literals. NAME_LIST is a file with their names.
file(STRINGS "${NAME_LIST}" names)
file(WRITE "${OUTPUT}.new" "#include \"engine/base/embedded.hpp\"

using namespace std::string_view_literals;

curio::EmbeddedFolder curio::${FUNCTION}() {
  static constexpr EmbeddedFile files[] = {
")
foreach(name IN LISTS names)
  file(READ "${FOLDER}/${name}" digits HEX)
  string(REGEX REPLACE ".." "\\\\x\\0" escapes "${digits}")
  file(APPEND "${OUTPUT}.new" "      {\"${name}\", \"${escapes}\"sv},\n")
endforeach()
file(APPEND "${OUTPUT}.new" "  };\n  return files;\n}\n")
file(RENAME "${OUTPUT}.new" "${OUTPUT}")
