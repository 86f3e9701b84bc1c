#include "study/check/checks.h"

#include <cmath>

#include "base/text.h"
#include "study/check/causes.h"
#include "study/host/fit_messages.h"

namespace ssao {
namespace {

/// Each check measures, notes what it saw for find_causes(), and gives its result.
class Checks {
public:
    Checks(TestBench& bench, const Setup& setup) : bench_(bench), setup_(setup) {}

    const Symptoms& symptoms() const { return seen_; }

    CheckResult open_plane() {
        const std::array<glm::vec3, 4> normals = {
            {{0.0F, 0.0F, 1.0F}, {0.0F, 1.0F, 1.0F}, {-1.0F, 0.0F, 1.0F}, {0.8F, -0.7F, 1.0F}}};
        CheckResult result{"open-plane"};
        float darkest = 2.0F;
        for (const glm::vec3 normal : normals) {
            const TileMeans means = measure(plane_scene(normal), kSparse);
            const float quarter = darkest_quarter(means);
            float& kind = normal == normals[0] ? seen_.facing_plane : seen_.tilted_plane;
            kind = std::min(kind, quarter);
            if (quarter < darkest) result.scene = plane_scene(normal);
            darkest = std::min(darkest, quarter);
        }
        // With our kernel a right shader gives 1, and one without a bias 0.98. Others get more room.
        const bool takes_our_kernel = setup_.method->whole && bench_.fit(setup_).takes(WholeInput::Kernel);
        result.passed = darkest >= (takes_our_kernel ? 0.985F : 0.96F);
        result.message =
            fmt::format("a lone plane reads {:.2f} facing the camera and {:.2f} tilted, where 1 is right",
                        seen_.facing_plane, seen_.tilted_plane);
        return result;
    }

    CheckResult corner() {
        const TileMeans means = measure(corner_scene(), kDense);
        open_ = means.open();
        crease_ = means.crease();
        const float beside = means.mean([](const TileMeans::Tile& tile) {
            return tile.point.clearance > 0.5F * kTestRadius && tile.point.clearance < kTestRadius;
        });
        const float lighter_side = std::max(means.crease(0), means.crease(1));
        seen_.is_undivided = means.lowest < -1.5F || means.highest > 2.5F;
        seen_.has_no_crease = open_ - crease_ < 0.02F;
        const bool is_placed = open_ - lighter_side > 0.2F * (open_ - crease_) && crease_ < beside + 0.01F;
        std::string message =
            fmt::format("a crease reads {:.2f}, and the planes that form it {:.2f}", crease_, open_);
        if (!seen_.has_no_crease && !is_placed) message += ", but the shadow is not centred on the crease";
        if (seen_.is_undivided)
            message += fmt::format("; the output runs from {:.3g} to {:.3g}", means.lowest, means.highest);
        seen_.has_one_sample =
            setup_.method->whole && bench_.fit(setup_).takes(WholeInput::Kernel) &&
            bench_.trials(setup_).samples(corner_scene(), bench_.fit(setup_), {160, 120}).size() == 1;
        if (seen_.has_one_sample) message += ", from a single sample";
        return {"corner", !seen_.has_no_crease && is_placed && !seen_.is_undivided && !seen_.has_one_sample,
                message, corner_scene()};
    }

    CheckResult halo() {
        const TestScene scene = halo_scene();
        const TileMeans means = measure(scene, kDense);
        const float allowed = std::max(0.02F, 0.3F * (open_ - crease_));
        seen_.has_halo = means.halo() > allowed;
        seen_.has_dark_rim = means.rim() > allowed;
        return {"halo", !seen_.has_halo && !seen_.has_dark_rim,
                fmt::format("a far wall reads {:.2f} beside a near square, and the square's own rim {:.2f}",
                            means.ring(0.0F, 8.0F), means.ring(-8.0F, 0.0F)),
                scene};
    }

    CheckResult noise() {
        if (!setup_.method->whole) return {"noise", true, "does not apply: the library tiles the noise"};
        Trials trials = bench_.trials(setup_);
        const Fit& fit = bench_.fit(setup_);
        seen_.noise_step = trials.noise_step(fit);
        if (const std::optional<glm::vec2> step = seen_.noise_step) {
            const auto period = [](float texels) {
                return texels > 0.0F ? fmt::format("{:.3g}", kTrialTile / texels) : "no";
            };
            return {"noise", is_one_texel(*step),
                    fmt::format("the 4 x 4 tile of noise repeats every {} x {} pixels", period(step->x),
                                period(step->y)),
                    corner_scene()};
        }
        // With no noise at all, neighbours read the same pattern, a pixel apart.
        const TestScene scene = plane_scene({0.0F, 0.0F, 1.0F});
        const std::vector<TracedSample> own = trials.samples(scene, fit, scene.camera.size / 2);
        const std::vector<TracedSample> next =
            trials.samples(scene, fit, scene.camera.size / 2 + glm::ivec2(1, 0));
        seen_.has_no_noise = !own.empty() && own.size() == next.size();
        for (std::size_t i = 0; seen_.has_no_noise && i < own.size(); ++i)
            seen_.has_no_noise =
                glm::distance((next[i].uv - own[i].uv) * glm::vec2(scene.camera.size), {1.0F, 0.0F}) < 0.5F;
        return {"noise", !seen_.has_no_noise,
                seen_.has_no_noise ? "every pixel takes the same samples" : "it reads no noise texture",
                corner_scene()};
    }

    CheckResult radius() {
        if (!setup_.method->whole) return {"radius", true, "does not apply: the library gives the positions"};
        const Fit& fit = bench_.fit(setup_);
        const std::optional<float> reach = bench_.trials(setup_).reach(fit);
        const bool has_radius =
            fit.takes(WholeInput::Radius) || setup_.method->whole->constant(WholeInput::Radius);
        if (!reach || !has_radius || !fit.takes(WholeInput::Kernel))
            return {"radius", true, "does not apply: it has no radius to scale our kernel by"};
        // A shader may scale its radius on purpose, so only the factors that known slips give are failures.
        const float own_radius = fit.radius > 0.0F ? fit.radius : kTestRadius;
        seen_.ignores_radius = std::abs(*reach * own_radius - 1.0F) < 0.02F && std::abs(*reach - 1.0F) > 0.1F;
        seen_.has_doubled_depth =
            std::abs(*reach - 0.5F) < 0.04F && fit.takes(WholeInput::Depth) && !seen_.ignores_radius;
        seen_.has_wild_reach = *reach < 0.15F || *reach > 6.0F;
        return {"radius", !seen_.ignores_radius && !seen_.has_doubled_depth && !seen_.has_wild_reach,
                fmt::format("a sample of length 1 lands {:.2g} radii from its pixel", *reach),
                corner_scene()};
    }

    CheckResult turned_camera() {
        const TileMeans means = measure(turned(corner_scene()), kDense);
        seen_.changes_with_camera = std::abs(means.open() - open_) + std::abs(means.crease() - crease_) >
                                    0.05F + 0.2F * (1.0F - crease_);
        return {"turned-camera", !seen_.changes_with_camera,
                fmt::format(
                    "with the camera moved and turned, the same crease reads {:.2f} and its planes {:.2f}",
                    means.crease(), means.open()),
                turned(corner_scene())};
    }

    /// These two also cover the scenes of the checks before them.
    CheckResult finite() {
        measure(pit_scene(), kDense);
        seen_.has_nan = nan_scene_.has_value();
        seen_.has_nan_in_the_open = nan_scene_ && nan_scene_->planes[1].w == 0.0F;
        return {"finite", !nan_scene_,
                !nan_scene_                 ? "every value is finite"
                : seen_.has_nan_in_the_open ? "it writes NaN or infinity on an open plane"
                                            : "it writes NaN or infinity in corners",
                nan_scene_};
    }
    bool has_run_out() const { return has_run_out_; }

private:
    static constexpr int kSparse = 16;  // pixels between the tiles that are drawn
    static constexpr int kDense = 8;

    TileMeans measure(const TestScene& scene, int stride) {
        TileMeans means(scene, bench_.draw(setup_, scene, stride), stride);
        if (!means.is_finite && !nan_scene_) nan_scene_ = scene;
        has_run_out_ = has_run_out_ || means.has_run_out;
        return means;
    }

    static float darkest_quarter(const TileMeans& means) {
        const glm::vec2 middle = 0.5F * glm::vec2(TestScene().camera.size);
        float darkest = 1.0F;
        for (int quarter = 0; quarter < 4; ++quarter)
            darkest = std::min(darkest, means.mean([&](const TileMeans::Tile& tile) {
                return (tile.pixel.x > middle.x ? 1 : 0) + (tile.pixel.y > middle.y ? 2 : 0) == quarter;
            }));
        return darkest;
    }

    TestBench& bench_;
    const Setup& setup_;
    Symptoms seen_;
    float open_ = 1.0F;  // of the corner
    float crease_ = 1.0F;
    std::optional<TestScene> nan_scene_;
    bool has_run_out_ = false;
};

CheckReport endless_report(const Setup& setup) {
    CheckReport report = error_report(setup.method->name, "finishes", EndlessLoop(*setup.method).what());
    report.verdict = Verdict::Fail;
    report.checks.insert(report.checks.begin(), {"compiles", true, "it compiles, and every input is filled"});
    report.causes = {
        "The loop's counter may go the wrong way (--i for ++i), or never change.",
        "The loop's condition may never turn false, or an inner loop may step the outer loop's counter."};
    return report;
}

}  // namespace

std::string_view verdict_name(Verdict verdict) {
    return verdict == Verdict::Pass ? "pass" : verdict == Verdict::Fail ? "fail" : "error";
}

std::vector<std::string> CheckReport::failed_checks() const {
    std::vector<std::string> names;
    for (const CheckResult& check : checks)
        if (!check.passed) names.push_back(check.name);
    return names;
}

std::string CheckReport::feedback() const {
    return causes.empty() ? "It passes every check." : causes.front();
}

CheckReport error_report(const std::string& file, const std::string& name, const std::string& message) {
    return {.file = file, .verdict = Verdict::Error, .checks = {{name, false, message}}, .causes = {message}};
}

Task<CheckReport> check_shader(TestBench& bench, Setup setup, const Progress& progress) {
    CheckReport report{.file = setup.method->name};
    try {
        bench.vet(setup);
    } catch (const EndlessLoop&) {
        co_return endless_report(setup);
    } catch (const Error& error) {
        co_return error_report(report.file, "compiles", error.what());
    }
    if (setup.method->whole) {
        const Given given(setup.settings.occlusion);
        report.assumed = assumptions_of(*setup.method, bench.fit(setup), given);
        report.warnings = warnings_of(*setup.method, bench.fit(setup), given);
    }
    report.checks.push_back({"compiles", true, "it compiles, and every input is filled"});
    report.checks.push_back({"finishes", true, "every loop ends"});

    static constexpr std::array kOrder = {&Checks::open_plane, &Checks::corner, &Checks::halo,
                                          &Checks::noise,      &Checks::radius, &Checks::turned_camera,
                                          &Checks::finite};
    Checks checks(bench, setup);
    for (std::size_t i = 0; i < kOrder.size(); ++i) {
        co_await checkpoint(progress, "Checking the shader", static_cast<double>(i) / kOrder.size());
        report.checks.push_back((checks.*kOrder[i])());
        if (checks.has_run_out()) co_return endless_report(setup);
    }
    if (!report.failed_checks().empty()) {
        report.verdict = Verdict::Fail;
        report.causes = find_causes(bench, setup, checks.symptoms(), report.failed_checks());
    }
    co_return report;
}

std::vector<std::string> loading_notes(TestBench& bench, const Setup& setup) {
    if (is_built_in(*setup.method)) return {};
    const std::string name = to_label(setup.method->name);
    if (!setup.method->whole) {
        TestScene scene = pit_scene();
        scene.camera.size = {64, 48};
        if (TileMeans(scene, bench.draw(setup, scene, kTrialTile), kTrialTile).is_finite) return {};
        return {name + " gives NaN or infinity, which comes out black"};
    }
    const Progress quiet = ignore_progress;
    const CheckReport report = check_shader(bench, setup, quiet).finish();
    std::vector<std::string> notes;
    for (const std::string& line : report.assumed)
        notes.push_back(fmt::format("{}: assumed that {}", name, line));
    for (const std::string& line : report.warnings) notes.push_back(fmt::format("{} {}", name, line));
    for (const CheckResult& check : report.checks)
        if (!check.passed && check.name == "finite")
            notes.push_back(fmt::format("{}: {}, which is drawn in magenta", name, check.message));
    if (report.verdict != Verdict::Pass)
        notes.push_back(fmt::format("{} fails the checks: {}. {}", name, join(report.failed_checks(), ", "),
                                    report.feedback()));
    return notes;
}

}  // namespace ssao
