#include "viewer/state/canvas.h"

#include "settings/files/settings_file.h"
#include "settings/presets.h"
#include "study/capture.h"
#include "viewer/corner.h"
#include "viewer/tools/compare/pinning.h"
#include "viewer/tools/inspect/inspector.h"
#include "viewer/tools/paint/brush.h"

namespace ssao::viewer {
namespace {

/// A whole shader, as a course has them, that gives this AO everywhere.
std::string whole_level_shader(std::string_view level) {
    return fmt::format("#version 330 core\nin vec2 uv;\nout float ao;\nvoid main() {{ ao = {}; }}\n", level);
}

class CanvasTest : public CornerDocument {
protected:
    bool draw(const Activity& activity = {}) {
        document_.commit().finish();
        return canvas_.draw(document_, activity);
    }
    bool draw_until_idle(const Activity& activity = {}) {
        return eventually([&] { return !draw(activity) && !canvas_.is_busy(); });
    }

    /// Shows the AO of a user's shader on both sides.
    void pin_shader(const std::string& name, const std::string& text) {
        choose_method(draft(), utf8(folder_.write(name, text)));
        draft().view = View::Ao;
        document_.commit().finish();
        choose_side_a(draft(), setup().method, SideA::Current);
        draw();
    }
    int grey_of_side(int side) const { return canvas_.strips().at(side).texture->read_picture().at(24, 8).g; }
};

TEST_F(CanvasTest, AStillPictureIsNotDrawnAgain) {
    EXPECT_TRUE(draw());
    EXPECT_FALSE(draw());
    EXPECT_FALSE(canvas_.is_busy());
}

TEST_F(CanvasTest, AoOffLeavesTheOtherPassesAlone) {
    draw();
    const Picture with_ao = canvas_.strips().at(0).texture->read_picture();
    EXPECT_TRUE(draw({.holds_ao_off = true}));
    EXPECT_NE(canvas_.strips().at(0).texture->read_picture(), with_ao);
    EXPECT_FALSE(canvas_.pane_b().renderer.draw(setup()));
    EXPECT_TRUE(draw());
    EXPECT_EQ(canvas_.strips().at(0).texture->read_picture(), with_ao);
}

TEST_F(CanvasTest, EachComparisonShowsWhatIsSaved) {
    draft().view = View::Ao;
    draft().size = {103, 300};  // too narrow for the legend, and odd
    draft().camera.target = glm::dvec3(0.5, 0.6, 0.0);
    draft().split = 0.3;
    Studio studio;
    for (const Comparison comparison :
         {Comparison::Split, Comparison::SideBySide, Comparison::Flip, Comparison::Difference}) {
        draft().comparison = comparison;
        draw();
        studio.adopt(setup());
        const Picture saved = capture(studio, setup()).finish();
        for (const Strip& strip : canvas_.strips()) {
            const Picture shown = strip.texture->read_picture();
            int differing = 0;
            for (int y = 150; y < 300; ++y)  // below the labels, and beside the line
                for (int x = strip.left + 1; x < strip.right; ++x)
                    differing += saved.at(x, y) != shown.at(x - static_cast<int>(strip.origin.x), y) ? 1 : 0;
            EXPECT_EQ(differing, 0) << static_cast<int>(comparison);
        }
    }
}

TEST_F(CanvasTest, TheReferenceWaitsForTheCameraAndEqualsTheStudios) {
    draft().view = View::Reference;
    draw({.moves_camera = true});
    EXPECT_EQ(canvas_.pane_b().setup.settings.view, View::Ao);
    EXPECT_EQ(canvas_.tracing(), 0.0);

    ASSERT_TRUE(draw_until_idle());
    EXPECT_EQ(canvas_.pane_b().setup.settings.view, View::Reference);
    EXPECT_EQ(*canvas_.pane_b().reference.traced().image, *Studio().reference(setup()).finish());
}

TEST_F(CanvasTest, AReferenceForAnOldCameraIsNeverShown) {
    draft().view = View::Reference;
    draft().reference_rays = 512;
    draw();
    draft().camera.eye = glm::dvec3(1.0, 1.0, 1.0);
    ASSERT_TRUE(draw_until_idle());
    EXPECT_EQ(*canvas_.pane_b().reference.traced().image, *Studio().reference(setup()).finish());
}

TEST_F(CanvasTest, ScoresFollowThePicture) {
    const auto expect_true_scores = [&] {
        ASSERT_TRUE(draw_until_idle({.reads_scores = true}));
        const Scores expected =
            score(canvas_.pane_b().renderer.read_ao(), *Studio().reference(setup()).finish());
        EXPECT_EQ(canvas_.scores().value_or(Scores()).rmse, expected.rmse);
        EXPECT_EQ(canvas_.scores().value_or(Scores()).ssim, expected.ssim);
    };
    expect_true_scores();
    draft().occlusion.power = 8.0;
    expect_true_scores();
}

TEST_F(CanvasTest, AccumulationStopsOnceItHasConverged) {
    draft().occlusion.accumulate = 3;
    int frames = 0;
    while (frames < 10 && draw()) ++frames;
    EXPECT_EQ(frames, 3);
}

TEST_F(CanvasTest, TimingNeverShowsAnAccumulationStartingAgain) {
    draft().occlusion.accumulate = 4;
    for (const bool is_dragged : {false, true}) {
        ++draft().occlusion.seed;
        const Activity dragging{.drags_control = is_dragged, .reads_times = true};
        for (int frame = 0; frame < 4; ++frame) draw(dragging);
        for (int frame = 0; frame < 4; ++frame) {
            EXPECT_TRUE(canvas_.pane_b().renderer.converged());
            draw({.reads_times = true});
        }
        EXPECT_TRUE(canvas_.times().are_current());
    }
}

TEST_F(CanvasTest, AStillPictureRefinesToTheSavedOneAndThenRests) {
    draft().camera.eye = glm::dvec3(0.7, 1.0, 2.0);
    draw();
    const auto shown = [&] { return canvas_.strips().at(0).texture->read_picture(); };
    const Picture one_frame = shown();
    int frames = 0;
    while (frames < 20 && draw({.refines = true})) ++frames;
    EXPECT_EQ(frames, setup().antialias());

    Studio studio;
    EXPECT_TRUE(shown() == capture(studio, setup()).finish());
    EXPECT_FALSE(shown() == one_frame);
    EXPECT_FALSE(draw()) << "it stays refined while the pointer moves";
    EXPECT_TRUE(draw({.refines = true, .reads_pixels = true}));
    EXPECT_TRUE(shown() == one_frame);
}

TEST(PictureZoom, KeepsThePointUnderThePointerAndNeverLeavesThePicture) {
    const Rect area{{300, 0}, {401, 300}};
    const auto strip_of = [&](PictureZoom zoom) { return lay_out_strips({}, area, zoom).at(0); };
    PictureZoom zoom;
    EXPECT_EQ(strip_of(zoom).origin, glm::vec2(300, 0));
    for (int step = 0; step < 9; ++step) {
        zoom.step(1, {650, 40}, area, area.size);
        EXPECT_LT(glm::distance(strip_of(zoom).to_picture({650, 40}), glm::vec2(350, 40)), 0.6F);
    }
    EXPECT_EQ(zoom.factor, PictureZoom::kMost);
    zoom.pan({1e6F, -1e6F}, area, area.size);
    EXPECT_LT(glm::distance(strip_of(zoom).to_picture({300, 300}), glm::vec2(0, 300)), 0.01F);
}

TEST_F(CanvasTest, AnInspectionOutlastsTheCameraButFollowsTheSettings) {
    Inspector inspector;
    draw();
    inspector.pick(canvas_, {24.0F, 20.0F});
    ASSERT_NE(inspector.picked(), nullptr);
    const glm::vec3 first_sample = inspector.picked()->inspection.samples.at(0).position;

    draft().camera.eye = glm::dvec3(0.5, 1.0, 2.0);
    draw();
    inspector.follow_settings(canvas_);
    EXPECT_EQ(inspector.picked()->inspection.samples.at(0).position, first_sample);

    draft().occlusion.kernel_size = 8;
    draw();
    inspector.follow_settings(canvas_);
    ASSERT_NE(inspector.picked(), nullptr);
    EXPECT_EQ(inspector.picked()->inspection.samples.size(), 8U);
}

TEST_F(CanvasTest, APinnedShaderShowsBeforeAndAfterAnEdit) {
    const auto expect_before_and_after = [&](const std::string& name, const std::string& before,
                                             const std::string& after) {
        pin_shader(name, before);
        folder_.write(name, after);
        document_.reload_shader();
        draw();
        EXPECT_EQ(grey_of_side(0), 102);
        EXPECT_EQ(grey_of_side(1), 204);
        EXPECT_EQ(canvas_.strips().at(0).label, "A: " + name + " as pinned");
        EXPECT_EQ(canvas_.strips().at(1).label, "B: " + name + " as edited");
    };
    expect_before_and_after("mine.glsl", level_shader("0.6"), level_shader("0.2"));
    expect_before_and_after("ssao.fs", whole_level_shader("0.4"), whole_level_shader("0.8"));
}

TEST_F(CanvasTest, ABrokenSaveOfAPinnedShaderStopsNeitherDrawingNorSaving) {
    pin_shader("mine.glsl", level_shader("0.6"));
    for (const std::string& broken :
         {"uniform float gain;  // default 9, range 0 to 1: Out of its own range.\n" + level_shader("gain"),
          level_shader("nonsense"), std::string()}) {
        folder_.write("mine.glsl", broken);
        EXPECT_THROW(document_.reload_shader(), Error);
        EXPECT_THAT(document_.shader_error(), HasSubstr("mine.glsl"));
        draft().occlusion.seed += 1;
        draw();
        EXPECT_EQ(grey_of_side(0), 102);
        EXPECT_EQ(grey_of_side(1), 102);

        Studio studio;
        studio.adopt(setup());
        EXPECT_THAT(capture_png(studio, setup(), folder_.path()).finish(), HasSubstr("mine.glsl"));
        EXPECT_THAT(write_settings(draft(), *setup().method, folder_.path()), HasSubstr("pinned"));
    }
}

TEST_F(CanvasTest, NothingKeepsAModelOnceAnotherIsOpen) {
    draft().reference_rays = 16384;  // still being traced
    draft().occlusion.temporal = true;
    fire(draft().paint, {}, setup(), {24.0F, 16.0F});
    choose_side_a(draft(), setup().method, SideA::Reference);
    draft().occlusion.radius = 0.3;
    draw({.reads_scores = true});
    document_.end_step();
    const std::weak_ptr<const GpuScene> meshes = setup().scene;
    const std::weak_ptr<const LazyRayScene> rays = setup().rays;

    toggle_comparison(draft());  // so that side A is not drawn again
    draft().scene.path = utf8(folder_.write("other.obj", kCornerModel));
    ASSERT_TRUE(draw_until_idle());
    document_.end_step();
    EXPECT_TRUE(meshes.expired());
    EXPECT_TRUE(rays.expired());
}

TEST_F(CanvasTest, TheReferenceSideShowsTheTrueBentNormals) {
    choose_side_a(draft(), setup().method, SideA::Reference);
    ASSERT_TRUE(draw_until_idle());  // without them at first
    draft().view = View::BentNormals;
    share_view(draft());
    ASSERT_TRUE(draw_until_idle());

    Studio studio;
    const Picture truth = capture(studio, setup().side_a()).finish();
    EXPECT_TRUE(canvas_.strips().at(0).texture->read_picture() == truth);
    EXPECT_FALSE(canvas_.strips().at(1).texture->read_picture() == truth);
}

TEST_F(CanvasTest, SideBySideCentresEachSideInTheRoomBesideThePanel) {
    draft().size = {60, 32};
    draft().comparison = Comparison::SideBySide;
    draw({.panel_width = 40});
    EXPECT_EQ(canvas_.strips().at(1).left, 70);
    EXPECT_NEAR(canvas_.strips().at(0).to_picture({55, 0}).x, 30, 1);
    EXPECT_NEAR(canvas_.strips().at(1).to_picture({85, 0}).x, 30, 1);
}

TEST_F(CanvasTest, ADrawThatMayHaveCompiledIsNotTimed) {
    for (const char* preset : {"classic", "hbao"}) {
        apply_preset(draft(), preset);
        draw({.reads_times = true});
        EXPECT_FALSE(canvas_.times().are_current());
        EXPECT_TRUE(draw({.reads_times = true}));
        EXPECT_TRUE(canvas_.times().are_current());
        EXPECT_THAT(canvas_.times().passes(), testing::SizeIs(4));
    }
}

}  // namespace
}  // namespace ssao::viewer
