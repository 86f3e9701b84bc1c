#include "study/host/test_scenes.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "study/host/shader_host.h"

namespace ssao {
namespace {

constexpr float kSquarePixels = 56.0F;  // from the middle to a side, where a tile begins

glm::vec4 plane_through(glm::vec3 point, glm::vec3 normal) {
    normal = glm::normalize(normal);
    return {normal, glm::dot(normal, point)};
}

}  // namespace

TestScene::Point TestScene::at(glm::vec2 pixel) const {
    const glm::vec2 size(camera.size);
    const glm::vec4 rays = camera.uv_to_view();
    const glm::vec3 ray(pixel / size * glm::vec2(rays) + glm::vec2(rays.z, rays.w), -1.0F);
    Point point;
    float depth = kTestDepth;
    for (int i = 0; i < 3; ++i) {
        const float facing = glm::dot(glm::vec3(planes[i]), ray);
        if (facing >= 0.0F || planes[i].w / facing >= depth) continue;
        depth = planes[i].w / facing;
        point = {ray * depth, planes[i], i};
    }
    for (int i = 0; i < 3; ++i)
        if (i != point.plane && planes[i].w != 0.0F)
            point.clearance =
                std::min(point.clearance, glm::dot(glm::vec3(planes[i]), point.position) - planes[i].w);
    const glm::vec2 to_border = glm::min(pixel, size - pixel);
    point.is_fair = -glm::dot(point.normal, glm::normalize(ray)) > 0.4F &&
                    std::min(to_border.x, to_border.y) > 0.8F * kTestRadius * size.y / (rays.y * depth);
    return point;
}

TestScene plane_scene(glm::vec3 normal) { return {.planes = {plane_through({0.0F, 0.0F, -2.5F}, normal)}}; }

TestScene corner_scene() {
    const glm::vec3 crease(0.1F, 0.0F, -3.2F);
    return {.planes = {plane_through(crease, {0.65F, 0.35F, 0.68F}),
                       plane_through(crease, {-0.72F, 0.0F, 0.68F})}};
}

TestScene turned(TestScene scene) {
    scene.camera.eye = {3.0F, 2.0F, -1.0F};
    scene.camera.target = scene.camera.eye + glm::vec3(-0.7F, -0.5F, 0.5F);
    return scene;
}

TestScene pit_scene() {
    const glm::vec3 bottom(0.0F, 0.0F, -4.0F);
    return {.planes = {plane_through(bottom, {0.0F, 1.0F, 0.3F}), plane_through(bottom, {0.87F, -0.5F, 0.3F}),
                       plane_through(bottom, {-0.87F, -0.5F, 0.3F})}};
}

TestScene halo_scene() {
    // A long lens keeps the radius many pixels wide on the wall.
    TestScene scene{.planes = {plane_through({0.0F, 0.0F, -8.5F}, {0.0F, 0.0F, 1.0F})}};
    scene.camera.fov = 20.0F;
    constexpr float kDepth = 2.5F;
    scene.square = {
        kSquarePixels / static_cast<float>(scene.camera.size.y) * scene.camera.uv_to_view().y * kDepth,
        kDepth};
    return scene;
}

TestScene still_life_scene() {
    const glm::vec3 corner(-0.3F, 0.35F, -3.6F);
    const glm::vec3 up = glm::normalize(glm::vec3(0.0F, 0.85F, 0.53F));
    const glm::vec3 out = glm::cross(glm::vec3(1.0F, 0.0F, 0.0F), up);
    const glm::vec3 left = 0.6F * out - glm::vec3(0.8F, 0.0F, 0.0F);
    const glm::vec3 right = 0.8F * out + glm::vec3(0.6F, 0.0F, 0.0F);
    const auto ball = [&](float to_left, float to_right, float radius) {
        return glm::vec4(corner + to_left * left + to_right * right + radius * up, radius);
    };
    return turned(
        {.planes = {plane_through(corner, up), plane_through(corner, left), plane_through(corner, right)},
         .spheres = {ball(0.45F, 0.45F, 0.45F), ball(0.3F, 1.2F, 0.3F),
                     glm::vec4(-0.3F, -0.12F, -1.0F, 0.1F)}});
}

GBuffer TestStage::surfaces(const TestScene& scene) {
    const glm::ivec2 size = scene.camera.size;
    if (drawn_ != scene) {
        gl::Program& program = set_camera(programs_.use(), scene.camera)
                                   .set("planes", std::span<const glm::vec4>(scene.planes))
                                   .set("spheres", std::span<const glm::vec4>(scene.spheres))
                                   .set("square", scene.square)
                                   .set("farthest", kTestDepth);
        screen_.draw(program, {.colors = {&positions_.fit({"test positions", size, gl::Format::RGBA32F}),
                                          &normals_.fit({"test normals", size, gl::Format::RGBA32F}),
                                          &depth_.fit({"test depth", size, gl::Format::R32F})}});
        drawn_ = scene;
    }
    return {scene.camera, &positions_, &normals_, &albedo_, &depth_};
}

TileMeans::TileMeans(const TestScene& scene, const GreyImage& packed, int stride) {
    for (int y = 0; y < packed.size.y; y += kTrialTile)
        for (int x = 0; x < packed.size.x; x += kTrialTile) {
            const glm::vec2 pixel(glm::ivec2(x, y) / kTrialTile * stride + kTrialTile / 2);
            Tile tile{pixel, 0.0F, scene.at(pixel)};
            for (int i = 0; i < kTrialTile * kTrialTile; ++i) {
                const float value = packed.at(x + i % kTrialTile, y + i / kTrialTile);
                has_run_out = has_run_out || value == kRanOut;
                is_finite = is_finite && (std::isfinite(value) ||
                                          tile.point.position.z < -0.5F * kTestDepth || tile.point.plane < 0);
                if (!std::isfinite(value)) continue;
                lowest = std::min(lowest, value);
                highest = std::max(highest, value);
                tile.ao += std::clamp(value, 0.0F, 1.0F) / (kTrialTile * kTrialTile);
            }
            tiles.push_back(tile);
        }
}

float TileMeans::mean(const std::function<bool(const Tile&)>& counts) const {
    glm::vec2 sum(0.0F);
    for (const Tile& tile : tiles)
        if (tile.point.is_fair && counts(tile)) sum += glm::vec2(tile.ao, 1.0F);
    return sum.y > 0.0F ? sum.x / sum.y : 1.0F;
}

float TileMeans::open() const {
    return mean([](const Tile& tile) { return tile.point.clearance > 1.1F * kTestRadius; });
}

float TileMeans::ring(float from, float to) const {
    return mean([&](const Tile& tile) {
        const glm::vec2 offset = glm::abs(tile.pixel - 0.5F * glm::vec2(TestScene().camera.size));
        const float outward = std::max(offset.x, offset.y) - kSquarePixels;
        return outward > from && outward < to;
    });
}

float TileMeans::crease(int plane) const {
    return mean([&](const Tile& tile) {
        return tile.point.clearance < 0.2F * kTestRadius && (plane < 0 || tile.point.plane == plane);
    });
}

}  // namespace ssao
