#!/usr/bin/env bash
# Checks a .deb: lintian finds no error, the licence notices are there, and the program runs from where it is unpacked.
set -euo pipefail
package=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

lintian --allow-root --fail-on error "$package"
dpkg -x "$package" "$folder"
holders=("The Curio authors" "Omar Cornut" "Tristan Grimmer" "Sean Barrett" "Henry Schreiner" "Niels Lohmann" "Victor Zverovich")
notice=$(XDG_DATA_HOME=$folder "$folder/usr/bin/curio" srisc/blocks --headless --engine jit --max-frames 10 2>&1 </dev/null)
[[ $notice == *"native code cannot run here"* ]] || holders+=("Petr Kobalicek") # Of asmjit.
for holder in "${holders[@]}"; do
  if ! grep -qF "$holder" "$folder/usr/share/doc/curio/copyright"; then
    echo "$package lacks the notice of $holder" >&2
    exit 1
  fi
done
echo "the package passed"
