#include "scene/staging/interior.h"

#include "base/random.h"
#include "scene/builtin/furnishings.h"
#include "scene/made_scenes.h"
#include "scene/staging/probe_grid.h"

namespace ssao::test {
namespace {

using builtin::about_x;
using builtin::about_y;
using builtin::at;
using builtin::Mesh;

/// Throws, and so fails the test, for a lone model.
Interior interior_of(const Scene& scene, glm::vec3 up = {0.0F, 1.0F, 0.0F}) {
    const std::optional<Interior> interior = find_interior(scene, up);
    if (!interior) throw std::runtime_error("taken for a lone model");
    return *interior;
}

bool is_lone(const Mesh& mesh) { return !find_interior(scene_of(mesh), {0.0F, 1.0F, 0.0F}); }

Mesh without_faces_toward(Mesh mesh, glm::vec3 normal) {
    std::erase_if(mesh.indices,
                  [&](std::uint32_t i) { return glm::dot(mesh.vertices[i].normal, normal) > 0.9F; });
    return mesh;
}

/// Has thick walls and no lid.
Mesh open_box(float width, float height, float depth) {
    return builtin::moulded_block(width, depth,
                                  {{0.2F, -0.2F}, {0.2F, height}, {0.0F, height}, {0.0F, 0.0F}});
}

TEST(ProbeGrid, MeasuresTheDistanceAndSideOfTheNearestSurface) {
    Mesh mesh = bare_room(40.0F, 40.0F, 40.0F);
    mesh.add(builtin::box(10.0F, 10.0F, 10.0F), at(0.0F, 5.0F, 0.0F));
    // Cells of size 1.
    const ProbeGrid grid(scene_of(mesh), glm::mat3(1.0F), {{-24.5F, -4.5F, -24.5F}, {24.5F, 44.5F, 24.5F}});

    const glm::ivec3 above(24, 30, 24);
    const glm::vec3 place = grid.to_world(above);
    EXPECT_NEAR(grid.sight(above, 1, -1).distance, place.y - 15.0F, 1e-3F);
    EXPECT_NEAR(grid.sight(above, 0, 1).distance, 20.0F - place.x, 1e-3F);
    EXPECT_NEAR(grid.sight(above, 2, -1).distance, 20.0F + place.z, 1e-3F);
    EXPECT_FLOAT_EQ(grid.sight(above, 1, -1).facing, 1.0F);
    EXPECT_FLOAT_EQ(grid.sight({24, 14, 24}, 0, 1).facing, -1.0F) << "inside the box";
    EXPECT_TRUE(std::isinf(grid.sight({1, 30, 24}, 0, -1).distance)) << "outside the room";
}

TEST(Interior, AHallOpensAtOneEndLookingDownItsNave) {
    const Viewpoint view = interior_of(scene_of(pillared_hall())).viewpoint;
    EXPECT_TRUE(is_near({view.eye.x, view.eye.y, 0.0F}, {0.0F, 1.5F, 0.0F}, 0.4F));
    EXPECT_NEAR(view.eye.z, -12.0F, 2.0F);
    EXPECT_GT(gaze_of(view).z, 0.98F) << "towards the ornament";
}

TEST(Interior, FollowsAHallThatIsTurnedAndMoved) {
    const Viewpoint plain = interior_of(scene_of(pillared_hall())).viewpoint;
    Random random(2);
    for (int i = 0; i < 8; ++i) {
        const glm::mat4 placement =
            at(100.0F, -40.0F, 7.0F) * about_y(random.uniform(0.0F, builtin::kFullTurn));
        const Viewpoint view = interior_of(scene_of(pillared_hall(), placement)).viewpoint;
        EXPECT_TRUE(is_near(view.eye, placement * glm::vec4(plain.eye, 1.0F), 1.0F));
        EXPECT_TRUE(is_near(gaze_of(view), placement * glm::vec4(gaze_of(plain), 0.0F), 0.04F));
    }
}

TEST(Interior, HonoursZUp) {
    const glm::mat4 tipped = about_x(builtin::kQuarterTurn);
    const Viewpoint plain = interior_of(scene_of(pillared_hall())).viewpoint;
    const Viewpoint view = interior_of(scene_of(pillared_hall(), tipped), {0.0F, 0.0F, 1.0F}).viewpoint;
    EXPECT_TRUE(is_near(view.eye, tipped * glm::vec4(plain.eye, 1.0F), 0.01F));
    EXPECT_TRUE(is_near(view.target, tipped * glm::vec4(plain.target, 1.0F), 0.01F));
}

TEST(Interior, LivingRoomsOpenAtAPersonsHeight) {
    Random random(3);
    for (int i = 0; i < 8; ++i) {
        const float width = random.uniform(3.5F, 12.0F);
        const float depth = random.uniform(3.5F, 12.0F);
        Mesh room = bare_room(width, 2.8F, depth);
        room.add(builtin::box(1.5F, 0.8F, 1.0F), at(0.5F, 0.0F, -0.5F));
        const Viewpoint view = interior_of(scene_of(room)).viewpoint;
        EXPECT_TRUE(
            contains({{-width / 2.0F, 1.1F, -depth / 2.0F}, {width / 2.0F, 1.8F, depth / 2.0F}}, view.eye))
            << width << " by " << depth << ", eye at " << view.eye.y;
    }
}

TEST(Interior, AvoidsAWallDownTheMiddle) {
    Mesh room = bare_room(8.0F, 3.0F, 20.0F);
    room.add(builtin::box(1.0F, 3.0F, 18.0F));
    EXPECT_NEAR(std::abs(interior_of(scene_of(room)).viewpoint.eye.x), 2.25F, 0.4F);
}

TEST(Interior, StandsInTheFurnishedHallAndNotInTheVoidAroundIt) {
    Mesh shells = pillared_hall();
    shells.add(builtin::box(9.0F, 10.0F, 31.0F), at(0.0F, -0.5F, 0.0F));
    shells.add(bare_room(17.0F, 12.0F, 39.0F), at(0.0F, -0.5F, 0.0F));
    EXPECT_TRUE(
        contains({{-1.0F, 0.5F, -15.0F}, {1.0F, 3.0F, 0.0F}}, interior_of(scene_of(shells)).viewpoint.eye));
}

TEST(Interior, ACourtyardNeedsNoRoof) {
    Mesh court = open_box(20.0F, 8.0F, 9.0F);
    EXPECT_TRUE(is_lone(court)) << "empty, it is as likely a crate";
    for (const float x : {-7.0F, -2.0F, 2.0F, 7.0F})
        for (const float z : {-3.0F, 3.0F}) court.add(builtin::rod(0.3F, 5.0F, 12), at(x, 0.0F, z));
    const Viewpoint view = interior_of(scene_of(court)).viewpoint;
    EXPECT_TRUE(contains({{-10.0F, 0.5F, -1.0F}, {10.0F, 4.0F, 1.0F}}, view.eye));
    EXPECT_GT(std::abs(gaze_of(view).x), 0.98F);
}

TEST(Interior, ABoxWithAMissingWallIsSeenThroughIt) {
    for (const glm::vec3 inward : {glm::vec3(1, 0, 0), {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}}) {
        const Viewpoint view =
            interior_of(scene_of(without_faces_toward(bare_room(2.0F, 2.0F, 2.0F), inward))).viewpoint;
        EXPECT_TRUE(is_near(gaze_of(view), inward, 1e-3F));
        EXPECT_TRUE(is_near(view.eye, glm::vec3(0.0F, 1.0F, 0.0F) - 2.7F * inward, 0.2F));
    }
}

TEST(Interior, NormalsOutweighAMirroredWinding) {
    Mesh mirrored = pillared_hall();
    for (Vertex& vertex : mirrored.vertices) {
        vertex.position.x *= -1.0F;
        vertex.normal.x *= -1.0F;
    }
    EXPECT_FALSE(is_lone(mirrored));
}

TEST(Interior, SolidsAreLoneModels) {
    EXPECT_TRUE(is_lone(builtin::sphere(1.0F, 32)));
    EXPECT_TRUE(is_lone(builtin::box(2.0F, 2.0F, 2.0F)));
    EXPECT_TRUE(is_lone(builtin::box(8.0F, 3.0F, 20.0F)));
    EXPECT_TRUE(is_lone(builtin::torus(1.0F, 0.6F, 32, 16)));
}

TEST(Interior, VesselsAreLoneModels) {
    const auto hollow = [](float foot, float belly, float mouth, float height) {
        return builtin::lathe({{foot, 0.0F},
                               {belly, height / 2.0F},
                               {mouth, height},
                               {mouth - 0.05F, height},
                               {belly - 0.05F, height / 2.0F},
                               {foot - 0.05F, 0.05F}},
                              32);
    };
    EXPECT_TRUE(is_lone(builtin::amphora()));
    EXPECT_TRUE(is_lone(hollow(0.7F, 1.0F, 0.2F, 3.0F))) << "vase";
    EXPECT_TRUE(is_lone(hollow(1.0F, 1.0F, 1.0F, 2.2F))) << "mug";
    EXPECT_TRUE(is_lone(hollow(1.0F, 1.0F, 1.0F, 0.8F))) << "pan";
    EXPECT_TRUE(is_lone(hollow(0.8F, 1.0F, 0.5F, 1.2F))) << "pot";
    EXPECT_TRUE(is_lone(open_box(4.0F, 4.0F, 4.0F))) << "crate";
    EXPECT_TRUE(is_lone(open_box(10.0F, 0.6F, 7.0F))) << "tray";
}

TEST(Interior, AHollowIsNoBuildingButCanBeEntered) {
    Mesh machine = bare_room(3.8F, 1.8F, 1.8F);
    machine.add(builtin::box(4.0F, 2.0F, 2.0F), at(0.0F, -0.1F, 0.0F));
    EXPECT_TRUE(is_lone(machine));
    for (int i = 0; i < 40; ++i)
        machine.add(builtin::box(0.05F, 0.3F, 0.3F), at(0.09F * static_cast<float>(i - 20), 1.9F, 0.0F));
    EXPECT_TRUE(is_lone(machine)) << "with fins on top";

    for (const Mesh& mesh : {machine, builtin::box(4.0F, 2.0F, 2.0F)}) {
        const glm::vec3 eye = make_stage(scene_of(mesh), {.inside = true})->inside.value_or(Viewpoint{}).eye;
        EXPECT_TRUE(is_near(eye, {0.0F, 0.9F, 0.0F}, 1.9F));
        EXPECT_GT(eye.y, 0.1F);
    }
}

TEST(Interior, TheSubjectIsFramedAndNotItsGround) {
    for (const float slab : {0.001F, 2.0F}) {
        Mesh mesh;
        mesh.add(builtin::box(200.0F, slab, 200.0F), at(0.0F, -slab, 0.0F));
        mesh.add(builtin::box(1.0F, 2.0F, 1.0F), at(30.0F, 0.0F, 0.0F));
        const StagePointer stage = make_stage(scene_of(mesh), {.floor = true});
        EXPECT_TRUE(is_near(stage->model_bounds.min, {29.5F, 0.0F, -0.5F}, 1e-3F));
        EXPECT_TRUE(is_near(stage->model_bounds.max, {30.5F, 2.0F, 0.5F}, 1e-3F));
        EXPECT_FALSE(stage->floor_level) << "it has a ground of its own";

        mesh.add(builtin::box(1.0F, 2.0F, 1.0F), at(-90.0F, 0.0F, 90.0F));
        EXPECT_NEAR(make_stage(scene_of(mesh))->model_bounds.extent().x, 200.0F, 1e-3F)
            << "a board with pieces";
    }
}

TEST(Interior, ThingsOnOpenGroundAreLoneModels) {
    Mesh town = builtin::box(30.0F, 0.1F, 30.0F);
    for (const float x : {-8.0F, 0.0F, 8.0F})
        for (const float z : {-8.0F, 0.0F, 8.0F}) town.add(builtin::box(5.0F, 6.0F, 5.0F), at(x, 0.1F, z));
    EXPECT_TRUE(is_lone(town));
}

}  // namespace
}  // namespace ssao::test
