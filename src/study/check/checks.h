#pragma once

#include "base/task.h"
#include "study/host/test_bench.h"

namespace ssao {

enum class Verdict { Pass, Fail, Error };
std::string_view verdict_name(Verdict verdict);

struct CheckResult {
    std::string name;
    bool passed = true;
    std::string message;             // what was seen
    std::optional<TestScene> scene;  // where it shows best
};

struct CheckReport {
    std::string file;
    Verdict verdict = Verdict::Pass;
    std::vector<std::string> assumed;
    std::vector<std::string> warnings;
    std::vector<CheckResult> checks;
    std::vector<std::string> causes;  // the likeliest first

    std::vector<std::string> failed_checks() const;
    /// One sentence for the shader's author.
    std::string feedback() const;
};

/// For a shader that could not run: it failed the check `name`.
CheckReport error_report(const std::string& file, const std::string& name, const std::string& message);

/// Runs the setup's method on scenes whose AO is known. The setup needs no scene. A mistake in the shader is
/// reported, and not thrown.
Task<CheckReport> check_shader(TestBench& bench, Setup setup, const Progress& progress);

/// What to tell the user on loading a shader, a line each: what was assumed, and what the checks found.
/// An occlusion() function need not be a hemisphere, so it is only tried for NaN.
std::vector<std::string> loading_notes(TestBench& bench, const Setup& setup);

}  // namespace ssao
