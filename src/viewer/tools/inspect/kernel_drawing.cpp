#include "viewer/tools/inspect/kernel_drawing.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/constants.hpp>

#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr ImU32 kOutlineColor = IM_COL32(10, 12, 16, 200);

/// Draws in world space, over the picture and not hidden by it.
struct ScenePen {
    ImDrawList& list;
    Camera camera;
    const Strip& strip;

    std::optional<glm::vec2> place(glm::vec3 point) const {
        const std::optional<glm::vec2> shown = camera.to_picture(point);
        return shown ? std::optional(strip.to_window(*shown)) : std::nullopt;
    }

    void line(glm::vec3 from, glm::vec3 to, ImU32 color, float thickness) const {
        const std::optional<glm::vec2> a = place(from);
        const std::optional<glm::vec2> b = place(to);
        if (a && b) list.AddLine(im(*a), im(*b), color, thickness * ImGui::GetFontSize());
    }

    void arc(glm::vec3 center, glm::vec3 x, glm::vec3 y, float angle, ImU32 color, float thickness) const {
        constexpr int kSteps = 48;
        const auto point = [&](int step) {
            const float turned = angle * static_cast<float>(step) / kSteps;
            return center + std::cos(turned) * x + std::sin(turned) * y;
        };
        for (int step = 0; step < kSteps; ++step) line(point(step), point(step + 1), color, thickness);
    }
};

void draw_dome(const ScenePen& pen, const Inspection& inspection, ImU32 color, float thickness) {
    const glm::mat3 axes = surface_frame(inspection) * inspection.radius;
    const glm::vec3 center = inspection.position;
    pen.arc(center, axes[0], axes[1], glm::two_pi<float>(), color, thickness);
    pen.arc(center, axes[0], axes[2], glm::pi<float>(), color, thickness);
    pen.arc(center, axes[1], axes[2], glm::pi<float>(), color, thickness);
    pen.line(center, center + axes[2], color, thickness);
}

/// The depth buffer's profile where it lies in the scene, with the letters that the diagram has at its ends.
void draw_cut(const ScenePen& pen, const CrossSection& section) {
    constexpr float kReach = 1.3F;
    const CutPlane& plane = section.plane;
    const auto seen_at = [&](glm::vec2 point) { return point.x * section.eye.y / (section.eye.y - point.y); };
    for (const std::vector<Segment>& run : section.profile) {
        for (std::size_t i = 0; i < run.size(); ++i) {
            if (std::abs(seen_at(run[i].from)) > kReach) continue;
            const bool is_joined = i + 1 < run.size() && section.joins(run[i], run[i + 1]);
            pen.line(plane.to_world(run[i].from), plane.to_world(is_joined ? run[i + 1].from : run[i].to),
                     packed_color(kScreenColors.depth), 0.16F);
        }
    }
    for (const float sign : {-1.0F, 1.0F}) {
        const std::optional<glm::vec2> at = pen.place(plane.to_world({sign * kReach, 0.0F}));
        if (!at) continue;
        const char* letter = sign < 0.0F ? "L" : "R";
        pen.list.AddCircleFilled(im(*at), em(0.6F), kPlateColor);
        pen.list.AddText(im(*at - from_im(ImGui::CalcTextSize(letter)) / 2.0F), kTextColor, letter);
    }
}

}  // namespace

void add_sample_mark(ImDrawList& list, glm::vec2 at, SampleState state, float radius) {
    list.AddCircleFilled(im(at), 1.35F * radius, kOutlineColor);
    if (state == SampleState::Dropped) {
        list.AddCircle(im(at), 0.9F * radius, kTextColor, 0, 0.35F * radius);
    } else {
        list.AddCircleFilled(
            im(at), radius,
            packed_color(state == SampleState::Open ? kScreenColors.open : kScreenColors.occluded));
    }
}

glm::mat3 surface_frame(const Inspection& inspection) {
    const glm::vec3 normal = inspection.normal;
    const glm::vec3 other = std::abs(normal.y) < 0.9F ? glm::vec3(0, 1, 0) : glm::vec3(0, 0, 1);
    const glm::vec3 tangent = glm::normalize(glm::cross(other, normal));
    return {tangent, glm::cross(normal, tangent), normal};
}

void draw_kernel_in_scene(const Pick& pick, const Canvas& canvas, DiagramDetail detail) {
    const bool shows_tests = detail != DiagramDetail::Kernel;
    const Inspection& inspection = pick.inspection;
    for (const Strip& strip : canvas.strips()) {
        if (strip.pane != pick.pane) continue;
        ScenePen pen{*ImGui::GetBackgroundDrawList(), strip.pane->setup.camera(), strip};
        pen.list.PushClipRect(im({strip.left, 0}), im({strip.right, canvas.size().y}), true);
        pen.camera.size = canvas.size();
        draw_dome(pen, inspection, IM_COL32(10, 12, 16, 160), 0.19F);
        draw_dome(pen, inspection, IM_COL32(255, 255, 255, 210), 0.07F);
        draw_cut(pen, pick.section);

        for (const KernelRay& ray : pick.section.rays) {
            const bool is_blocked = shows_tests && ray.state() != SampleState::Open;
            pen.line(inspection.position, ray.end,
                     packed_color(is_blocked ? kScreenColors.occluded : kScreenColors.open), 0.08F);
        }

        std::vector<KernelSample> samples = inspection.samples;
        std::erase_if(
            samples, [](const KernelSample& sample) { return !std::isfinite(glm::length(sample.position)); });
        std::sort(samples.begin(), samples.end(), [&](const KernelSample& a, const KernelSample& b) {
            return glm::distance(a.position, pen.camera.eye) > glm::distance(b.position, pen.camera.eye);
        });
        // These lie along the lines of sight, so they show once the camera has moved.
        for (const KernelSample& sample : samples)
            if (shows_tests && sample.tested && sample.state != SampleState::Open)
                pen.line(sample.position, *sample.tested, packed_color(kScreenColors.occluded), 0.08F);
        for (const KernelSample& sample : samples)
            if (const std::optional<glm::vec2> at = pen.place(sample.position))
                add_sample_mark(pen.list, *at, shows_tests ? sample.state : SampleState::Open,
                                0.18F * ImGui::GetFontSize());
        pen.list.PopClipRect();
    }
}

}  // namespace ssao::viewer
