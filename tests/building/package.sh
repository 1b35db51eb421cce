#!/usr/bin/env bash
# Checks a .deb: lintian finds no error, the licence notices are there, and the program runs from where it is unpacked.
set -euo pipefail
package=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

lintian --allow-root --fail-on error "$package"
dpkg -x "$package" "$folder"
holders=("The Curio authors" "Omar Cornut" "Tristan Grimmer" "Sean Barrett" "Henry Schreiner" "Niels Lohmann" "Victor Zverovich"
  "Rich Felker" "The RetroArch team")
notice=$(XDG_DATA_HOME=$folder "$folder/usr/bin/curio" srisc/blocks --headless --engine jit --max-frames 10 2>&1 </dev/null)
[[ $notice == *"native code cannot run here"* ]] || holders+=("Petr Kobalicek") # Of asmjit.
for holder in "${holders[@]}"; do
  if ! grep -qF "$holder" "$folder/usr/share/doc/curio/copyright"; then
    echo "$package lacks the notice of $holder" >&2
    exit 1
  fi
done
# With an empty PATH there is no compiler to call.
env -i XDG_DATA_HOME="$folder" "$folder/usr/bin/curio" export srisc/blocks -o "$folder/blocks.html"
grep -qF "<title>Blocks</title>" "$folder/blocks.html"
[[ -s $folder/usr/share/curio/curio.vsix ]]
cores=$(sed -n 's/^libretro_directory = "\(.*\)"/\1/p' /etc/retroarch.cfg)
infos=$(sed -n 's/^libretro_info_path = "\(.*\)"/\1/p' /etc/retroarch.cfg)
ls "$folder$cores/curio_libretro.so" "$folder$infos/curio_libretro.info" >/dev/null
# Only the back end for x86-64 calls asmjit, and brings this message of its.
if [[ $notice != *"native code cannot run here"* ]] && ! grep -qF InvalidInstruction "$folder$cores/curio_libretro.so"; then
  echo "the libretro core in $package has no translator" >&2
  exit 1
fi
echo "the package passed"
