#!/bin/sh
# Usage: embed.sh NAME FILE...   Prints C source that holds the files.
set -eu
list=$1
shift
echo '#include "base/embedded.h"'
echo "const Embedded $list[] = {"
for file in "$@"; do
  echo "{\"$(basename "$file" | sed 's/\.[^.]*$//; s/^[0-9]*-//')\","
  od -An -v -to1 "$file" | sed 's/ /\\/g; s/.*/"&"/'
  echo '},'
done
echo '{0, 0}};'
