#!/usr/bin/env bash
# Checks the include order and the links to lines of source, then runs shellcheck, flake8, mypy, clang-format and
# clang-tidy on everything.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"
cd "$root"

install_test_packages
install_packages clang-format clang-tidy flake8 mypy shellcheck
status=0
scripts/check-layers.sh || status=1
scripts/check-line-links.sh || status=1
find .ci/run scripts tests -type f \( -name run -o -name '*.sh' \) -exec shellcheck --external-sources {} + || status=1
find examples scripts tests -name '*.py' -exec flake8 {} + || status=1
find examples scripts tests -name '*.py' -exec mypy --strict --no-error-summary --cache-dir build/mypy {} + || status=1
find examples src tests \( -name '*.cpp' -o -name '*.h' \) -exec clang-format --dry-run --Werror {} + || status=1

# Most of clang-tidy's time goes on library headers, so it reads the unity files, which share them.
lint=$root/build/lint
configure "$lint" SSAO_LAB_TESTS=ON SSAO_LAB_FUZZERS=ON CMAKE_UNITY_BUILD_BATCH_SIZE=100
build "$lint" glad/include/glad/gl.h
say "Running clang-tidy"
sed -nE 's/^ *"file": "(.*\.(cxx|cpp))",?$/\1/p' "$lint/compile_commands.json" | grep -v '/embedded_[a-z]*\.cpp$' |
    tr '\n' '\0' | xargs -0 -n 1 -P "$(job_count)" clang-tidy --quiet -p "$lint" --config-file=.clang-tidy 2>&1 |
    sed -E '/^[0-9]+ warnings? generated\.$/d' || status=1
exit "$status"
