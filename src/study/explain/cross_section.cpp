#include "study/explain/cross_section.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/constants.hpp>
#include <glm/trigonometric.hpp>
#include <utility>

#include "study/explain/cut_geometry.h"

namespace ssao {
namespace {

// In radii.
constexpr float kNearPlane = 0.35F;
constexpr float kSameSurface = 0.07F;

/// Reads the inspected frame's depth buffer along lines of sight, as a method does.
class DepthReader {
public:
    explicit DepthReader(const Inspection& inspection)
        : inspection_(inspection),
          to_view_(glm::transpose(inspection.camera.to_world())),
          rays_(inspection.camera.uv_to_view()) {}

    /// Nothing off the screen. Its rows count from the top.
    std::optional<glm::ivec2> pixel_toward(glm::vec3 point) const {
        const glm::vec3 in_view = to_view_ * (point - inspection_.camera.eye);
        const glm::vec2 uv =
            (glm::vec2(in_view) / -in_view.z - glm::vec2(rays_.z, rays_.w)) / glm::vec2(rays_);
        if (!(in_view.z < 0.0F && uv.x >= 0.0F && uv.x < 1.0F && uv.y >= 0.0F && uv.y < 1.0F))
            return std::nullopt;
        const glm::ivec2 size = inspection_.depths.size;
        const glm::ivec2 pixel = glm::min(glm::ivec2(uv * glm::vec2(size)), size - 1);
        return glm::ivec2(pixel.x, size.y - 1 - pixel.y);
    }

    /// The point on the same line of sight that has the pixel's depth. Nothing on the background.
    std::optional<glm::vec3> at_depth_of(glm::ivec2 pixel, glm::vec3 point) const {
        const float depth = inspection_.depths.at(pixel.x, pixel.y);
        if (depth == 0.0F) return std::nullopt;
        const glm::vec3 from_eye = point - inspection_.camera.eye;
        return inspection_.camera.eye + from_eye * (depth / -(to_view_ * from_eye).z);
    }

    std::optional<glm::vec3> surface_toward(glm::vec3 point) const {
        const std::optional<glm::ivec2> pixel = pixel_toward(point);
        return pixel ? at_depth_of(*pixel, point) : std::nullopt;
    }

private:
    const Inspection& inspection_;
    glm::mat3 to_view_;
    glm::vec4 rays_;
};

CutPlane plane_at(const Inspection& inspection, float degrees) {
    const glm::vec3 to_eye = glm::normalize(inspection.camera.eye - inspection.position);
    const glm::vec3 right = glm::normalize(glm::cross(inspection.camera.to_world()[1], to_eye));
    const float angle = glm::radians(degrees);
    return {inspection.position, std::cos(angle) * right + std::sin(angle) * glm::cross(to_eye, right),
            to_eye, inspection.radius, degrees};
}

glm::vec2 direction_in(const CutPlane& plane, glm::vec3 direction) {
    return {glm::dot(direction, plane.across), glm::dot(direction, plane.to_eye)};
}

/// A shader that calls note_sample alone does not say what it read. Unless its samples lie on the surfaces,
/// that was the depth buffer where each one shows.
std::vector<KernelSample> with_tested_surfaces(const Inspection& inspection, const DepthReader& depths) {
    const auto says = [](const KernelSample& sample) { return sample.tested.has_value(); };
    if (std::any_of(inspection.samples.begin(), inspection.samples.end(), says)) return inspection.samples;

    std::vector<KernelSample> samples = inspection.samples;
    int in_space = 0;
    int on_surfaces = 0;
    for (KernelSample& sample : samples) {
        sample.tested = depths.surface_toward(sample.position);
        if (!sample.tested) continue;
        ++(glm::distance(*sample.tested, sample.position) > 0.02F * inspection.radius ? in_space
                                                                                      : on_surfaces);
    }
    return in_space > on_surfaces ? samples : inspection.samples;
}

CutSample cut_sample(const KernelSample& sample, const CutPlane& plane) {
    CutSample cut{.at = plane.from_world(sample.position),
                  .state = sample.state,
                  .thickness = sample.thickness.value_or(0.0F) / plane.radius};
    if (sample.tested) cut.tested = plane.from_world(*sample.tested);
    return cut;
}

bool lies_in_plane(const KernelSample& sample, const CutPlane& plane, const DepthReader& depths) {
    const glm::vec3 at = plane.from_world(sample.position);
    if (!(std::abs(at.z) < kNearPlane)) return false;
    const std::optional<glm::vec3> shown = depths.surface_toward(plane.to_world(at));
    // Surfaces beyond the section's reach look alike in it.
    const auto height = [&](glm::vec3 point) {
        return std::clamp(plane.from_world(point).y, -kSectionReach, kSectionReach);
    };
    return std::abs(height(sample.tested.value_or(sample.position)) -
                    (shown ? height(*shown) : -kSectionReach)) < kSameSurface;
}

CutPlane most_telling_plane(const Inspection& inspection, const std::vector<KernelSample>& samples,
                            const DepthReader& depths) {
    CutPlane best = plane_at(inspection, 0.0F);
    float most = 0.0F;
    for (int degrees = -85; degrees <= 90; degrees += 5) {
        const CutPlane plane = plane_at(inspection, static_cast<float>(degrees));
        float shown = 1.0F;
        for (const KernelSample& sample : samples) {
            if (!lies_in_plane(sample, plane, depths)) continue;
            shown += (sample.state == SampleState::Open ? 1.0F : 4.0F) *
                     (1.0F - std::abs(plane.from_world(sample.position).z));
        }
        shown *= 1.0F + glm::length(direction_in(plane, inspection.normal));
        if (shown <= most) continue;
        most = shown;
        best = plane;
    }
    return best;
}

/// Without samples to go by: the plane in which the most is really blocked.
CutPlane most_blocked_plane(const Inspection& inspection, const DepthReader& depths) {
    CutPlane best = plane_at(inspection, 0.0F);
    float most = -1.0F;
    for (int degrees = -85; degrees <= 90; degrees += 5) {
        const CutPlane plane = plane_at(inspection, static_cast<float>(degrees));
        float risen = 0.1F * glm::length(direction_in(plane, inspection.normal));
        for (int step = -8; step <= 8; ++step) {
            const auto surface =
                depths.surface_toward(plane.to_world({static_cast<float>(step) / 8.0F, 0.0F}));
            const glm::vec3 offset = (surface.value_or(plane.origin) - plane.origin) / plane.radius;
            if (glm::length(offset) < 1.0F) risen += std::max(glm::dot(offset, inspection.normal), 0.0F);
        }
        if (risen <= most) continue;
        most = risen;
        best = plane;
    }
    return best;
}

/// The slice nearest to `degrees`, or else the one with the most blocked.
CutPlane plane_of_slice(const Inspection& inspection, std::optional<float> degrees) {
    const auto merit = [&](const HalfSlice& half) {
        return degrees ? std::abs(glm::dot(half.side, plane_at(inspection, *degrees).across))
                       : half.term.value_or(0.0F);
    };
    const glm::vec3 along =
        std::max_element(inspection.half_slices.begin(), inspection.half_slices.end(),
                         [&](const HalfSlice& a, const HalfSlice& b) { return merit(a) < merit(b); })
            ->side;
    const glm::vec2 on_screen(glm::dot(along, plane_at(inspection, 0.0F).across),
                              glm::dot(along, plane_at(inspection, 90.0F).across));
    const glm::vec2 rightward = on_screen.x < 0.0F ? -on_screen : on_screen;
    return plane_at(inspection, glm::degrees(std::atan2(rightward.y, rightward.x)));
}

/// The angles that part a half slice into sectors of equal cosine-weighted light, from 0 to `tangent`.
std::vector<float> equal_light_angles(glm::vec2 normal, float tangent, int sectors) {
    const auto light_up_to = [&](float a) {  // twice the integral of cos(a - normal's angle) sin(a)
        return normal.y * std::sin(a) * std::sin(a) + normal.x * (a - std::sin(a) * std::cos(a));
    };
    std::vector<float> angles = {0.0F};
    for (int i = 1; i < sectors; ++i) {
        const float wanted = light_up_to(tangent) * static_cast<float>(i) / static_cast<float>(sectors);
        AngleRange range{0.0F, tangent};
        for (int halving = 0; halving < 20; ++halving) {
            const float middle = (range.from + range.to) / 2.0F;
            (light_up_to(middle) < wanted ? range.from : range.to) = middle;
        }
        angles.push_back(range.from);
    }
    angles.push_back(tangent);
    return angles;
}

CutHalf cut_half(const HalfSlice& half, float sign, glm::vec2 normal) {
    normal = {sign * normal.x, std::max(normal.y, 0.001F)};
    const float tangent = std::atan2(normal.y, -normal.x);
    CutHalf cut{.sign = sign, .term = half.term};
    const auto block = [&](float from, float to) {
        cut.blocked.push_back({std::min(sign * from, sign * to), std::max(sign * from, sign * to)});
    };
    if (half.sectors == 0) {
        const float horizon = std::min(std::acos(std::clamp(half.horizon, -1.0F, 1.0F)), tangent);
        cut.horizon = sign * horizon;
        if (half.term != 0.0F) block(horizon, tangent);
        return cut;
    }
    const std::vector<float> edges = equal_light_angles(normal, tangent, half.sectors);
    for (int i = 0; i < half.sectors; ++i)
        if ((half.blocked >> i & 1U) != 0) block(edges[i], edges[i + 1]);
    for (const float edge : edges) cut.sector_edges.push_back(sign * edge);
    return cut;
}

void add_slice(CrossSection& section, const Inspection& inspection) {
    std::size_t next_sample = 0;
    for (const HalfSlice& half : inspection.half_slices) {
        const float along = glm::dot(half.side, section.plane.across);
        if (!(std::abs(along) > 0.9999F)) continue;
        section.halves.push_back(cut_half(half, along < 0.0F ? -1.0F : 1.0F, section.normal));
        for (std::size_t i = std::max(next_sample, half.first_sample); i < half.end_sample; ++i)
            section.samples.emplace_back(cut_sample(inspection.samples[i], section.plane)).is_in_plane = true;
        next_sample = half.end_sample;
    }
    std::stable_sort(section.halves.begin(), section.halves.end(),
                     [](const CutHalf& a, const CutHalf& b) { return a.sign < b.sign; });
}

std::vector<KernelRay> rays_of(const Inspection& inspection) {
    std::vector<KernelRay> rays;
    float points = 0.0F;
    for (const KernelSample& sample : inspection.samples) {
        points += 1.0F;
        if (!sample.tested || (sample.ends_term && points == 1.0F)) return {};
        if (sample.ends_term)
            rays.push_back({sample.position, std::exchange(points, 0.0F) * sample.term.value_or(0.0F)});
    }
    return rays;
}

void add_profile(CrossSection& section, const DepthReader& depths) {
    constexpr int kSightLines = 1500;  // on each side
    const CutPlane& plane = section.plane;
    const float widest = std::min(std::atan2(kSectionReach, section.eye.y - kSectionReach), 1.5F);
    const auto aim = [&](float line) {
        return glm::vec2(section.eye.y * std::tan(widest * line / kSightLines), 0.0F);
    };

    std::optional<glm::ivec2> last_pixel;
    bool is_in_run = false;
    for (int i = -kSightLines; i <= kSightLines; ++i) {
        const auto line = static_cast<float>(i);
        const std::optional<glm::ivec2> pixel = depths.pixel_toward(plane.to_world(aim(line)));
        if (i > -kSightLines && pixel.has_value() != last_pixel.has_value())
            section.screen_edges.push_back(glm::normalize(aim(line) - section.eye));
        const auto end = [&](float offset) {
            return pixel ? depths.at_depth_of(*pixel, plane.to_world(aim(line + offset))) : std::nullopt;
        };
        const std::optional<glm::vec3> from = end(-0.5F);
        const std::optional<glm::vec3> to = end(0.5F);
        if (from && to) {
            if (!is_in_run) section.profile.emplace_back();
            std::vector<Segment>& run = section.profile.back();
            if (run.empty() || pixel != last_pixel) run.push_back({.from = plane.from_world(*from)});
            run.back().to = plane.from_world(*to);
        }
        is_in_run = from && to;
        last_pixel = pixel;
    }
}

}  // namespace

glm::vec3 CutPlane::from_world(glm::vec3 point) const {
    return (point - origin) / radius * glm::mat3(across, to_eye, glm::cross(across, to_eye));
}

float CrossSection::normal_angle() const { return std::atan2(normal.x, normal.y); }

bool CrossSection::joins(Segment step, Segment next) const {
    return glm::distance(step.to, next.from) < std::max(0.1F, 10.0F * pixel_width);
}

CrossSection cut_through(const Inspection& inspection, const Setup& setup, std::optional<float> degrees) {
    const DepthReader depths(inspection);
    const bool has_slices = !inspection.half_slices.empty();
    const std::vector<KernelSample> samples =
        has_slices ? std::vector<KernelSample>() : with_tested_surfaces(inspection, depths);
    const CutPlane plane = has_slices        ? plane_of_slice(inspection, degrees)
                           : degrees         ? plane_at(inspection, *degrees)
                           : samples.empty() ? most_blocked_plane(inspection, depths)
                                             : most_telling_plane(inspection, samples, depths);

    const Camera& camera = inspection.camera;
    CrossSection section{.plane = plane,
                         .eye = plane.from_world(camera.eye),
                         .normal = direction_in(plane, inspection.normal)};
    section.pixel_width = section.eye.y * camera.uv_to_view().y / static_cast<float>(camera.size.y);
    add_profile(section, depths);
    section.geometry = cut_triangles(setup.stage(), plane, setup.settings.geometry.surface != Surface::Bare);
    section.truly_blocked = angles_blocked_by(section.geometry, section.normal_angle(),
                                              static_cast<float>(setup.radius()) / plane.radius);

    add_slice(section, inspection);
    section.rays = rays_of(inspection);
    for (const KernelSample& sample : samples) {
        section.samples.emplace_back(cut_sample(sample, plane)).is_in_plane =
            lies_in_plane(sample, plane, depths);
        const float height = glm::dot(sample.position - plane.origin, inspection.normal) / plane.radius;
        section.fills_sphere = section.fills_sphere || (sample.tested && height < -0.05F);
    }
    return section;
}

}  // namespace ssao
