#!/bin/sh
# Makes a static library in which only the public symbols are global, so that names inside it
# cannot clash with a program's: seal_archive.sh OUTPUT.a INPUT.a AR OBJCOPY CC [FLAG...]
set -eu
output=$1 input=$2 ar=$3 objcopy=$4
shift 4
object=${output%.a}.o
"$@" -r -nostdlib -Wl,--whole-archive "$input" -Wl,--no-whole-archive -o "$object"
"$objcopy" --localize-hidden "$object"
rm -f "$output"
"$ar" rcsD "$output" "$object"
rm "$object"
