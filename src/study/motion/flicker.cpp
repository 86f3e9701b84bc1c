#include "study/motion/motion_scores.h"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>

namespace ssao {
namespace {

constexpr double kDepthAgreement = 0.002;

/// `x` and `y` count from the centre of the top left pixel.
double read_bilinearly(const GreyImage& image, double x, double y) {
    const int left = std::clamp(static_cast<int>(x), 0, image.size.x - 1);
    const int top = std::clamp(static_cast<int>(y), 0, image.size.y - 1);
    const int right = std::min(left + 1, image.size.x - 1);
    const auto along = [&](int row) {
        return std::lerp(double{image.at(left, row)}, double{image.at(right, row)}, x - left);
    };
    return std::lerp(along(top), along(std::min(top + 1, image.size.y - 1)), y - top);
}

}  // namespace

void Flicker::add(const AoFrame& earlier, const AoFrame& later) {
    const glm::dmat3 into_earlier = glm::transpose(earlier.camera.to_world());
    const glm::dmat3 turn = into_earlier * glm::dmat3(later.camera.to_world());
    const glm::dvec3 shift = into_earlier * (glm::dvec3(later.camera.eye) - glm::dvec3(earlier.camera.eye));
    const glm::dvec4 rays = later.camera.uv_to_view();
    const glm::dvec4 earlier_rays = earlier.camera.uv_to_view();
    const glm::dvec2 size = later.ao.size;
    const glm::dvec2 earlier_size = earlier.ao.size;

    for (int y = 0; y < later.ao.size.y; ++y) {
        for (int x = 0; x < later.ao.size.x; ++x) {
            const double depth = later.depth.at(x, y);
            if (depth <= 0.0) continue;
            const glm::dvec3 ray((x + 0.5) / size.x * rays.x + rays.z,
                                 (1.0 - (y + 0.5) / size.y) * rays.y + rays.w, -1.0);
            const glm::dvec3 then = turn * (depth * ray) + shift;
            const double depth_then = -then.z;
            if (depth_then <= 0.0) continue;

            const double across =
                (then.x / depth_then - earlier_rays.z) / earlier_rays.x * earlier_size.x - 0.5;
            const double down =
                (1.0 - (then.y / depth_then - earlier_rays.w) / earlier_rays.y) * earlier_size.y - 0.5;
            constexpr double kRounding = 1e-3;  // so that a still camera keeps the pixels at the edge
            if (std::min({across, down, earlier_size.x - 1.0 - across, earlier_size.y - 1.0 - down}) <
                -kRounding)
                continue;
            if (std::abs(read_bilinearly(earlier.depth, across, down) - depth_then) >
                kDepthAgreement * depth_then)
                continue;

            const double change = later.ao.at(x, y) - read_bilinearly(earlier.ao, across, down);
            squares_ += change * change;
            ++pixels_;
        }
    }
}

double Flicker::value() const {
    return std::sqrt(squares_ / static_cast<double>(std::max<std::size_t>(pixels_, 1)));
}

}  // namespace ssao
