#!/usr/bin/env bash
# Checks the include order, then runs shellcheck, clang-format and clang-tidy on everything.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"
cd "$root"

install_test_packages
install_packages clang-format clang-tidy shellcheck
scripts/check-layers.sh
find .ci/run scripts tests -type f \( -name run -o -name '*.sh' \) -exec shellcheck --external-sources {} +
find src tests \( -name '*.cpp' -o -name '*.h' \) -exec clang-format --dry-run --Werror {} +

# Most of clang-tidy's time goes on library headers, so it reads the unity files, which share them.
lint=$root/build/lint
configure "$lint" SSAO_LAB_TESTS=ON
build "$lint" ssao_glad
say "Running clang-tidy"
sed -n 's/^ *"file": "\(.*_cxx\.cxx\)",\{0,1\}$/\1/p' "$lint/compile_commands.json" | tr '\n' '\0' |
    xargs -0 -n 1 -P "$(job_count)" clang-tidy --quiet -p "$lint" --config-file=.clang-tidy 2>&1 |
    sed '/^[0-9]* warnings\{0,1\} generated\.$/d'
