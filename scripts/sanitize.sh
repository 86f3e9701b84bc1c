#!/usr/bin/env bash
# Runs tests under a sanitizer. Further arguments go to ctest.
#   sanitize.sh address   every test program, and the program that they drive, under AddressSanitizer and UBSan
#   sanitize.sh thread    the ray tracer and its background jobs under ThreadSanitizer
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/setup.sh"

case ${1:-} in
    address) option=SSAO_LAB_SANITIZE target=all tests=(--exclude-regex '^scripts$') ;;
    thread) option=SSAO_LAB_SANITIZE_THREADS target=test_reference tests=(--tests-regex '^reference$') ;;
    *) fail "Usage: scripts/sanitize.sh address|thread [CTEST ARGS]" ;;
esac
folder=$root/build/sanitize-$1

install_test_packages
configure "$folder" SSAO_LAB_TESTS=ON "$option=ON" CMAKE_BUILD_TYPE=Debug CMAKE_UNITY_BUILD_BATCH_SIZE=100
build "$folder" "$target"

# A finding gets a status of its own, which no test can take for a refusal that it expects.
export ASAN_OPTIONS=exitcode=86 UBSAN_OPTIONS=exitcode=86:print_stacktrace=1
# With it on, older runtimes misread a library's thread-local block at some addresses, and the leak check crashes.
ASAN_OPTIONS+=:intercept_tls_get_addr=0
export TSAN_OPTIONS="suppressions='$root/tests/support/races-of-others.txt'"
ctest --test-dir "$folder" --output-on-failure --no-tests=error --parallel "$(job_count)" "${tests[@]}" "${@:2}"
