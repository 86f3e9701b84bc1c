#include "study/motion/camera_move.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/trigonometric.hpp>
#include <numbers>

#include "scene/bounds.h"

namespace ssao {
namespace {

constexpr int kStepsBetweenStops = 256;

/// A pose as numbers that can each be interpolated alone: the pivot's x, y and z, then the four below.
using Coordinates = std::array<double, 7>;
constexpr std::size_t kYaw = 3, kPitch = 4, kLogDistance = 5, kFov = 6;

/// `axes` has up in its second column. The yaw is within half a turn of `last_yaw`.
Coordinates coordinates_of(const Pose& pose, const glm::dmat3& axes, Pivot pivot, double last_yaw) {
    const glm::dvec3 place = pivot == Pivot::Eye ? pose.eye : pose.target;
    const glm::dvec3 sight = (pose.target - pose.eye) * axes;
    // Straight up or down, a camera has the roll that Camera::view() gives it.
    const bool is_upright = sight.x == 0.0 && sight.z == 0.0;
    const double yaw = is_upright ? (sight.y < 0.0 ? std::numbers::pi : 0.0) : std::atan2(sight.x, sight.z);
    return {place.x,
            place.y,
            place.z,
            last_yaw + std::remainder(yaw - last_yaw, 2.0 * std::numbers::pi),
            std::atan2(sight.y, std::hypot(sight.x, sight.z)),
            std::log(glm::length(sight)),
            pose.fov};
}

Pose pose_from(const Coordinates& at, const glm::dmat3& axes, Pivot pivot) {
    const glm::dvec3 place(at[0], at[1], at[2]);
    const double level = std::cos(at[kPitch]);
    const glm::dvec3 direction(level * std::sin(at[kYaw]), std::sin(at[kPitch]), level * std::cos(at[kYaw]));
    const glm::dvec3 sight = std::exp(at[kLogDistance]) * (axes * direction);
    return pivot == Pivot::Eye ? Pose{place, place + sight, at[kFov]} : Pose{place - sight, place, at[kFov]};
}

/// The cubic from values[1] to values[2]. Its slopes are harmonic means (Fritsch and Butland, 1984), so it
/// never swings past a stop, which might be into a wall.
double monotone_cubic(const std::array<double, 4>& values, double t) {
    const auto slope = [](double in, double out) {
        return in * out > 0.0 ? 2.0 * in * out / (in + out) : 0.0;
    };
    const double rise = values[2] - values[1];
    const double leaving = slope(values[1] - values[0], rise);
    const double arriving = slope(rise, values[3] - values[2]);
    return values[1] + t * rise + t * (1.0 - t) * ((1.0 - t) * (leaving - rise) - t * (arriving - rise));
}

/// How much the picture changes, as a length. A turn or a zoom counts as it moves things `reach` away.
double stride_between(const Pose& from, const Pose& to, double reach) {
    const double turn =
        glm::distance(glm::normalize(from.target - from.eye), glm::normalize(to.target - to.eye));
    return glm::length(
        glm::dvec3(glm::distance(from.eye, to.eye), reach * turn, reach * glm::radians(to.fov - from.fov)));
}

std::vector<Pose> evenly_spaced(const std::vector<Pose>& path, double reach) {
    std::vector<double> gone{0.0};
    for (std::size_t i = 1; i < path.size(); ++i)
        gone.push_back(gone.back() + std::max(stride_between(path[i - 1], path[i], reach), 1e-12 * reach));

    std::vector<Pose> even = path;
    std::size_t next = 1;
    for (std::size_t i = 1; i + 1 < path.size(); ++i) {
        const double wanted = gone.back() * static_cast<double>(i) / static_cast<double>(path.size() - 1);
        while (gone[next] < wanted) ++next;
        even[i] = pose_between(path[next - 1], path[next],
                               (wanted - gone[next - 1]) / (gone[next] - gone[next - 1]));
    }
    return even;
}

}  // namespace

std::vector<Pose> flight_through(std::span<const Pose> stops, glm::dvec3 up, Pivot pivot) {
    const glm::dmat3 axes(upright_axes(up));
    std::vector<Coordinates> knots;
    double reach = 0.0;
    for (const Pose& stop : stops) {
        knots.push_back(coordinates_of(stop, axes, pivot, knots.empty() ? 0.0 : knots.back()[kYaw]));
        reach += glm::distance(stop.eye, stop.target) / static_cast<double>(stops.size());
    }

    std::vector<Pose> path;
    for (std::size_t leg = 0; leg + 1 < knots.size(); ++leg) {
        path.push_back(stops[leg]);
        for (int step = 1; step < kStepsBetweenStops; ++step) {
            Coordinates at{};
            for (std::size_t i = 0; i < at.size(); ++i) {
                const double from = knots[leg][i];
                const double to = knots[leg + 1][i];
                // Beyond its ends the path goes straight on.
                const double before = leg > 0 ? knots[leg - 1][i] : 2.0 * from - to;
                const double after = leg + 2 < knots.size() ? knots[leg + 2][i] : 2.0 * to - from;
                at[i] =
                    monotone_cubic({before, from, to, after}, static_cast<double>(step) / kStepsBetweenStops);
            }
            path.push_back(pose_from(at, axes, pivot));
        }
    }
    path.push_back(stops.back());
    return evenly_spaced(path, reach);
}

}  // namespace ssao
