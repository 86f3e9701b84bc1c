#include "study/motion/camera_move.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <glm/geometric.hpp>

#include "base/random.h"

namespace ssao {
namespace {

constexpr glm::dvec3 kYUp{0.0, 1.0, 0.0};

TEST(CameraMove, ALineEndsOnItsLastFrameAndALoopOneStepShort) {
    const Pose from{{0, 0, 8}, {0.1, 0, 0}, 60};
    const Pose to{{4, 0, 8}, {0.1, 8, 0}, 60};
    const CameraMove line{MoveKind::Line, {from, to}};
    EXPECT_EQ(line.at_frame(0, 5), from);
    EXPECT_EQ(line.at_frame(1, 5), (Pose{{1, 0, 8}, {0.1, 2, 0}, 60}));
    EXPECT_EQ(line.at_frame(4, 5), to);
    EXPECT_EQ(line.at_frame(0, 1), from);

    const CameraMove loop{MoveKind::Loop, {from, to, from}};
    EXPECT_EQ(loop.at_frame(2, 4), to);
    EXPECT_EQ(loop.at_frame(3, 4).eye, glm::dvec3(2, 0, 8));
}

TEST(BookmarkFlight, KeepsAnEvenSpeedOverLegsOfAnyLength) {
    const auto at = [](double x) { return Pose{{x, 1, 0}, {x, 1, -5}, 60}; };
    const std::vector stops{at(0), at(1), at(10)};
    const CameraMove move{MoveKind::Bookmarks, flight_through(stops, kYUp, Pivot::Eye)};
    for (int frame = 0; frame <= 20; ++frame) EXPECT_NEAR(move.at_frame(frame, 21).eye.x, 0.5 * frame, 1e-6);
}

TEST(BookmarkFlight, GoesRoundAModelAndNotThroughIt) {
    const std::vector<Pose> stops{{{0, 0, 5}, {0, 0, 0}, 40}, {{0, 0, -5}, {0, 0, 0}, 40}};
    for (const Pose& pose : flight_through(stops, kYUp, Pivot::Target)) {
        EXPECT_NEAR(glm::length(pose.eye), 5.0, 1e-3);
        EXPECT_NEAR(pose.eye.y, 0.0, 1e-9);
    }
}

TEST(BookmarkFlight, TurnsOnTheSpotTheShortWay) {
    const std::vector<Pose> stops{{{0, 0, 0}, {1, 0, -3}, 60}, {{0, 0, 0}, {-1, 0, -3}, 60}};
    for (const Pose& pose : flight_through(stops, kYUp, Pivot::Eye)) {
        EXPECT_EQ(pose.eye, glm::dvec3(0.0));
        EXPECT_LE(pose.target.z, -3.0 + 1e-9);
    }
}

RC_GTEST_PROP(BookmarkFlight, PassesEveryStopAndStaysWithinThem, (std::uint32_t seed, bool is_z_up)) {
    Random random(seed);
    const auto point = [&] { return glm::dvec3{random.uniform(), random.uniform(), random.uniform()}; };
    std::vector<Pose> stops(*rc::gen::inRange(2, 6));
    for (Pose& stop : stops)
        stop = {point(), point() + glm::dvec3(1.5, 0, 0), 30.0 + 40.0 * random.uniform()};

    const std::vector<Pose> path = flight_through(stops, is_z_up ? glm::dvec3(0, 0, 1) : kYUp, Pivot::Eye);
    RC_ASSERT(path.front() == stops.front() && path.back() == stops.back());
    glm::dvec3 low(1.0);
    glm::dvec3 high(0.0);
    for (const Pose& stop : stops) {
        double nearest = 1.0;
        for (const Pose& pose : path)
            nearest = std::min(nearest,
                               glm::distance(pose.eye, stop.eye) + glm::distance(pose.target, stop.target));
        RC_ASSERT(nearest < 0.03);
        low = glm::min(low, stop.eye);
        high = glm::max(high, stop.eye);
    }
    double farthest_out = 0.0;
    for (const Pose& pose : path)
        farthest_out = std::max(farthest_out, glm::distance(pose.eye, glm::clamp(pose.eye, low, high)));
    RC_ASSERT(farthest_out < 1e-9);
}

}  // namespace
}  // namespace ssao
