#!/bin/sh
# Usage: reuse.sh COMPILER ARGUMENT...
# A compiler launcher for a copy of the tree, NEW_SOURCE, that is built in NEW_BUILD. A file that is the same in
# OLD_SOURCE gets its object from OLD_BUILD. That is right as long as no header differs.
set -eu
object='' source='' dependencies='' previous=''
for argument; do
  case $previous in
    -o) object=$argument ;;
    -c) source=$argument ;;
    -MF) dependencies=$argument ;;
  esac
  # The tests of the program are told where it is, and must run the copy's.
  case $argument in -DPROGRAM=*) exec "$@" ;; esac
  previous=$argument
done

old_object=$OLD_BUILD${PWD#"$NEW_BUILD"}/$object
if [ -f "$old_object" ] && cmp -s "$source" "$OLD_SOURCE${source#"$NEW_SOURCE"}"; then
  [ -z "$dependencies" ] || echo "$object:" >"$dependencies"
  exec cp "$old_object" "$object"
fi
exec "$@"
