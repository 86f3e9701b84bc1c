#include "scene/staging/solids.h"

#include <algorithm>

#include "base/random.h"
#include "scene/made_scenes.h"
#include "support/quads.h"

namespace ssao::test {
namespace {

std::vector<Quad> both(std::vector<Quad> first, const std::vector<Quad>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// For each quad, # if it is part of a solid.
std::string solid_quads(const std::vector<Quad>& quads, float scale = 1.0F) {
    const Solids solids = find_solids(scene_of_quads(quads, scale));
    std::string marks;
    for (std::size_t i = 0; i < quads.size(); ++i)
        marks += solids.of_triangle.at(2 * i) == Solids::kNone ? '.' : '#';
    return marks;
}

TEST(Solids, ACubeIsOneAcrossItsSeamsAndMaterials) {
    const Solids solids = find_solids(scene_of_quads(cube_at({5, 6, 7})));
    ASSERT_EQ(solids.bounds.size(), 1U);
    EXPECT_EQ(solids.bounds[0].min, glm::vec3(4, 5, 6));
    EXPECT_EQ(solids.bounds[0].max, glm::vec3(6, 7, 8));
    EXPECT_EQ(solids.of_triangle, std::vector(12, 0U));
    for (const float scale : {1e-18F, 1e18F}) EXPECT_EQ(solid_quads(cube_at({5, 6, 7}), scale), "######");
}

TEST(Solids, WhatCouldShowItsBackIsNot) {
    EXPECT_EQ(solid_quads(cube_at({5, 6, 7}, true)), "......");
    for (const Material& hole : {Material{.is_clear = true}, Material{.is_one_sided = true},
                                 Material{.mask = texture_of({1, 1}, 1, {0})}}) {
        std::vector<Quad> cube = cube_at({5, 6, 7});
        cube[2].material = hole;
        EXPECT_EQ(solid_quads(cube), "......");
    }
    EXPECT_TRUE(find_solids({}).of_triangle.empty());
}

TEST(Solids, ThoseThatTouchAreJudgedApart) {
    for (const glm::vec3 corner_or_edge : {glm::vec3(7, 7, 7), glm::vec3(7, 7, 5)}) {
        EXPECT_EQ(solid_quads(both(cube_at({5, 5, 5}), cube_at(corner_or_edge))), "############");
        EXPECT_EQ(solid_quads(both(cube_at({5, 5, 5}), cube_at(corner_or_edge, true))), "######......");
    }
    const Quad fin{{7, 6, 5}, {1, 0, 0}, {0, 0, 1}};
    EXPECT_EQ(solid_quads(both(cube_at({5, 5, 5}), {fin})), "######.");
}

TEST(Solids, ATriangleWithNoAreaOpensNothing) {
    Scene scene = scene_of_quads(cube_at({5, 5, 5}));
    scene.parts.push_back({.indices = {0, 0, 1}});
    const Solids solids = find_solids(scene);
    EXPECT_EQ(std::count(solids.of_triangle.begin(), solids.of_triangle.end(), 0U), 12);
    EXPECT_EQ(solids.of_triangle.back(), Solids::kNone);
}

TEST(Solids, LosingOrTurningAnyTriangleOpensOnlyItsOwnSurface) {
    Random random(3);
    for (int i = 0; i < 24; ++i) {
        std::vector<Quad> quads;
        for (const float x : {5.0F, 10.0F, 15.0F}) quads = both(quads, cube_at({x, 5, 5}));
        Scene scene = scene_of_quads(quads);
        const auto broken = static_cast<std::size_t>(random.uniform(0.0F, 17.9F));
        std::vector<std::uint32_t>& indices = scene.parts[broken].indices;
        indices = i % 2 == 0
                      ? std::vector{indices[0], indices[2], indices[1], indices[3], indices[4], indices[5]}
                      : std::vector{indices[0], indices[0], indices[0], indices[3], indices[4], indices[5]};
        const Solids solids = find_solids(scene);
        for (std::size_t triangle = 0; triangle < 36; ++triangle)
            EXPECT_EQ(solids.of_triangle[triangle] == Solids::kNone, triangle / 12 == broken / 6);
    }
}

}  // namespace
}  // namespace ssao::test
