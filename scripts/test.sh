#!/usr/bin/env bash
# Installs what is missing, builds, and runs every test. Arguments go to ctest: `-L cpu` or `-R image`, say.
# Tests on real models run when SSAO_LAB_SCENES names the folder that holds them, and are skipped otherwise.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/setup.sh"

install_test_packages
configure "$root/build" SSAO_LAB_TESTS=ON
build "$root/build" all

log=$root/build/Testing/Temporary/LastTest.log
rm -f "$log"
status=0
ctest --test-dir "$root/build" --output-on-failure --no-tests=error --parallel "$(job_count)" "$@" || status=$?

# ctest counts programs. This counts the cases in them.
cases() { grep -Ec "^\[ *$1 *\] .* \([0-9]+ m?s\)$" "$log" || true; }
[[ ! -f $log ]] || echo "cases: $(cases OK) passed, $(cases FAILED) failed, $(cases SKIPPED) skipped"
exit "$status"
