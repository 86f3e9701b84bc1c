#include "study/explain/pixel_sum.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <map>
#include <numeric>

#include "base/text.h"
#include "reference/tracer.h"
#include "study/frame/pass_options.h"

namespace ssao {
namespace {

using Role = SumLine::Role;

/// Such as "5 × 1 + 0.84 + …".
std::string weights_text(const std::vector<float>& weights) {
    constexpr std::size_t kMostShown = 3;
    std::map<float, int, std::greater<>> counts;
    for (const float weight : weights)
        if (std::isfinite(weight)) ++counts[std::round(100.0F * weight) / 100.0F];
    std::vector<std::string> terms;
    terms.reserve(counts.size());
    for (const auto& [weight, count] : counts)
        terms.push_back(count == 1 ? fmt::format("{:g}", weight) : fmt::format("{} × {:g}", count, weight));
    if (terms.size() > kMostShown) {
        terms.resize(kMostShown);
        terms.back() = "…";
    }
    return join(terms, " + ");
}

void add_sample_lines(std::vector<SumLine>& lines, const Inspection& inspection) {
    struct Group {
        SampleState state;
        const char* name;
        const char* help;
    };
    constexpr std::array kGroups = {
        Group{SampleState::Open, "open", "Samples that found nothing in the way, and what each adds."},
        Group{SampleState::Occluded, "occluded",
              "Samples that found a surface in the way, and what each adds: its weight."},
        Group{SampleState::Dropped, "out of range",
              "Samples whose surface is too far off to be trusted. The range check lowers their weight."}};
    for (const Group& group : kGroups) {
        int count = 0;
        std::vector<float> weights;
        std::optional<float> total;
        for (const KernelSample& sample : inspection.samples) {
            if (sample.state != group.state) continue;
            ++count;
            if (!sample.term) continue;
            weights.push_back(*sample.term);
            total = total.value_or(0.0F) + *sample.term;
        }
        if (count > 0)
            lines.push_back({Role::Term, fmt::format("{} {}", count, group.name), weights_text(weights),
                             total, group.help, group.state});
    }
}

void add_ray_lines(std::vector<SumLine>& lines, const CrossSection& section) {
    std::vector<float> weights;
    weights.reserve(section.rays.size());
    for (const KernelRay& ray : section.rays) weights.push_back(ray.blocked);
    const auto rays = [](std::size_t count, const char* state) {
        return fmt::format("{} {} {}", count, count == 1 ? "ray" : "rays", state);
    };
    if (const std::size_t open = std::erase(weights, 0.0F); open > 0)
        lines.push_back({Role::Term, rays(open, "open"), weights_text(std::vector(open, 0.0F)), 0.0F,
                         "Rays with no point just behind the visible surface.", SampleState::Open});
    if (!weights.empty())
        lines.push_back(
            {Role::Term, rays(weights.size(), "blocked"), weights_text(weights),
             std::accumulate(weights.begin(), weights.end(), 0.0F),
             "Rays with a point behind the visible surface. The range check gives each its weight: "
             "the farther behind, the less.",
             SampleState::Occluded});
}

/// Such as "28/31 sectors × 1.46": the share that is blocked, and the light of the whole half.
std::string sectors_text(const CutHalf& half) {
    const std::size_t blocked = half.blocked.size();
    const std::size_t all = half.sector_edges.size() - 1;
    std::string text = fmt::format("{}/{} sectors", blocked, all);
    if (blocked > 0 && half.term)
        text += fmt::format(" × {:.2f}", *half.term * static_cast<float>(all) / static_cast<float>(blocked));
    return text;
}

void add_slice_lines(std::vector<SumLine>& lines, const Inspection& inspection, const CrossSection& section) {
    constexpr const char* kHelp =
        "The light that is blocked in half a slice. All of a half is worth 1 on a surface that faces the "
        "eye, "
        "and more where the normal leans its way.";
    float others = inspection.sum.value_or(ShaderSum()).terms;
    for (const CutHalf& half : section.halves) {
        std::string working = "nothing rises";
        if (!half.sector_edges.empty()) {
            working = sectors_text(half);
        } else if (!half.blocked.empty()) {
            working =
                fmt::format("horizon {:.0f}° up", glm::degrees(half.blocked[0].to - half.blocked[0].from));
        }
        lines.push_back(
            {Role::Term, half.sign < 0.0F ? "Left half" : "Right half", working, half.term, kHelp});
        others -= half.term.value_or(0.0F);
    }
    if (const std::size_t rest = inspection.half_slices.size() - section.halves.size(); rest > 0)
        lines.push_back({Role::Term, "Other slices",
                         fmt::format("{} more {}", rest, rest == 1 ? "half" : "halves"),
                         std::max(others, 0.0F), kHelp});
}

void add_shader_lines(std::vector<SumLine>& lines, const ShaderSum& sum, const OcclusionSettings& settings) {
    const bool is_mean = sum.divisor > 0.0F && std::abs(sum.terms / sum.divisor - sum.occlusion) < 1e-3F;
    lines.push_back(
        {Role::Step, "Occlusion",
         is_mean ? fmt::format("{:.3f} / {:.4g}", sum.terms, sum.divisor) : "as the shader returns it",
         sum.occlusion, "The method's estimate of how much is in the way, from 0 to 1."});
    const float visible = std::clamp(sum.visible, 0.0F, 1.0F);
    lines.push_back({Role::Step, "Intensity",
                     fmt::format("1 − {:.3g} × {:.3f}{}", settings.intensity, sum.occlusion,
                                 visible == sum.visible ? "" : ", clamped"),
                     visible, "What is left open, once the occlusion is scaled by the intensity."});
}

SumLine power_line(float base, float result, const OcclusionSettings& settings) {
    return {Role::Step, "Power", fmt::format("{:.3f} ^ {:.3g}", base, settings.power), result,
            "A power over 1 darkens. About 2 makes up for what the depth buffer hides; beyond that it is a "
            "matter of taste."};
}

SumLine blur_line(const Inspection& inspection, const Settings& settings) {
    const BlurSettings& blur = settings.blur;
    const bool is_upsampled = settings.occlusion.resolution != Resolution::Full;
    const int width = blur.kind == Blur::Bilateral && blur.is_tent ? 2 * blur.size - 1 : blur.size;
    std::string working = blur.kind == Blur::Box ? fmt::format("mean of {0} × {0}", width)
                                                 : fmt::format("weighted {0} × {0}", width);
    if (blur.size == 1) working = has_wide_texels(settings) ? "off" : "off; kept in 8 bits";
    if (is_upsampled) working = blur.size > 1 ? fmt::format("{0} × {0}, upsampled", width) : "off; upsampled";
    if (!is_upsampled && blur.size > 1) working += " pixels";
    return {Role::Step, "Blur", working, inspection.ao,
            "Its neighbours took other samples, and the blur averages them."};
}

/// The rasteriser's position is rounded, so the ray tracer finds the triangle itself.
SurfacePoint traced_point(const Inspection& inspection, const RayScene& scene, float radius) {
    const glm::vec3 from_eye = inspection.pixel_position - inspection.camera.eye;
    const glm::vec3 direction = glm::normalize(from_eye);
    for (const float leeway : {0.001F, 0.01F, 0.1F}) {
        const Ray ray{inspection.pixel_position - leeway * radius * direction, direction,
                      2.0F * leeway * radius};
        if (const std::optional<RayHit> hit = scene.first_hit(ray))
            return {ray.origin + hit->distance * direction, inspection.pixel_normal,
                    glm::faceforward(hit->face_normal, direction, hit->face_normal)};
    }
    return {inspection.pixel_position, inspection.pixel_normal, inspection.pixel_normal};
}

SumLine truth_line(const Inspection& inspection, const Setup& setup) {
    const int rays = std::max(setup.settings.reference_rays, 4096);  // for one pixel, they cost nothing
    const auto radius = static_cast<float>(setup.radius());
    const std::shared_ptr<const RayScene> scene = setup.ray_scene();
    ReferenceTracer tracer(scene, Image<SurfacePoint>({1, 1}, traced_point(inspection, *scene, radius)),
                           radius);
    tracer.trace_to(rays, ignore_progress).finish();
    const float ao = tracer.image().at(0, 0);
    return {Role::Truth, "Ray traced", fmt::format("{:.0f} of {} open", ao * static_cast<float>(rays), rays),
            ao, "The true AO: the share of rays from this point that meet no triangle within the radius."};
}

}  // namespace

std::string SumLine::value_text() const { return value ? fmt::format("{:.3f}", *value) : ""; }

std::vector<SumLine> pixel_sum(const Inspection& inspection, const CrossSection& section,
                               const Setup& setup) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    std::vector<SumLine> lines;
    if (settings.method == "none") {
        lines.push_back({Role::Result, "The AO", "the method is none", inspection.ao});
    } else {
        if (!section.rays.empty()) {
            add_ray_lines(lines, section);
        } else if (inspection.half_slices.empty()) {
            add_sample_lines(lines, inspection);
        } else {
            add_slice_lines(lines, inspection, section);
        }
        if (inspection.is_cut_short) lines.push_back({Role::Term, "And more", "too many to show"});
        if (inspection.sum) add_shader_lines(lines, *inspection.sum, settings);
        if (inspection.sum && !has_power_after_blur(setup))
            lines.push_back(
                power_line(std::clamp(inspection.sum->visible, 0.0F, 1.0F), inspection.sum->ao, settings));

        if (!inspection.sum) {
            lines.push_back(
                {Role::Step, "Shader", "what it wrote", inspection.raw_ao,
                 "What the occlusion pass stored. A shader with its own main does not say how it judged "
                 "each sample, so their colours follow the tutorial's depth test."});
        } else if (settings.accumulate > 1 || std::abs(inspection.raw_ao - inspection.sum->ao) > 0.005F) {
            lines.push_back({Role::Step, "Frames",
                             settings.accumulate > 1 ? fmt::format("mean of {}", settings.accumulate)
                                                     : "with earlier frames",
                             inspection.raw_ao,
                             "Each frame takes other samples. Those above are the first's."});
        }
        lines.push_back(blur_line(inspection, setup.settings));
        if (has_power_after_blur(setup)) {
            const auto mean = static_cast<float>(std::pow(inspection.ao, 1.0 / settings.power));
            lines.back().value = mean;
            lines.push_back(power_line(mean, inspection.ao, settings));
        }
        lines.back().role = Role::Result;
        lines.back().name += ": the AO";
    }
    if (setup.settings.reference_rays > 0) lines.push_back(truth_line(inspection, setup));
    return lines;
}

}  // namespace ssao
