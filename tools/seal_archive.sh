#!/bin/sh
# Makes a static library in which only the public symbols are global, so that names inside it
# cannot clash with a program's: seal_archive.sh OUTPUT.a AR OBJCOPY CC [FLAG...] OBJECT...
# OBJCOPY may be empty.
set -eu
output=$1 ar=$2 objcopy=$3
shift 3
object=${output%.a}.o
"$@" -r -nostdlib -o "$object"
[ -z "$objcopy" ] || "$objcopy" --localize-hidden "$object"
rm -f "$output"
# D leaves out the date, where ar knows it.
"$ar" rcsD "$output" "$object" 2>/dev/null || "$ar" rcs "$output" "$object"
rm "$object"
