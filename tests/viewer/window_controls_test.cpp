#include <csignal>

#include "viewer/platform/double_click.h"
#include "viewer/real_window.h"

namespace ssao::viewer {
namespace {

/// A point on the control in one of the panel's first rows. `place` is from 0 to 1 along it.
glm::ivec2 control_in_row(int row, double place) { return {126 + 160 * place, 24 + 30 * row}; }
glm::ivec2 reset_in_row(int row) { return {302, control_in_row(row, 0.0).y}; }
constexpr int kRadiusRow = 2;
constexpr int kPowerRow = 5;
constexpr glm::ivec2 kOcclusionButton(133, 216);

int count_pixels(const Picture& picture, Rect area, Color color) {
    int count = 0;
    for (int y = area.corner.y; y < area.corner.y + area.size.y; ++y)
        for (int x = area.corner.x; x < area.corner.x + area.size.x; ++x)
            count += picture.at(x, y) == color ? 1 : 0;
    return count;
}

TEST_F(RealWindow, KeysWorkAndNothingIsLeftBehind) {
    EXPECT_EQ(title(), "corner.obj - ssao-lab");
    send("keydown space");
    EXPECT_TRUE(eventually([&] { return shown(kCrease) == 255; }));
    send("keyup space");
    EXPECT_TRUE(eventually([&] { return shown(kCrease) < 230; }));

    EXPECT_LT(shown({5, 40}), 60);
    send("key Tab");
    EXPECT_TRUE(eventually([&] { return shown({5, 40}) > 250; }));

    send("key --delay 0 3 7 5");
    EXPECT_EQ(saved_settings().view, View::Normals);
    EXPECT_THAT(answer_to("key ctrl+c"), HasSubstr("--view normals"));

    send("key ctrl+q");
    EXPECT_TRUE(eventually([&] { return has_exited(); }));
    EXPECT_EQ(app_.value().exit_status(), 0);
    EXPECT_EQ(errors(), "");
    EXPECT_FALSE(fs::exists(folder_ / "imgui.ini"));
}

TEST_F(RealWindow, SlidersChangeThePictureAndCanBeTypedAndReset) {
    const Settings first = saved_settings();
    const int before = shown(kCrease);
    drag(control_in_row(kPowerRow, 0.5), control_in_row(kPowerRow, 1.2));
    EXPECT_TRUE(eventually([&] { return shown(kCrease) < before - 40; }));

    click(control_in_row(kRadiusRow, 0.5), 3);
    enter("0.123");
    Settings settings = saved_settings();
    EXPECT_EQ(settings.occlusion.power, 10.0);
    EXPECT_EQ(settings.occlusion.radius, 0.123);
    EXPECT_EQ(settings.view, View::Ao) << "typed digits picked a view";
    EXPECT_EQ(settings.camera.eye, glm::dvec3(0, 1, 2)) << "a drag on the panel moved the camera";

    click(reset_in_row(kRadiusRow));
    click(reset_in_row(kPowerRow));
    settings = saved_settings();
    EXPECT_EQ(settings.occlusion.radius, std::nullopt);
    EXPECT_EQ(settings.occlusion.power, Settings().occlusion.power);

    send("key ctrl+z ctrl+z ctrl+z ctrl+z");  // a whole drag is one step
    EXPECT_EQ(saved_settings(), first);
    send("key ctrl+y");
    EXPECT_EQ(saved_settings().occlusion.power, 10.0);

    click(kOcclusionButton);
    EXPECT_EQ(saved_settings().view, View::AoRaw);
}

TEST_F(RealWindow, TheMouseMovesTheCamera) {
    const auto after = [&](const std::function<void()>& events) {
        events();
        const CameraSettings camera = saved_settings().camera;
        return std::pair(camera.eye.value_or(glm::dvec3(0)), camera.target.value_or(glm::dvec3(0)));
    };
    const auto orbited = after([&] { drag({500, 100}, {560, 100}); });
    EXPECT_LT(orbited.first.x, -0.3);
    EXPECT_LT(glm::distance(orbited.second, glm::dvec3(0, 0.3, 0)), 1e-5);

    const auto zoomed = after([&] { click({500, 100}, 4); });
    EXPECT_LT(zoomed.first.z, orbited.first.z - 0.1);
    const auto panned = after([&] { drag({500, 100}, {500, 160}, 2); });
    EXPECT_GT(panned.second.y, zoomed.second.y + 0.1);
    const auto looked = after([&] { drag({500, 100}, {560, 100}, 3); });
    EXPECT_LT(glm::distance(looked.first, panned.first), 1e-5);
    EXPECT_GT(looked.second.x, panned.second.x + 0.1);
    const auto flown = after([&] { send("mousedown 3 key e mouseup 3"); });
    EXPECT_GT(flown.first.y, looked.first.y + 0.01);

    send("key Home");
    EXPECT_EQ(saved_settings().camera, CameraSettings{.fov = 60.0});
}

TEST(DoubleClick, NeedsTwoPressesCloseInTimeAndPlace) {
    DoubleClick clicks;
    EXPECT_FALSE(clicks.press({10, 10}, 0.0));
    EXPECT_TRUE(clicks.press({13, 12}, 0.4));
    EXPECT_FALSE(clicks.press({13, 12}, 0.5)) << "a third press begins a new pair";
    EXPECT_FALSE(clicks.press({13, 12}, 1.1)) << "too late";
    EXPECT_FALSE(clicks.press({20, 12}, 1.2)) << "too far";
    EXPECT_TRUE(clicks.press({20, 12}, 1.3));
}

TEST_F(RealWindow, ADoubleClickSetsWhatTheCameraOrbits) {
    // Both clicks wait while the program is stopped, so it gets them together however busy the machine is.
    app_.value().signal(SIGSTOP);
    send("mousemove 600 450 click --repeat 2 --delay 20 1");
    app_.value().signal(SIGCONT);
    const CameraSettings camera = saved_settings().camera;
    EXPECT_EQ(camera.eye, glm::dvec3(0, 1, 2));
    EXPECT_NEAR(camera.target.value_or(glm::dvec3(1)).y, 0.0, 0.01) << "on the floor";
}

TEST_F(RealWindow, ABookmarkBringsTheCameraBack) {
    send("getactivewindow windowsize 640 760");
    ASSERT_TRUE(eventually([&] { return saved_settings().size.y == 760; }));
    click({100, 410});  // More settings
    click({100, 566});  // Camera
    send("click --repeat 15 --delay 10 5");
    click({100, 510});  // the field for a name
    enter("Door");
    send("key Home");
    const Settings away = saved_settings();
    ASSERT_EQ(away.bookmarks.size(), 1U);
    EXPECT_EQ(away.bookmarks[0].name, "Door");
    EXPECT_EQ(away.camera.eye, std::nullopt);
    click({100, 510});  // the bookmark has taken its place
    EXPECT_EQ(saved_settings().camera.eye, glm::dvec3(0, 1, 2));
}

TEST_F(RealWindow, ComparesAcrossALineThatCanBeDragged) {
    const glm::ivec2 left_crease(200, kCrease.y);
    send("key Tab c");
    EXPECT_TRUE(eventually([&] { return shown(left_crease) == 255 && shown(kCrease) < 230; }));
    drag({320, 100}, {160, 100});
    EXPECT_TRUE(eventually([&] { return shown(left_crease) < 230; }));
    const Settings saved = settings_from(answer_to("key F12"));
    EXPECT_EQ(saved.comparison, Comparison::Split);
    EXPECT_EQ(saved.split, 0.25);

    send("key f");
    EXPECT_TRUE(eventually([&] { return shown(kCrease) == 255; }));
    send("key k 5");
    const Settings pinned = saved_settings();
    ASSERT_NE(pinned.pinned, nullptr);
    EXPECT_EQ(pinned.pinned->settings.occlusion.kernel_size, 8);
    EXPECT_EQ(pinned.pinned->settings.view, View::Normals);
}

TEST_F(RealWindow, InspectedSamplesStayOnTheirPointAsTheCameraOrbits) {
    const auto marks_near = [&](glm::ivec2 point) {
        const Picture picture = screen();
        const Rect area{point - 70, {140, 140}};
        return std::pair(count_pixels(picture, area, {86, 190, 255, 255}),
                         count_pixels(picture, area, {255, 140, 30, 255}));
    };
    const glm::ivec2 open_wall(420, kOpenWall.y);
    const glm::ivec2 crease(420, kCrease.y);
    send("key i");
    click(open_wall);
    EXPECT_TRUE(eventually([&] { return marks_near(open_wall).first > 0; }));
    EXPECT_EQ(marks_near(open_wall).second, 0);
    click(crease);
    EXPECT_TRUE(eventually([&] { return marks_near(crease).second > 0; }));

    const int crease_before = shown({600, crease.y});
    drag({500, 100}, {600, 100});
    EXPECT_TRUE(eventually([&] { return shown({600, crease.y}) > crease_before + 20; }));
    EXPECT_TRUE(eventually([&] { return marks_near(crease).second > 0; }));
    send("key Escape");
    EXPECT_TRUE(eventually([&] { return marks_near(crease) == std::pair(0, 0); }));
}

TEST_F(RealWindow, EveryQuickClickFiresPaintAndADragDoesNot) {
    click(kOpenWall);
    send("key 1 p");
    send("mousemove 560 70 click 1 mousemove 400 400 click 1 mousemove 600 400 click 1 key ctrl+z");
    EXPECT_TRUE(eventually([&] {
        const Color splat = screen().at(kOpenWall.x, kOpenWall.y);
        return std::max({splat.r, splat.g, splat.b}) > std::min({splat.r, splat.g, splat.b}) + 60;
    }));
    drag({500, 200}, {540, 200});
    const std::vector<PaintShot> shots = saved_settings().paint.shots;
    ASSERT_EQ(shots.size(), 2U);
    EXPECT_GT(shots[0].direction.x, shots[1].direction.x);
    EXPECT_GT(shots[0].direction.y, shots[1].direction.y);
    EXPECT_NE(shots[0].color, shots[1].color);
}

TEST_F(RealWindow, AnEnlargedPictureIsPannedAndTheCameraStays) {
    const Settings before = saved_settings();
    const glm::ivec2 far_above(kCrease.x, 150);
    EXPECT_GT(shown(far_above), 250);
    send(fmt::format("mousemove {} {} keydown ctrl click 4 keyup ctrl click 4 click 4 click 4", kCrease.x,
                     kCrease.y));
    EXPECT_TRUE(eventually([&] { return shown(far_above) < 240; })) << "the crease fills the picture";
    for (int i = 0; i < 6; ++i) drag({400, 20}, {400, 460});
    EXPECT_TRUE(eventually([&] { return shown(kCrease) > 250; }));
    EXPECT_EQ(saved_settings(), before);
    send("key Escape");
    EXPECT_TRUE(eventually([&] { return shown(kCrease) < 230; }));
}

TEST_F(RealWindow, FullScreenComesAndGoes) {
    send("key F11");
    EXPECT_TRUE(eventually([&] { return saved_settings().size == glm::ivec2(1024, 768); }));
    send("key F11");
    EXPECT_TRUE(eventually([&] { return saved_settings().size == kSize; }));
}

TEST_F(RealWindow, RemembersItsSizeAndScaleButNoSettingsAndOffersTheTourOnce) {
    const glm::ivec2 offer(560, 20);
    const std::string unsized = replace_all(flags(), "--size 640x480", "");
    folder_.write(kPreferences, "damaged");
    app_.reset();
    ASSERT_TRUE(eventually([&] { return shown(offer) == 0; }));
    app_.emplace(folder_.path(), desktop_.environment() + program() + flags() + ">stdout 2>stderr");
    ASSERT_TRUE(eventually([&] { return shown({560, 450}) > 200 && !title().empty(); }));
    EXPECT_LT(shown(offer), 60);
    send("getactivewindow windowsize 800 500");
    ASSERT_TRUE(eventually([&] { return saved_settings().size.x == 800; }));
    send("key ctrl+equal");
    EXPECT_TRUE(eventually([&] { return shown({405, 495}) < 60 && shown({415, 495}) > 200; }));
    send("key 5 ctrl+q");
    ASSERT_TRUE(eventually([&] { return has_exited(); }));
    EXPECT_EQ(errors(), "");

    start(unsized);
    EXPECT_GT(shown(offer), 250);
    EXPECT_LT(shown({405, 5}), 60) << "the panel is a quarter wider than 328";
    EXPECT_EQ(saved_settings().size, glm::ivec2(800, 500));
    EXPECT_EQ(saved_settings().view, View::Ao);
    EXPECT_THAT(test::text_so_far(folder_ / kPreferences), HasSubstr("corner.obj"));
}

TEST_F(RealWindow, SurvivesOddSizesAndBeingMinimised) {
    const std::string id = desktop_.xdotool("getactivewindow").value_or("");
    for (const glm::ivec2 size : {glm::ivec2(3, 2), glm::ivec2(701, 333)}) {
        send(fmt::format("windowsize {} {} {}", id, size.x, size.y));
        EXPECT_TRUE(eventually([&] { return has_exited() || saved_settings().size == size; }));
    }
    EXPECT_TRUE(eventually([&] { return shown({700, 10}) > 250; }));
    send("windowminimize " + id);
    EXPECT_TRUE(eventually([&] { return shown({700, 10}) == 0; }));
    send("windowactivate " + id);
    EXPECT_TRUE(eventually([&] { return shown({700, 10}) > 250; }));
    EXPECT_EQ(errors(), "");
}

}  // namespace
}  // namespace ssao::viewer
