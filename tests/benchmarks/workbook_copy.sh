# shellcheck shell=bash
# Shared by the sections that time ./kata. They work on a copy, so no learner's file is touched.

export LC_ALL=C
unset KATA_BUILD_DIR KATA_TOOLCHAIN
workbook=${KATA_BENCH_DIR%/*}/workbook

# Keeps the copy's build folder, and the files' times so that it stays current.
copy_workbook() {
    mkdir -p "$workbook"
    rm -rf "$workbook"/{chapters,solutions,support,.kata}
    cp -Rp kata CMakeLists.txt chapters solutions support "$workbook"
}

# Prints the seconds that a command takes. Fails, showing its output, when the command does.
seconds() {
    local start=$EPOCHREALTIME
    if ! "$@" >"$KATA_BENCH_DIR/output" 2>&1; then
        cat "$KATA_BENCH_DIR/output" >&2
        return 1
    fi
    awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { printf "%.3f\n", end - start }'
}

ratio() {
    awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3f\n", a / b }'
}

# The strings under a key of the copy's toolchain.json, one a line.
toolchain() {
    sed -n "s/^  \"$1\": \[\{0,1\}\"\(.*\)\"\]\{0,1\},\$/\1/p" "$workbook/build/runner/toolchain.json" |
        awk -F '", "' '{ for (i = 1; i <= NF; ++i) if ($i != "") print $i }'
}
