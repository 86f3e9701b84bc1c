#include "viewer/state/opening.h"

#include "image/png.h"
#include "settings/files/settings_file.h"
#include "viewer/corner.h"
#include "viewer/tools/compare/pinning.h"

namespace ssao::viewer {
namespace {

Settings worked_on() {
    Settings settings;
    settings.camera.eye = glm::dvec3(1, 2, 3);
    settings.occlusion.radius = 60.0;
    settings.occlusion.bias = 1.0;
    settings.occlusion.kernel_size = 7;
    settings.paint.shots.resize(2);
    settings.bookmarks.resize(1, {"door"});
    settings.screenshot_dir = "mine";
    choose_side_a(settings, load_method("hemisphere"), SideA::Current);
    return settings;
}

TEST(Opening, AnotherModelDropsWhatBelongedToTheOldOne) {
    const Settings opened = after_opening(worked_on(), "house.obj");
    EXPECT_EQ(opened.scene.path, "house.obj");
    EXPECT_EQ(opened.camera, CameraSettings());
    EXPECT_FALSE(opened.occlusion.radius || opened.occlusion.bias ||
                 opened.pinned->settings.occlusion.radius);
    EXPECT_TRUE(opened.paint.shots.empty() && opened.bookmarks.empty());
    EXPECT_EQ(opened.occlusion.kernel_size, 7);
    EXPECT_EQ(dropped_work(worked_on(), opened), "1 bookmark and the paint");
    EXPECT_EQ(dropped_work(worked_on(), worked_on()), "");
}

TEST(Opening, TheSameSceneOrAShaderKeepsTheRest) {
    Settings settings = worked_on();
    EXPECT_EQ(after_opening(settings, "atrium"), settings);
    const Settings opened = after_opening(settings, "Mine.GLSL");
    settings.occlusion.method = "Mine.GLSL";
    settings.occlusion.power = 1.0;
    settings.occlusion.normals = Normals::GBuffer;
    EXPECT_EQ(opened, settings);
    for (const char* name : {"ssao.fs", "ssao.frag"})
        EXPECT_EQ(after_opening(settings, name).occlusion.method, name);
}

TEST(Opening, SettingsChangeOnlyWhatTheyName) {
    const test::TemporaryFolder folder;
    Settings settings = worked_on();
    const Settings opened = after_opening(settings, folder.write("a.json", R"({"version": 2, "power": 3})"));
    settings.occlusion.power = 3.0;
    EXPECT_EQ(opened, settings);
}

TEST(Opening, SettingsForAnotherSceneInheritNoCamera) {
    const test::TemporaryFolder folder;
    const fs::path file = folder.write("a.json", R"({"version": 2, "scene": "room", "radius": 2})");
    const Settings opened = after_opening(worked_on(), file);
    EXPECT_EQ(opened.camera, CameraSettings());
    EXPECT_EQ(opened.occlusion.radius, 2.0);
}

TEST(Opening, AScreenshotRestoresAllButTheFolderToSaveIn) {
    const test::TemporaryFolder folder;
    Settings saved;
    saved.scene.path = utf8(folder / "gone.obj");
    saved.view = View::Normals;
    const std::string notes = write_settings(saved, *load_method(saved.occlusion.method), {});
    const fs::path png = folder.write("shot.png", encode_png(Picture({2, 2}), {{kSettingsKeyword, notes}}));

    const Settings opened = after_opening(worked_on(), png);
    EXPECT_EQ(opened.view, View::Normals);
    EXPECT_EQ(opened.comparison, Comparison::Off);
    EXPECT_EQ(opened.screenshot_dir, "mine");
    EXPECT_TRUE(scene_is_missing(opened));
    folder.write("gone.obj", kCornerModel);
    EXPECT_FALSE(scene_is_missing(opened) || scene_is_missing(Settings()));
}

TEST(Opening, AFolderListsWhatCanBeOpened) {
    const test::TemporaryFolder folder;
    for (const char* name : {"b.obj", "C.json", "a.mtl", ".hidden.obj", "z/inner.obj", "d.fs"})
        folder.write(name, "");
    EXPECT_THAT(list_folder(folder.path()), ElementsAre(FolderEntry{"z", true}, FolderEntry{"b.obj"},
                                                        FolderEntry{"C.json"}, FolderEntry{"d.fs"}));
    EXPECT_THAT(error_of([&] { list_folder(folder / "none"); }), HasSubstr("none: "));
}

TEST(Opening, APastedPathMayBeInQuotes) {
    for (const char* text : {"/my models/a.obj", "\"/my models/a.obj\"", " '/my models/a.obj'\n"})
        EXPECT_EQ(pasted_path(text), fs::path("/my models/a.obj"));
    EXPECT_EQ(pasted_path("'tis.obj"), fs::path("'tis.obj"));
}

}  // namespace
}  // namespace ssao::viewer
