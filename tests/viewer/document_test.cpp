#include "base/limits.h"
#include "base/text.h"
#include "settings/assign.h"
#include "settings/presets.h"
#include "viewer/corner.h"
#include "viewer/state/camera_control.h"
#include "viewer/state/slider_scale.h"
#include "viewer/tools/compare/pinning.h"
#include "viewer/tools/paint/brush.h"

namespace ssao::viewer {
namespace {

TEST_F(CornerDocument, AChangeKeepsTheLoadedScene) {
    const auto scene = setup().scene;
    draft().blur.size = 9;
    document_.commit().finish();
    EXPECT_EQ(setup().settings.blur.size, 9);
    EXPECT_EQ(setup().scene, scene);
    EXPECT_FALSE(document_.watches_shaders());
}

TEST_F(CornerDocument, AFailedOrCancelledChangeLeavesAllAsItWas) {
    const Settings before = draft();
    draft().blur.size = 9;
    draft().scene.path = utf8(folder_ / "none.obj");
    EXPECT_THAT(error_of([&] { document_.commit().finish(); }), HasSubstr("none.obj"));
    draft().camera.eye = draft().camera.target;
    EXPECT_THAT(error_of([&] { document_.commit().finish(); }), HasSubstr("same point"));
    cancels_ = true;
    draft().scene.floor = !draft().scene.floor;
    EXPECT_THROW(document_.commit().finish(), Cancelled);
    EXPECT_EQ(draft(), before);
    EXPECT_EQ(setup().settings, before);
}

TEST_F(CornerDocument, ABrokenEditKeepsTheLastGoodShader) {
    draft().occlusion.method = utf8(folder_.write("mine.glsl", level_shader("0.5")));
    choose_side_a(draft(), load_method(draft().occlusion.method), SideA::Current);
    document_.commit().finish();
    const MethodPointer good = setup().method;
    EXPECT_FALSE(document_.shader_changed());

    folder_.write("mine.glsl", level_shader("nonsense"));
    ASSERT_TRUE(document_.shader_changed());
    EXPECT_THAT(error_of([&] { document_.reload_shader(); }), HasSubstr("mine.glsl:2"));
    EXPECT_EQ(setup().method, good);
    EXPECT_FALSE(document_.shader_changed());

    folder_.write("mine.glsl", level_shader("0.25"));
    document_.reload_shader();
    EXPECT_NE(setup().method, good);
    EXPECT_EQ(setup().side_a().method->source.user_text(), good->source.user_text());
}

TEST_F(CornerDocument, MendingAShaderThatNeverRanBringsItIn) {
    const std::string path = utf8(folder_.write("mine.glsl", level_shader("nonsense")));
    draft().occlusion.method = path;
    EXPECT_THROW(document_.commit().finish(), Error);
    folder_.write("mine.glsl", level_shader("0.5"));
    document_.reload_shader();
    EXPECT_EQ(setup().settings.occlusion.method, path);
}

TEST_F(CornerDocument, IncludesAreWatchedWhileTheShaderIsInUse) {
    folder_.write("part.glsl", level_shader("0.5"));
    draft().occlusion.method = utf8(folder_.write("mine.glsl", "#include \"part.glsl\"\n"));
    document_.commit().finish();
    folder_.write("part.glsl", level_shader("0.25"));
    EXPECT_TRUE(document_.shader_changed());
    draft().occlusion.method = "hemisphere";
    document_.commit().finish();
    EXPECT_FALSE(document_.watches_shaders());
}

TEST_F(CornerDocument, ShotsAndCameraAreInTheFilesCoordinates) {
    draft().scene.path = utf8(folder_.write("far.obj", "v 1e8 0 0\nv 100000004 0 0\nv 1e8 4 0\nf 1 2 3\n"));
    const glm::dvec3 eye(1e8 + 1.25, 1.0, 5.0);
    draft().camera = {eye, glm::dvec3(1e8 + 1.25, 1.0, 0.0)};
    document_.commit().finish();
    EXPECT_EQ(camera_settings(setup().camera(), setup()), draft().camera);

    fire(draft().paint, {.radius = 0.5}, setup(), {24.0F, 16.0F});
    const PaintShot& shot = draft().paint.shots.at(0);
    EXPECT_EQ(shot.origin, eye);
    EXPECT_LT(glm::distance(shot.direction, glm::dvec3(0, 0, -1)), 1e-6);
    EXPECT_EQ(shot.radius, 0.5);
}

TEST_F(CornerDocument, FiringStopsAtTheLimitAndSaysSo) {
    PaintSettings& paint = draft().paint;
    paint.shots.resize(limits::kPaintShots - 1);
    const auto shoot = [&] { fire(paint, {}, setup(), {1.0F, 1.0F}); };
    EXPECT_EQ(error_of(shoot), "no error");
    EXPECT_THAT(error_of(shoot), HasSubstr("limit of 4096"));
    EXPECT_EQ(paint.shots.size(), limits::kPaintShots);
    undo_shot(paint);
    EXPECT_EQ(error_of(shoot), "no error");
}

TEST_F(CornerDocument, EverySliderStaysWithinItsOptionAndFindsItsPlaceAgain) {
    for (const Option* option : built_in_options()) {
        if (option->domain.kind != Kind::Number && option->domain.kind != Kind::Integer) continue;
        SCOPED_TRACE(option->name);
        const SliderScale scale = slider_scale(*option, setup());
        for (const double place : {0.0, 0.3, 0.7, 1.0}) {
            const double value = scale.value_at(place);
            EXPECT_TRUE(try_parse_value(option->domain, to_text(value)));
            EXPECT_EQ(scale.value_at(scale.place_of(value)), value);
        }
    }
}

TEST_F(CornerDocument, TheAutomaticRadiusIsInTheMiddleOfItsSlider) {
    const Option& radius = find_option("radius", *setup().method);
    EXPECT_NEAR(slider_scale(radius, setup()).place_of(setup().stage().radius), 0.5, 1e-6);
    EXPECT_EQ(suggested_sweep(radius, setup()), "0.2, 0.6, 1.8");
}

TEST_F(CornerDocument, EachMainSliderHasItsDefaultNearTheMiddle) {
    draft().occlusion.radius.reset();
    document_.commit().finish();
    for (const char* name : {"kernel-size", "radius", "bias", "blur-size", "power"}) {
        const Option& option = find_option(name, *setup().method);
        EXPECT_NEAR(slider_scale(option, setup()).place_of(number_of(option, Settings(), setup())), 0.5, 0.11)
            << name;
    }
    EXPECT_EQ(slider_scale(find_option("bias", {}), setup()).value_at(0.0), 0.0);
}

TEST_F(CornerDocument, AResetGoesToWhereThePresetAndTheMethodStart) {
    EXPECT_EQ(document_.defaults().occlusion.power, Settings().occlusion.power);
    apply_preset(draft(), "lund");
    document_.commit().finish();
    EXPECT_EQ(document_.defaults().blur.size, 3);
    choose_method(draft(), utf8(folder_.write("mine.glsl", level_shader("0.5"))));
    document_.commit().finish();
    EXPECT_EQ(document_.defaults().occlusion.power, 1.0);
}

TEST_F(CornerDocument, ASliderThatAWholeShaderIgnoresIsNotAmongTheOptions) {
    const auto acts = [&](std::string_view name) {
        const std::vector<const Option*>& options = document_.options();
        return std::any_of(options.begin(), options.end(), [&](const Option* o) { return o->name == name; });
    };
    const std::string text = read_file(SSAO_LAB_SOURCE_DIR "/examples/course.fs", 1 << 20);
    choose_method(draft(), utf8(folder_.write("ssao.fs", text)));
    document_.commit().finish();
    EXPECT_TRUE(acts("bias") && acts("kernel-size"));

    folder_.write("ssao.fs", replace_all(text, ">= bias", ">= 0.025"));
    document_.reload_shader();
    EXPECT_FALSE(acts("bias"));
    EXPECT_TRUE(acts("kernel-size"));
}

}  // namespace
}  // namespace ssao::viewer
