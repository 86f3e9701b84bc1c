#include "viewer/real_window.h"

namespace ssao::viewer {
namespace {

TEST_F(RealWindow, AScreenshotOverwritesNothingAndEqualsRender) {
    const fs::path earlier = folder_.write("out/corner-001.png", "earlier");
    send("key 1");
    const fs::path saved = answer_to("key F12");
    EXPECT_EQ(saved.filename(), "corner-002.png");
    EXPECT_EQ(test::text_so_far(earlier), "earlier");

    test::Process render(folder_.path(),
                         program() + "render " + flags() + "--view final -o out/render.png >log 2>&1");
    ASSERT_TRUE(eventually([&] { return render.exit_status().has_value(); }));
    EXPECT_TRUE(test::text_so_far(saved) == test::text_so_far(folder_ / "out/render.png"));

    send("key 2");
    EXPECT_TRUE(eventually([&] { return shown(kOpenWall) == 255; }));
    EXPECT_EQ(errors(), "");
}

TEST_F(RealWindow, SweepsTheRadiusIntoAChartAndAFigureThatReopens) {
    send("getactivewindow windowsize 400 760");
    ASSERT_TRUE(eventually([&] { return saved_settings().size.y == 760; }));
    send("key g");
    click({138, 532});  // Time and error
    click({220, 412});  // Vary
    click({180, 385});  // Radius
    const std::string figure = answer_to("mousemove 100 622 click 1");
    const std::string table = test::text_so_far(fs::path(figure).replace_extension(".csv"));
    EXPECT_THAT(table, testing::AllOf(HasSubstr("0.2"), HasSubstr("0.6"), HasSubstr("1.8")));

    const fs::path chart = answer_to("mousemove 240 622 click 1");
    EXPECT_EQ(chart.filename(), "corner-radius-chart-001.png");
    EXPECT_THAT(test::text_so_far(fs::path(chart).replace_extension(".svg")), HasSubstr("RMSE"));
    EXPECT_THAT(test::text_so_far(fs::path(chart).replace_extension(".tex")), HasSubstr("1.8 &"));

    send("key 5");
    open(figure);
    const Settings reopened = saved_settings();
    EXPECT_EQ(reopened.view, View::Ao);
    EXPECT_EQ(reopened.reference_rays, 4);
    EXPECT_EQ(errors(), "");
}

TEST_F(RealWindow, AFailedLoadKeepsTheSceneAndSaysWhy) {
    folder_.write("empty.obj", "# nothing\n");
    const Settings before = saved_settings();
    open("empty.obj");
    EXPECT_TRUE(eventually([&] { return errors().find("empty.obj") != std::string::npos; }));
    EXPECT_TRUE(eventually([&] {
        const Color plate = screen().at(480, 400);
        return plate.r > plate.g + 60;
    }));
    EXPECT_EQ(saved_settings(), before);
    EXPECT_EQ(title(), "corner.obj - ssao-lab");
}

TEST_F(RealWindow, AScreenshotReopensEvenIfItsSceneHasMoved) {
    send("key 5");
    const std::string picture = answer_to("key F12");
    folder_.write("other.obj", kCornerModel);
    open("other.obj");
    send("key 1");
    EXPECT_EQ(saved_settings().camera, CameraSettings());

    fs::rename(folder_ / "corner.obj", folder_ / "moved.obj");
    open(picture);
    enter("moved.obj");
    const Settings reopened = saved_settings();
    EXPECT_THAT(errors(), HasSubstr("its scene has moved"));
    EXPECT_EQ(title(), "moved.obj - ssao-lab");
    EXPECT_EQ(reopened.view, View::Normals);
    EXPECT_EQ(reopened.camera.eye, glm::dvec3(0, 1, 2));
}

TEST_F(RealWindow, ASavedShaderReloadsAndABrokenOneLeavesTheLast) {
    const auto shows = [&](int grey) {
        return eventually([&] { return std::abs(shown(kOpenWall) - grey) <= 1; });
    };
    folder_.write("level.json", R"({"version": 2, "method": "level.glsl", "power": 1})");
    folder_.write("level.glsl", level_shader("0.6"));
    open("level.json");
    EXPECT_TRUE(shows(102));

    folder_.write("level.glsl", level_shader("nonsense"));
    EXPECT_TRUE(eventually([&] { return errors().find("level.glsl:2") != std::string::npos; }));
    EXPECT_TRUE(shows(102));
    folder_.write("level.glsl", level_shader("0.2"));
    EXPECT_TRUE(shows(204));
}

TEST_F(RealWindow, EscapeCancelsLongWork) {
    folder_.write("slow.json", R"({"version": 2, "view": "reference", "reference-rays": 16384})");
    open("slow.json");
    send("key F12 Escape 2");
    EXPECT_EQ(saved_settings().view, View::Ao);
    EXPECT_FALSE(fs::exists(folder_ / "out/corner-001.png"));
}

}  // namespace
}  // namespace ssao::viewer
