#include "study/explain/telling_pixel.h"

#include <algorithm>
#include <cmath>

#include "study/explain/cross_section.h"
#include "study/frame/pass_options.h"

namespace ssao {
namespace {

constexpr std::size_t kFinalists = 20;

struct Candidate {
    glm::ivec2 pixel{0};
    float merit = 0.0F;
};

float off_centre(glm::ivec2 pixel, Rect area) {
    return glm::length((glm::vec2(pixel - area.corner) + 0.5F) / glm::vec2(area.size) - 0.5F);
}

void sort_best_first(std::vector<Candidate>& candidates) {
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.merit > b.merit; });
}

/// 1 from `enough` up.
float share_of(float amount, float enough) { return std::min(amount / enough, 1.0F); }

/// In heights of the picture.
float radius_on_screen(const Inspection& frame, glm::ivec2 pixel) {
    return frame.radius / (frame.depths.at(pixel.x, pixel.y) * frame.camera.uv_to_view().y);
}

/// At most 1. A kernel is best seen when it is large on the screen, and yet fits on it.
float kernel_size_merit(const Inspection& frame, glm::ivec2 pixel) {
    const float radius = radius_on_screen(frame, pixel);
    const glm::vec2 room = glm::min(pixel, frame.depths.size - 1 - pixel);
    const float to_edge = std::min(room.x, room.y) / static_cast<float>(frame.depths.size.y);
    return share_of(radius, 0.14F) + 2.0F * (share_of(to_edge, 1.4F * radius) - 1.0F);
}

/// The share of the kernel's footprint in which the depth buffer is bent or empty: about 0.1 where a wall
/// meets a floor, and near 1 among leaves. On a plane, 1 / depth is linear across the screen.
float tangle_at(const Inspection& frame, glm::ivec2 pixel) {
    constexpr int kReach = 4;  // steps of the grid, each a third of the radius
    const GreyImage& depths = frame.depths;
    const float radius = std::min(radius_on_screen(frame, pixel), 1.0F) * static_cast<float>(depths.size.y);
    const int step = std::max(static_cast<int>(radius / 3.0F), 1);
    const auto nearness = [&](int x, int y) {
        const float depth = depths.at(std::clamp(pixel.x + step * x, 0, depths.size.x - 1),
                                      std::clamp(pixel.y + step * y, 0, depths.size.y - 1));
        return depth > 0.0F ? 1.0F / depth : 0.0F;
    };
    const float plainly_bent = 0.08F * frame.radius * nearness(0, 0) * nearness(0, 0);
    float bent = 0.0F;
    float count = 0.0F;
    for (int across = 1 - kReach; across < kReach; across += 2) {
        for (int along = 1 - kReach; along < kReach; ++along, count += 2.0F) {
            const float in_row =
                nearness(along - 1, across) - 2.0F * nearness(along, across) + nearness(along + 1, across);
            const float in_column =
                nearness(across, along - 1) - 2.0F * nearness(across, along) + nearness(across, along + 1);
            bent += nearness(along, across) > 0.0F ? share_of(std::abs(in_row), plainly_bent) : 1.0F;
            bent += nearness(across, along) > 0.0F ? share_of(std::abs(in_column), plainly_bent) : 1.0F;
        }
    }
    return bent / count;
}

/// 0 if the hemisphere stands flat on the surface beside the pixel. It grows to 1 where the normal belongs to
/// a narrow facet or to a normal map, and so tips the hemisphere into that surface.
float tilt_of(const CrossSection& section) {
    float least = 1.0F;
    for (const std::vector<Segment>& run : section.profile)
        for (const Segment step : run)
            if (const float away = glm::length(step.from); away > 0.2F && away < 0.5F)
                least = std::min(
                    least, std::abs(std::cos(std::atan2(step.from.x, step.from.y) - section.normal_angle())));
    return least;
}

/// How often the depth buffer's profile jumps inside the kernel.
float silhouettes_in(const CrossSection& section) {
    float count = 0.0F;
    for (const std::vector<Segment>& run : section.profile)
        for (std::size_t i = 0; i < run.size(); ++i)
            if (glm::length(run[i].from) < 1.0F && (i == 0 || !section.joins(run[i - 1], run[i])))
                count += 1.0F;
    return count;
}

/// A grid of the pixels that show a surface, the most promising first: somewhat occluded, near, and among few
/// flat surfaces.
std::vector<Candidate> ranked_candidates(Renderer& renderer, Rect area) {
    const GreyImage ao = renderer.read_ao();
    const int stride = std::max(std::max(area.size.x, area.size.y) / 120, 1);
    std::vector<Candidate> candidates;
    float most_occluded = 0.01F;
    for (int y = stride / 2; y < area.size.y; y += stride) {
        for (int x = stride / 2; x < area.size.x; x += stride) {
            const glm::ivec2 pixel = area.corner + glm::ivec2(x, y);
            candidates.push_back({pixel, 1.0F - ao.at(pixel.x, pixel.y)});
            most_occluded = std::max(most_occluded, candidates.back().merit);
        }
    }
    sort_best_first(candidates);  // a dark pixel is soon found to show a surface
    const auto on_surface = std::find_if(
        candidates.begin(), candidates.end(),
        [&](const Candidate& candidate) { return !renderer.values_at(candidate.pixel).is_background; });
    // One inspection has the depths of all, and is much faster to ask than the renderer.
    const std::optional<Inspection> frame =
        on_surface != candidates.end() ? renderer.inspect(on_surface->pixel) : std::nullopt;
    if (!frame) return {};
    std::erase_if(candidates,
                  [&](const Candidate& c) { return frame->depths.at(c.pixel.x, c.pixel.y) == 0.0F; });
    if (candidates.empty()) return {};
    const float enough = 0.25F * candidates.front().merit;  // an open pixel is plain, but explains nothing
    std::erase_if(candidates, [&](const Candidate& c) { return c.merit < enough; });
    for (Candidate& candidate : candidates) {
        const float occluded = candidate.merit / most_occluded;
        candidate.merit = 2.0F * share_of(occluded, 0.3F) - std::abs(occluded - 0.4F) +
                          kernel_size_merit(*frame, candidate.pixel) -
                          4.0F * tangle_at(*frame, candidate.pixel) -
                          0.2F * off_centre(candidate.pixel, area);
    }
    sort_best_first(candidates);
    return candidates;
}

float clarity_of(const CrossSection& section, const Inspection& inspection) {
    float in_plane = 0.0F;
    float occluded_in_plane = 0.0F;
    for (const CutSample& sample : section.samples) {
        if (!sample.is_in_plane) continue;
        in_plane += 1.0F / static_cast<float>(section.samples.size());
        if (sample.state == SampleState::Occluded)
            occluded_in_plane += 1.0F / static_cast<float>(section.samples.size());
    }
    float blocked = 0.0F;
    for (const AngleRange range : section.truly_blocked) blocked += range.to - range.from;
    float clutter = 0.0F;
    for (const Segment segment : section.geometry)
        if (glm::length(segment.from + segment.to) < 2.5F)
            clutter += std::min(glm::distance(segment.from, segment.to), 0.5F);
    const auto out_of_range = static_cast<float>(
        std::count_if(section.samples.begin(), section.samples.end(),
                      [](const CutSample& sample) { return sample.state == SampleState::Dropped; }));

    return 2.0F * share_of(occluded_in_plane, 0.15F) + in_plane + 1.5F * share_of(blocked, 0.8F) -
           share_of(std::max(blocked - 1.8F, 0.0F), 0.8F) +
           2.5F * kernel_size_merit(inspection, inspection.pixel) - share_of(out_of_range, 4.0F) -
           1.5F * share_of(silhouettes_in(section), 5.0F) - 8.0F * tangle_at(inspection, inspection.pixel) -
           6.0F * tilt_of(section) + 2.0F * share_of(std::max(section.normal.y, 0.0F), 0.7F) +
           glm::length(section.normal) - 0.2F * std::max(clutter - 4.0F, 0.0F);
}

}  // namespace

std::optional<glm::ivec2> telling_pixel(Renderer& renderer, const Setup& setup, Rect area) {
    const float apart = 0.05F * glm::length(glm::vec2(area.size));
    std::vector<Candidate> finalists;
    for (const Candidate& candidate : ranked_candidates(renderer, area)) {
        const glm::ivec2 pixel = candidate.pixel;
        const auto is_near = [&](const Candidate& other) {
            return glm::distance(glm::vec2(other.pixel), glm::vec2(pixel)) < apart;
        };
        if (std::any_of(finalists.begin(), finalists.end(), is_near)) continue;
        const std::optional<Inspection> inspection = renderer.inspect(pixel);
        if (!inspection) continue;
        // A typical pixel is one that the blur changes little.
        const double unblurred =
            std::pow(inspection->raw_ao, has_power_after_blur(setup) ? setup.settings.occlusion.power : 1.0);
        finalists.push_back({pixel, clarity_of(cut_through(*inspection, setup), *inspection) -
                                        off_centre(pixel, area) -
                                        2.0F * std::abs(static_cast<float>(unblurred) - inspection->ao)});
        if (finalists.size() == kFinalists) break;
    }
    const auto best =
        std::max_element(finalists.begin(), finalists.end(),
                         [](const Candidate& a, const Candidate& b) { return a.merit < b.merit; });
    return best != finalists.end() ? std::optional(best->pixel) : std::nullopt;
}

}  // namespace ssao
