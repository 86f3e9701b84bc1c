#include <numbers>

#include "image/metrics.h"
#include "import/open_stage.h"
#include "render/rig.h"
#include "settings/presets.h"

namespace ssao::test {
namespace {

using Accuracy = RenderTest;

TEST_F(Accuracy, TheReferenceAndGtaoBothFindTheClosedFormBesideAWall) {
    const ssao::Setup setup = corner_setup("size=320x240 fov=30");
    const GreyImage reference = reference_of(setup, 64);
    const GreyImage ultra = ao_of(with(setup, "preset=ultra"));
    for (const float d : {0.25F, 0.5F, 0.8F}) {
        const double expected = 1.0 - (std::acos(d) - d * std::sqrt(1.0 - d * d)) / std::numbers::pi;
        EXPECT_NEAR(mean_near(reference, pixel_of(setup, {0, 0, d})), expected, 0.01) << d;
        EXPECT_NEAR(mean_near(ultra, pixel_of(setup, {0, 0, d})), expected, 0.025) << d;
    }
}

TEST_F(Accuracy, TheErrorViewIsAoMinusTheReference) {
    const ssao::Setup setup = corner_setup("view=error method=none");
    renderer.set_reference(std::make_shared<GreyImage>(setup.settings.size, 0.75F));
    EXPECT_EQ(values_of(setup).at(80, 60).r, 0.25F);
    EXPECT_EQ(values_of(with(setup, "view=reference")).at(80, 60).r, 0.75F);
}

TEST_F(Accuracy, EachDepthLayerFindsWhatItIsFor) {
    const auto error_with = [&](const ssao::Setup& setup, const char* options) {
        return rmse(ao_of(with(with(setup, "preset=ultra guard-band=0 back-faces=false second-layer=false"),
                               options)),
                    reference_of(setup, 64));
    };
    const ssao::Setup wall_off_screen = corner_setup("eye=0,3,4 target=0,0,1.7 fov=28");
    EXPECT_LT(error_with(wall_off_screen, "guard-band=0.4"), 0.6 * error_with(wall_off_screen, ""));

    const ssao::Setup hidden_wall = setup_of(
        {ground(), wall_at({0, 0, 0}), {{0, 2.3F, 2}, {9, 0, 0}, {0, 0.8F, 0}}}, "eye=0,3,4 target=0,0,0");
    EXPECT_LT(error_with(hidden_wall, "second-layer=true"), 0.6 * error_with(hidden_wall, ""));

    const ssao::Setup thin_card = setup_of(
        {wall_at({0, 0, 0}), wall_at({0, 0, 1.1F}, 0.5F), {{0, 0, 1.09F}, {-0.5F, 0, 0}, {0, 0.5F, 0}}},
        "eye=0,0,5 target=0,0,0");
    EXPECT_LT(error_with(thin_card, "back-faces=true"), 0.6 * error_with(thin_card, ""));
}

TEST_F(Accuracy, JoiningSamplesClosesTheGapsInAThinSheet) {
    const ssao::Setup lean_to =
        setup_of({ground(), {{0, 0.4F, 0}, {9, 0, 0}, {0, 0.4F, -0.3F}}}, "eye=0,3,2 target=0,0,0");
    const std::string sparse = "method=gtao kernel-size=12 thickness=0.02 thickness-spread=0 power=1 ";
    const GreyImage reference = reference_of(lean_to, 256);
    EXPECT_LT(rmse(ao_of(with(lean_to, sparse + "join-depth=1")), reference),
              0.7 * rmse(ao_of(with(lean_to, sparse + "join-depth=0")), reference));
}

TEST_F(Accuracy, HalfFloatsLoseNothingAtAnyScale) {
    for (const float scale : {1e-4F, 1.0F, 1e6F}) {
        const ssao::Setup setup = setup_of(
            {ground(), wall_at({0, 0, 0}, 1.0F)},
            fmt::format("preset=balanced radius={0} eye={0},{1},{1} target=0,0,0", scale, 3.0F * scale),
            scale);
        const GreyImage full = ao_of(with(setup, "half-floats=false"));
        EXPECT_LT(darkest(full), 0.8F);
        EXPECT_LT(rmse(ao_of(setup), full), 0.003) << scale;
    }
}

struct ErrorBound {
    std::string_view preset;
    Scores atrium;
    Scores room;
};

/// A little looser than what they score at this size. A change that breaks one has made a preset worse.
constexpr auto kErrorBounds = std::to_array<ErrorBound>({
    {"classic", {0.150, 0.660}, {0.100, 0.850}},
    {"learnopengl", {0.285, 0.325}, {0.167, 0.793}},
    {"linkoping", {0.210, 0.468}, {0.149, 0.764}},
    {"lund", {0.182, 0.553}, {0.125, 0.780}},
    {"crytek", {0.310, 0.256}, {0.423, 0.668}},
    {"quilez", {0.299, 0.260}, {0.396, 0.695}},
    {"angle", {0.249, 0.444}, {0.142, 0.717}},
    {"hbao", {0.139, 0.728}, {0.105, 0.860}},
    {"sao", {0.199, 0.624}, {0.161, 0.784}},
    {"fast", {0.163, 0.598}, {0.087, 0.865}},
    {"balanced", {0.143, 0.660}, {0.078, 0.882}},
    {"high", {0.106, 0.810}, {0.039, 0.921}},
    {"ultra", {0.077, 0.890}, {0.022, 0.951}},
});

TEST_F(Accuracy, EveryPresetHoldsItsErrorOnTheBuiltInScenes) {
    for (const std::string scene : {"atrium", "room"}) {
        const ssao::Setup setup =
            setup_of(open_stage(scene, {}, ignore_progress), "size=480x270 surface=clay");
        const GreyImage reference = reference_of(setup, 128);
        for (const std::string& preset : preset_names()) {
            const auto* bound = std::ranges::find(kErrorBounds, preset, &ErrorBound::preset);
            ASSERT_NE(bound, kErrorBounds.end()) << preset << " needs a row in kErrorBounds";
            const Scores scores = score(ao_of(with(setup, "preset=" + preset)), reference);
            const Scores& limit = scene == "room" ? bound->room : bound->atrium;
            EXPECT_LE(scores.rmse, limit.rmse) << preset << " on " << scene;
            EXPECT_GE(scores.ssim, limit.ssim) << preset << " on " << scene;
        }
    }
}

}  // namespace
}  // namespace ssao::test
