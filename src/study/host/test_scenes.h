#pragma once

#include <array>
#include <functional>

#include "gl/screen.h"
#include "render/gbuffer.h"

// Small scenes whose AO is known, made for a radius of kTestRadius. All is in view space, and pixels count
// from the bottom left.
namespace ssao {

constexpr float kTestRadius = 0.5F;
constexpr float kTestDepth = 20.0F;  // nothing is farther

struct TestScene {
    std::array<glm::vec4, 3> planes{};  // as host/test_scene.frag has them
    std::array<glm::vec4, 3> spheres{};
    glm::vec2 square{0.0F};
    Camera camera{.size = {320, 240}};
    bool operator==(const TestScene&) const = default;

    /// What a pixel shows of the planes.
    struct Point {
        glm::vec3 position{0.0F};
        glm::vec3 normal{0.0F};
        int plane = -1;
        float clearance = kTestDepth;  // the distance to the nearest other plane
        /// False at a grazing angle, and where samples would leave the picture: there the best shaders darken
        /// too.
        bool is_fair = false;
    };
    Point at(glm::vec2 pixel) const;
};

/// A lone plane through the middle of the picture.
TestScene plane_scene(glm::vec3 normal);
/// Two planes that meet at about a right angle.
TestScene corner_scene();
/// The same picture from a camera that has moved and turned.
TestScene turned(TestScene scene);
/// Three planes that form a narrow pit, which is as dark as SSAO gets.
TestScene pit_scene();
/// A square, far in front of a wall.
TestScene halo_scene();
/// Balls in the corner of a room, and one near the camera. Most bugs show in it.
TestScene still_life_scene();

/// Draws their G-buffers.
class TestStage {
public:
    /// The textures last until another scene is asked for.
    GBuffer surfaces(const TestScene& scene);

private:
    gl::Programs programs_{gl::kScreenVertexShader, "host/test_scene.frag"};
    gl::Screen screen_;
    std::optional<TestScene> drawn_;
    gl::Texture positions_;
    gl::Texture normals_;
    gl::Texture depth_;
    gl::Texture albedo_ = gl::white_texture();
};

/// The AO of a scene, in tiles whose means are what a blur would give.
struct TileMeans {
    struct Tile {
        glm::vec2 pixel{0.0F};  // its middle
        float ao = 1.0F;        // the mean of its values, each clamped; one that is not finite counts as 0
        TestScene::Point point;
    };
    std::vector<Tile> tiles;
    float lowest = 1.0F;  // of the finite values
    float highest = 0.0F;
    bool is_finite = true;
    bool has_run_out = false;

    /// `packed` is what ShaderHost::draw_trial gives for that stride.
    TileMeans(const TestScene& scene, const GreyImage& packed, int stride);

    /// Of the tiles that `counts`, or 1 if there are none.
    float mean(const std::function<bool(const Tile&)>& counts) const;
    /// The mean where no other plane is in reach, and beside a crease, on one plane or on all.
    float open() const;
    float crease(int plane = -1) const;
    /// In halo_scene(), the mean between two distances from the square's edge, in pixels outward.
    float ring(float from, float to) const;
    /// There, how much darker the wall is beside the square, and the square at its own rim.
    float halo() const { return ring(30.0F, 100.0F) - ring(0.0F, 8.0F); }
    float rim() const { return ring(-100.0F, -40.0F) - ring(-8.0F, 0.0F); }
};

}  // namespace ssao
