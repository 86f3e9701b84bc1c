#include "viewer/tools/motion/player.h"

#include <glm/geometric.hpp>

#include "viewer/real_window.h"

namespace ssao::viewer {
namespace {

class Playing : public CornerDocument {
protected:
    Playing() {
        player_.film = {.frames = 8, .frames_per_second = 4.0};
        player_.start(setup());
    }
    double distance_from_frame(int frame) {
        return glm::distance(draft().camera.eye.value(), plan_move(setup()).at_frame(frame, 8).eye);
    }
    Player player_;
};

TEST_F(Playing, KeepsTimeOnAFastRendererAndSkipsNoFrameOnASlowOne) {
    for (int picture = 0; picture < 10; ++picture) player_.advance(draft(), 0.05);
    EXPECT_LT(distance_from_frame(2), 1e-9);
    player_.advance(draft(), 60.0);
    EXPECT_LT(distance_from_frame(3), 1e-9);
    for (int picture = 0; picture < 6; ++picture) player_.advance(draft(), 1.0);
    EXPECT_LT(distance_from_frame(1), 1e-9);
    EXPECT_GT(distance_from_frame(0), 0.01);
}

TEST_F(Playing, StoppingPutsTheCameraBack) {
    const CameraSettings before = draft().camera;
    player_.advance(draft(), 1.0);
    document_.commit().finish();
    EXPECT_NE(draft().camera, before);
    EXPECT_EQ(player_.at_start(setup()).settings.camera, before);
    player_.stop(draft());
    EXPECT_EQ(draft().camera, before);
}

TEST_F(Playing, GivesWayToAHandThatMovesTheCamera) {
    player_.advance(draft(), 1.0);
    draft().camera.eye = {1.0, 2.0, 3.0};
    player_.advance(draft(), 1.0);
    EXPECT_EQ(player_.move(), nullptr);
    EXPECT_EQ(draft().camera.eye, glm::dvec3(1, 2, 3));
}

TEST_F(RealWindow, PlaysAMoveAndPutsTheCameraBack) {
    const CameraSettings before = saved_settings().camera;
    send("key v");
    EXPECT_TRUE(eventually([&] { return saved_settings().camera != before; }));
    send("key v");
    EXPECT_EQ(saved_settings().camera, before);
}

}  // namespace
}  // namespace ssao::viewer
