#!/bin/bash
# Usage: lint.sh BUILD_DIR...
# Runs the linters on all code, then the type check on the product. Each BUILD_DIR has been built, so that it holds
# the compile commands and the generated headers. The first has the tests and the Python package configured, and
# its virtual environment; the others add their kernels.
# Every step runs even if an earlier one fails.
set -uo pipefail
if [ $# = 0 ]; then
  echo "usage: lint.sh BUILD_DIR..." >&2
  exit 2
fi
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT
# Clang cannot read GCC's precompiled headers or its assembler's options, and the code does not need them.
jq -s '.[0] + [.[1:][][] | select(.command | contains("-DPF_TARGET="))]
       | map(.command |= sub(" -Winvalid-pch -include .*cmake_pch[.]h\"?"; "")
                          | .command |= sub(" -Wa,[^ ]*"; ""))' "${@/%//compile_commands.json}" \
  >"$work/all.json" || exit 2

python_tools=$(cd "$1/venv/bin" && pwd) || exit 2
cd "$(dirname "$0")/.." || exit
jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}
root=$(jq -r 'first(.[].file | select(endswith("/algorithms/core/plan.c"))) | rtrimstr("/algorithms/core/plan.c")' \
  "$work/all.json")
root_pattern=$(printf '%s' "$root" | sed 's/[][\\.*^$+?(){}|]/\\&/g')

# Each list meets every instruction set's header, both precisions, and counting; together they meet every pair of
# instruction set and precision.
linted_targets='avx512_f64_timed|avx2_f32_timed|scalar_f64_counted|neon_f32_timed'
checked_targets='avx512_f32_counted|avx2_f64_timed|scalar_f32_timed|neon_f64_timed'

# for_each_source FOLDERS TARGETS TOOL [OPTION...]: runs a Clang tool on the compile commands of the files in those
# folders, which leaves out generated code. Both lists are regular expressions. Files that are no kernels have the
# target "once".
for_each_source() {
  jq --arg files "^$root_pattern/($1)/" --arg targets "^($2)\$" \
    'map(select(.file | test($files))
         | select((.command | capture("-DPF_TARGET=(?<name>[^ ]+)").name) // "once" | test($targets)))' \
    "$work/all.json" >"$work/compile_commands.json" || return
  shift 2
  jq -r 'map(.file) | unique[]' "$work/compile_commands.json" |
    xargs -d '\n' -n 1 -P "$jobs" "$@" -p "$work" --extra-arg=-Wno-unknown-warning-option \
      --extra-arg=-Wno-ignored-optimization-argument 2>&1 |
    { grep -v -E '^[0-9]+ warnings? generated\.$' || true; }
}

check_format() {
  find algorithms harness plots scripts tests docs -type f -regex '.*\.\(c\|h\|cc\|cpp\)' -print0 2>/dev/null |
    xargs -0 clang-format --dry-run --Werror
  return "${PIPESTATUS[1]}"
}

check_scripts() {
  find .ci scripts tests -type f \( -name '*.sh' -o -path .ci/run \) -exec shellcheck {} +
}

check_python() {
  "$python_tools/ruff" format --no-cache --diff --quiet && "$python_tools/ruff" check --no-cache --quiet
}

failed=()
step() {
  local name=$1 start=$SECONDS
  shift
  "$@" || failed+=("$name")
  echo "$name: $((SECONDS - start)) s"
}

all_code='algorithms|harness|scripts|tests|docs'
step clang-format check_format
step shellcheck check_scripts
step ruff check_python
step "include circles" scripts/include-circles.sh algorithms harness
tidy=(clang-tidy --quiet --header-filter="^$root_pattern/($all_code)/")
# The path analyser's default budget takes minutes longer. In the kernels' unrolled templates it spends any budget
# without reaching their ends, so those are left to the sanitizers.
step clang-tidy for_each_source "$all_code" once "${tidy[@]}" \
  --extra-arg={-Xclang,-analyzer-config,-Xclang,max-nodes=30000}
step "clang-tidy, kernels" for_each_source algorithms "$linted_targets" "${tidy[@]}" --checks='-clang-analyzer-*'
# Clang's front end with the warnings of CMakeLists.txt as errors.
step "type check" for_each_source 'algorithms|harness' "once|$checked_targets" clang-check --extra-arg=-Werror
step mypy "$python_tools/mypy" --cache-dir "$work/mypy" --no-error-summary

if [ ${#failed[@]} != 0 ]; then
  printf 'Failed: %s\n' "${failed[@]}" >&2
  exit 1
fi
