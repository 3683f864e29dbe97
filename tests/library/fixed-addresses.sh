#!/bin/sh
# Usage: fixed-addresses.sh PROGRAM [ARGUMENT...]
# Runs it without address randomisation: ThreadSanitizer does not start where that has more than 28 bits. A container
# may not allow this, and macOS has no setarch; there the program runs as it is.
if setarch -R true 2>/dev/null; then exec setarch -R "$@"; fi
exec "$@"
