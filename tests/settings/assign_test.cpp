#include <set>

#include "settings/helpers.h"
#include "settings/presets.h"

namespace ssao {
namespace {

using test::assigned;

TEST(Options, EachHasItsOwnNameHelpAndADefaultInItsRange) {
    for (const MethodPointer& method : built_in_methods()) {
        std::set<std::string> names;
        for (const Option* option : options_for(*method)) {
            SCOPED_TRACE(method->name + ", " + option->name);
            EXPECT_TRUE(names.insert(option->name).second);
            EXPECT_NE(option->help, "");
            EXPECT_EQ(try_parse_value(option->domain, to_text(option->get({}))), option->get({}));
        }
    }
}

RC_GTEST_PROP(Options, SettingOneChangesNoOther, ()) {
    const Settings before = test::any_settings();
    const MethodPointer method = load_method(before.occlusion.method);
    const Option* option = *rc::gen::elementOf(options_for(*method));
    RC_PRE(option->name != "preset" && option->domain.kind != Kind::Text &&
           option->domain.kind != Kind::Json);

    const Value value = test::any_value(option->domain);
    Settings after = before;
    option->set(after, value);
    RC_ASSERT(option->get(after) == value);
    for (const auto& changed : differences(after, before, *method)) RC_ASSERT(changed.first == option);
}

TEST(Assign, FillsTypedFieldsWhateverTheCaseOfTheName) {
    const Settings settings =
        assigned({"Kernel_Size=7", "RADIUS=2.5", "view=AO-raw", "surface=bare", "scene=a=b.obj"});
    EXPECT_EQ(settings.occlusion.kernel_size, 7);
    EXPECT_EQ(settings.occlusion.radius, 2.5);
    EXPECT_EQ(settings.view, View::AoRaw);
    EXPECT_EQ(settings.geometry.surface, Surface::Bare);
    EXPECT_EQ(settings.scene.path, "a=b.obj");
    EXPECT_EQ(assigned({"radius=auto"}, settings).occlusion.radius, std::nullopt);
}

TEST(Assign, ThePresetComesFirstAndOtherwiseLaterWins) {
    const Settings settings = assigned({"kernel-size=5", "method=none", "kernel-size=7", "preset=lund"});
    EXPECT_EQ(settings.occlusion.kernel_size, 7);
    EXPECT_EQ(settings.occlusion.method, "none");
    EXPECT_EQ(settings.lighting.shading, Shading::AoOnly);
}

TEST(Assign, AMistakeGetsAHint) {
    const auto refusal = [](const char* text) { return test::error_of([&] { assigned({text}); }); };
    EXPECT_EQ(refusal("raduis=1"), "unknown option 'raduis'; did you mean 'radius'?");
    EXPECT_EQ(refusal("qqqq=1"), "unknown option 'qqqq'; 'ssao-lab options' lists them");
    EXPECT_EQ(refusal("radius"), "'radius' is not of the form OPTION=VALUE");
    EXPECT_THAT(refusal("preset=learnopenlg"), testing::EndsWith("did you mean 'learnopengl'?"));
}

TEST(Presets, ClassicIsTheDefault) {
    EXPECT_EQ(test::written(assigned({"preset=classic"})), test::written({}));
}

TEST(Presets, LeaveSceneCameraSizeAndRadiusAlone) {
    const Settings before =
        assigned({"scene=room", "up=z", "eye=1,2,3", "target=4,5,6", "fov=35", "size=33x44", "radius=7"});
    for (const std::string& name : preset_names()) {
        SCOPED_TRACE(name);
        const Settings after = assigned({"preset=" + name}, before);
        EXPECT_EQ(after.preset, name);
        EXPECT_EQ(after.scene, before.scene);
        EXPECT_EQ(after.camera, before.camera);
        EXPECT_EQ(after.size, before.size);
        EXPECT_EQ(after.occlusion.radius, 7.0);
    }
}

TEST(Presets, KeepNothingOfTheOneBefore) {
    for (const std::string& name : preset_names()) {
        const Settings fresh = assigned({"preset=" + name});
        for (const std::string& earlier : preset_names())
            EXPECT_TRUE(assigned({"preset=" + name}, assigned({"preset=" + earlier})) == fresh)
                << name << " after " << earlier;
    }
}

}  // namespace
}  // namespace ssao
