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
    ASSERT_EQ(tour_steps().size(), 10U);
    for (const TourStep& step : tour_steps()) {
        SCOPED_TRACE(step.title);
        draft() = settings_for(step, own);
        document_.commit().finish();
        EXPECT_THAT(document_.options(),
                    testing::Contains(testing::Field(&Option::name, std::string(step.control))));
        EXPECT_THAT(std::count(step.text.begin(), step.text.end(), '.'), testing::AnyOf(2, 3));
    }
}

/// The AO on the two sides of a step's comparison.
class TourFault : public test::RenderTest {
protected:
    void show(std::string_view control, ssao::Setup setup) {
        setup.settings = settings_for(step_with(control), setup.settings);
        fault_ = ao_of(setup.side_a());
        cure_ = ao_of(setup);
    }

    /// The mean difference between each pixel and the next in its row.
    static double grain(const GreyImage& ao) {
        double sum = 0.0;
        for (int y = 0; y < ao.size.y; ++y)
            for (int x = 1; x < ao.size.x; ++x) sum += std::abs(ao.at(x, y) - ao.at(x - 1, y));
        return sum / static_cast<double>(ao.pixels.size());
    }

    GreyImage fault_;
    GreyImage cure_;
};

TEST_F(TourFault, WithoutBiasAnOpenFloorIsDirty) {
    show("bias-ratio", test::setup_of({test::ground()}, "eye=0,1.5,4 target=0,0,0"));
    EXPECT_LT(test::mean_near(fault_, {80, 60}), 0.9);
    EXPECT_GT(test::mean_near(cure_, {80, 60}), 0.97);
}

TEST_F(TourFault, WithoutTheRangeCheckANearThingCastsAHalo) {
    const ssao::Setup setup =
        test::setup_of({test::wall_at({0, 0, 0}), test::wall_at({-1, 0, 3}, 1.0F)}, "eye=0,0,6 target=0,0,0");
    show("range-check", setup);
    EXPECT_LT(test::mean_near(fault_, {84, 60}), 0.7);
    EXPECT_GT(test::mean_near(cure_, {84, 60}), 0.99);
}

TEST_F(TourFault, NoiseTradesBandsForGrainAndTheBlurCancelsIt) {
    const ssao::Setup crease = test::corner_setup("eye=0,3,4");
    show("noise-size", crease);
    EXPECT_LT(grain(fault_), 1e-3);
    show("blur-size", crease);
    EXPECT_GT(grain(fault_), 0.01);
    EXPECT_LT(grain(cure_), 0.1 * grain(fault_));
}

TEST_F(RealWindow, TheTourLeavesTheSettingsAndTheHistoryAsTheyWere) {
    send("key 5");
    const Settings own = saved_settings();
    send("key t Right");
    drag({400, 100}, {440, 120});
    send("key Right Right Left 7 Escape");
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
