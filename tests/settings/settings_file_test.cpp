#include "base/limits.h"
#include "base/text.h"
#include "image/png.h"
#include "settings/helpers.h"

namespace ssao {
namespace {

using testing::HasSubstr;

Settings from_json(std::string_view json) {
    Settings settings;
    read_settings(settings, json);
    return settings;
}

Settings from_file(const fs::path& path) {
    Settings settings;
    load_settings(settings, path);
    return settings;
}

std::string file_refusal(std::string_view bytes, std::string_view name = "s.json") {
    const test::TemporaryFolder folder;
    return test::error_of([&] { from_file(folder.write(name, bytes)); });
}

RC_GTEST_PROP(SettingsFile, SettingsSurviveARoundTrip, ()) {
    Settings settings = test::any_settings();
    settings.bookmarks.push_back({"the \"nave\" é", settings.camera});
    Settings loaded = test::any_settings();
    read_settings(loaded, test::written(settings));
    RC_ASSERT(differences(loaded, settings, *load_method(settings.occlusion.method)).empty());

    // A file spells out the parameters that were left at their defaults.
    loaded.occlusion.parameters = settings.occlusion.parameters;
    RC_ASSERT(loaded == settings);
}

TEST(SettingsFile, PinnedSettingsSurviveOneLevelDeep) {
    Settings pinned = test::assigned({"preset=lund", "radius=3"});
    pinned.pinned = pin({}, load_method("hemisphere"));
    const Settings loaded = from_json(test::written({.pinned = pin(pinned, load_method("hemisphere"))}));
    ASSERT_TRUE(loaded.pinned);
    pinned.pinned = nullptr;
    EXPECT_EQ(test::written(loaded.pinned->settings), test::written(pinned));
}

TEST(SettingsFile, ItsPresetComesBeforeItsOtherKeys) {
    const Settings settings = from_json(R"({"kernel-size": 9, "preset": "lund", "version": 1})");
    EXPECT_EQ(settings.occlusion.kernel_size, 9);
    EXPECT_EQ(settings.lighting.shading, Shading::AoOnly);
}

TEST(SettingsFile, KeysLeftOutKeepTheirValues) {
    Settings settings = test::assigned({"power=3", "radius=5"});
    read_settings(settings, R"({"version": 1, "radius": null, "size": [64, 48], "eye": "1,2,3"})");
    EXPECT_EQ(test::written(settings), test::written(test::assigned({"power=3", "size=64x48", "eye=1,2,3"})));
}

TEST(SettingsFile, EncodingAndLetterCaseDoNotMatter) {
    const std::string latin = "{\"VERSION\": 1,\r\n\"Screenshot_Dir\": \"Caf\xe9\", \"View\": \"AO\"}";
    std::string utf16 = "\xff\xfe";
    for (const char c : latin) utf16 += {c, '\0'};
    const test::TemporaryFolder folder;
    for (const std::string& bytes : {latin, utf16, "\xef\xbb\xbf" + replace_all(latin, "\xe9", "é")}) {
        const Settings settings = from_file(folder.write("S.JSON", bytes));
        EXPECT_EQ(settings.screenshot_dir, "Café");
        EXPECT_EQ(settings.view, View::Ao);
    }
}

TEST(SettingsFile, ANewerVersionIsRefusedAsSuchWhateverElseItHolds) {
    EXPECT_THAT(file_refusal(R"({"holograms": true, "version": 4})"),
                HasSubstr("s.json: written by a newer version"));
    EXPECT_THAT(file_refusal(R"({"version": "one"})"), HasSubstr("is not a format version"));
    EXPECT_THAT(file_refusal(R"({"radius": 1})"), HasSubstr("has no version"));
}

TEST(SettingsFile, AMistakeNamesTheFileTheKeyAndTheCure) {
    EXPECT_THAT(file_refusal(R"({"version": 1, "kernelsize": 8})"),
                HasSubstr("s.json: unknown option 'kernelsize'; did you mean 'kernel-size'?"));
    EXPECT_THAT(file_refusal(R"({"version": 1, "kernel-size": 999})"),
                HasSubstr("s.json: kernel-size: '999' is not a whole number from 1 to 256"));
    EXPECT_THAT(file_refusal(R"({"version": 1, "method": 5})"), HasSubstr("method: needs one of"));
    EXPECT_THAT(file_refusal(R"({"version": 1, "scene": ["a.obj"]})"), HasSubstr("scene: needs a path"));
    EXPECT_THAT(file_refusal("[1]"), HasSubstr("must be a JSON object"));
}

TEST(SettingsFile, AFailedLoadChangesNothing) {
    const test::TemporaryFolder folder;
    Settings settings;
    EXPECT_THROW(load_settings(settings, folder.write("s.json", R"({"version": 1, "power": 3, "fov": 0})")),
                 Error);
    EXPECT_TRUE(settings == Settings());
}

TEST(SettingsFile, PaintShotsAreCheckedOneByOne) {
    const auto with_shots = [](const std::string& list) {
        return R"({"version": 1, "paint-shots": [)" + list + "]}";
    };
    const std::string shot = R"({"Origin": [0,0,5], "direction": [0,0,-1], "color": [1,0,0], "radius": 0.5})";
    const auto refusal = [&](const char* from, const char* to) {
        return file_refusal(with_shots(shot + "," + replace_all(shot, from, to)));
    };
    EXPECT_EQ(from_json(with_shots(shot)).paint.shots,
              std::vector<PaintShot>(1, {{0, 0, 5}, {0, 0, -1}, {1, 0, 0}, 0.5}));
    EXPECT_THAT(refusal("color", "colour"),
                HasSubstr("entry 2: unknown key 'colour'; did you mean 'color'?"));
    EXPECT_THAT(refusal("-1", "0"), HasSubstr("entry 2: direction is zero"));
    EXPECT_THAT(refusal("[1,", "[255,"), HasSubstr("each from 0 to 1"));
    EXPECT_THAT(refusal(", \"radius\": 0.5", ""), HasSubstr("has no radius"));
    EXPECT_THAT(file_refusal(with_shots(join(std::vector<std::string>(limits::kPaintShots + 1, "{}"), ","))),
                HasSubstr("over the limit of 4096"));
}

TEST(SettingsFile, APngCarriesSettingsWhateverItIsCalled) {
    const test::TemporaryFolder folder;
    const std::string json = test::written(test::assigned({"radius=60", "eye=1,2,3"}));
    const std::string png = encode_png(Picture({1, 1}), {{kSettingsKeyword, json}});
    EXPECT_EQ(test::written(from_file(folder.write("shot.PNG", png))), json);
    EXPECT_EQ(test::written(from_file(folder.write("shot", png))), json);
    EXPECT_THAT(file_refusal(encode_png(Picture({1, 1})), "a.png"), HasSubstr("a.png: has no settings"));
    EXPECT_THAT(file_refusal("not a picture", "a.png"), HasSubstr("a.png: not a readable PNG"));
}

TEST(SettingsFile, OnlyNamesOfFilesAreLookedForBesideIt) {
    const test::TemporaryFolder folder;
    const fs::path model = folder.write("m.obj", "");
    folder.write("room", "");
    EXPECT_EQ(from_file(folder.write("s.json", R"({"version": 1, "scene": "m.obj"})")).scene.path,
              utf8(model));
    EXPECT_EQ(from_file(folder.write("s.json", R"({"version": 1, "scene": "room"})")).scene.path, "room");
}

TEST(SettingsFile, AGivenMethodStandsInForAShaderThatHasMoved) {
    const test::TemporaryFolder folder;
    const fs::path shader = folder.write("new.glsl", "uniform int petals;  // default 1, range 0 to 9\n");
    const fs::path file = folder.write("s.json", R"({"version": 1, "method": "old.glsl", "petals": 4})");
    EXPECT_THAT(test::error_of([&] { from_file(file); }), HasSubstr("old.glsl: no such file"));
    Settings settings;
    load_settings(settings, file, utf8(shader));
    EXPECT_EQ(settings.occlusion.parameters.at("petals"), Value(4.0));
}

}  // namespace
}  // namespace ssao
