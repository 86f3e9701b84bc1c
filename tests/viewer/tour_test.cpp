#include "render/rig.h"
#include "viewer/real_window.h"
#include "viewer/tools/tour/tour_steps.h"

namespace ssao::viewer {
namespace {

const TourStep& step_with(std::string_view control) {
    return *std::find_if(tour_steps().begin(), tour_steps().end(),
                         [&](const TourStep& step) { return step.control == control; });
}

TEST_F(CornerDocument, EachStepOfTheTourHasALiveControlAndFewWords) {
    Settings own = draft();
    own.occlusion.method = "none";
    const std::weak_ptr<const GpuScene> own_scene = setup().scene;
    for (const TourStep& step : tour_steps()) {
        SCOPED_TRACE(step.title);
        draft() = settings_for(step, own);
        document_.commit().finish();
        EXPECT_THAT(document_.options(),
                    testing::Contains(testing::Field(&Option::name, std::string(step.control))));
        EXPECT_LT(std::count(step.text.begin(), step.text.end(), ' '), 80);
        EXPECT_EQ(step.labels.size(), setup().settings.comparison == Comparison::Off ? 0U : 2U);
    }
    EXPECT_EQ(setup().scene, own_scene.lock()) << "the last step has the user's scene, not loaded again";
}

TEST(Tour, EachPassShowsAFewLinesOfItsRealShader) {
    for (const TourStep& step : tour_steps()) {
        EXPECT_EQ(step.code.empty(), !step.title.starts_with("Pass")) << step.title;
        for (const ShaderExcerpt& excerpt : step.code)
            EXPECT_THAT(excerpt.lines(), testing::SizeIs(testing::AllOf(testing::Ge(1), testing::Le(8))))
                << excerpt.file << " from '" << excerpt.first << "' to '" << excerpt.last << "'";
    }
    EXPECT_THAT((ShaderExcerpt{"passes/screen.vert", "void main", "no such text"}.lines()),
                testing::IsEmpty());
}

/// The AO on the two sides of a step's comparison.
class TourFault : public test::RenderTest {
protected:
    void show(std::string_view control) {
        setup_.settings = settings_for(step_with(control), {.size = {400, 360}});
        setup_.method = load_method(setup_.settings.occlusion.method);
        if (!setup_.scene) setup_.load_scene(ignore_progress).finish();
        fault_ = shown(setup_.side_a());
        cure_ = shown(setup_);
    }
    GreyImage shown(const ssao::Setup& setup) {
        renderer.draw_converged(setup);
        return setup.settings.view == View::AoRaw ? renderer.picture().read_first_channel()
                                                  : renderer.read_ao();
    }
    double mean_at(const GreyImage& ao, glm::vec3 point) const {
        return test::mean_near(ao, test::pixel_of(setup_, point));
    }

    /// The mean difference between each pixel and the next in its row, round the middle.
    static double grain(const GreyImage& ao) {
        double sum = 0.0;
        for (int y = -10; y < 10; ++y)
            for (int x = -10; x < 10; ++x)
                sum += std::abs(ao.at(ao.size.x / 2 + x, ao.size.y / 2 + y) -
                                ao.at(ao.size.x / 2 + x + 1, ao.size.y / 2 + y));
        return sum / 400.0;
    }

    ssao::Setup setup_;
    GreyImage fault_;
    GreyImage cure_;
};

TEST_F(TourFault, WithoutBiasTheOpenFloorHasAcne) {
    show("bias-ratio");
    const glm::vec3 open_floor(1.8F, 0.0F, 2.3F);
    EXPECT_LT(mean_at(fault_, open_floor), 0.9);
    EXPECT_GT(mean_at(cure_, open_floor), 0.99);
}

TEST_F(TourFault, WithoutTheRangeCheckTheConeCastsAHaloOnTheFarWall) {
    show("range-check");
    const glm::vec3 wall_beside_the_cone(3.0F, 0.8F, -1.72F);
    EXPECT_LT(mean_at(fault_, wall_beside_the_cone), 0.8);
    EXPECT_GT(mean_at(cure_, wall_beside_the_cone), 0.98);
}

TEST_F(TourFault, NoiseTradesBandsForGrainAndTheBlurCancelsIt) {
    show("noise-size");
    EXPECT_LT(grain(fault_), 0.2 * grain(cure_));
    show("blur-size");
    EXPECT_LT(grain(cure_), 0.2 * grain(fault_));
}

TEST_F(RealWindow, TheTourLeavesTheSettingsAndTheHistoryAsTheyWere) {
    send("key 5");
    const Settings own = saved_settings();
    send("key t Right");
    drag({400, 100}, {440, 120});
    send("key Right Right Left 7");
    EXPECT_NE(saved_settings(), own);  // this also waits for the room to load, which Esc would cancel
    send("key Escape");
    EXPECT_EQ(saved_settings(), own);

    send("key t Right Right Right Right Right Right Right Right Right Right");
    EXPECT_EQ(saved_settings(), own);
    send("key ctrl+z");
    EXPECT_EQ(saved_settings().view, View::Ao);
    EXPECT_EQ(errors(), "");
}

TEST_F(RealWindow, AScreenshotWithTheInspectorOpenHasItsDiagramBesideIt) {
    send("key i");
    EXPECT_THAT(answer_to("key F12"), HasSubstr("corner-001-explained.png"));
    EXPECT_TRUE(fs::exists(folder_ / "out/corner-001.png"));
    EXPECT_EQ(settings_from(folder_ / "out/corner-001-explained.png").occlusion.kernel_size, 8);
}

}  // namespace
}  // namespace ssao::viewer
