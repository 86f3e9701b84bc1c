#include "viewer/state/preferences.h"

#include "viewer/corner.h"

namespace ssao::viewer {
namespace {

TEST(Preferences, ComeBackAsTheyWereWritten) {
    const test::TemporaryFolder folder;
    Preferences preferences{.window_size = glm::ivec2(900, 500), .ui_scale = 1.75F, .has_offered_tour = true};
    for (const char* name : {"1", "2", "3", "4", "5", "6", "3"})
        preferences.add_recent_file(folder.write(name, ""));
    preferences.add_recent_file("no such file");
    EXPECT_THAT(preferences.recent_files,
                ElementsAre(utf8(folder / "3"), utf8(folder / "6"), utf8(folder / "5"), utf8(folder / "4"),
                            utf8(folder / "2")));
    write_preferences(preferences, folder / "new/preferences.json");
    EXPECT_EQ(read_preferences(folder / "new/preferences.json"), preferences);
}

TEST(Preferences, ADamagedOrUnwritableFileGivesTheDefaults) {
    const test::TemporaryFolder folder;
    for (const char* text :
         {"", "{\"ui-sc", "[1]", "7", "\xff\xfe", R"({"ui-scale": "big"})", R"({"recent-files": [3]})",
          R"({"window-size": "3x2"})", R"({"window-size": 5})"})
        EXPECT_EQ(read_preferences(folder.write("p.json", text)), Preferences()) << text;
    EXPECT_EQ(read_preferences(folder.write("p.json", R"({"ui-scale": 1e30})")).ui_scale,
              Preferences::kMostUiScale);

    const fs::path under_a_file = folder.write("file", "") / "p.json";
    write_preferences({.ui_scale = 2.0F}, under_a_file);
    EXPECT_EQ(read_preferences(under_a_file), Preferences());
    EXPECT_EQ(read_preferences(folder.path()), Preferences());
}

}  // namespace

}  // namespace ssao::viewer
