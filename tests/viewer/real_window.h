#pragma once

#include "base/text.h"
#include "settings/command_line.h"
#include "settings/files/settings_file.h"
#include "viewer/corner.h"
#include "viewer/desktop.h"

namespace ssao::viewer {

/// The built program, showing the corner's AO, driven by key and mouse events as a user's would be.
class RealWindow : public testing::Test {
protected:
    static constexpr glm::ivec2 kSize{640, 480};
    // Points to the right of the panel.
    static constexpr glm::ivec2 kCrease{560, 290};
    static constexpr glm::ivec2 kOpenWall{560, 70};

    static constexpr const char* kPreferences = "ssao-lab/preferences.json";

    static std::string flags() {
        return "corner.obj --floor false --size 640x480 --eye 0,1,2 --target 0,0.3,0 --radius 0.6 "
               "--fov 60 --kernel-size 8 --power 3 --view ao --reference-rays 4 --screenshot-dir out ";
    }
    static std::string program() { return shell_quote(SSAO_LAB_PROGRAM_DIR "/ssao-lab") + " "; }

    void SetUp() override {
        folder_.write("corner.obj", kCornerModel);
        folder_.write(kPreferences, R"({"tour-offered": true})");
        start(flags());
    }
    void start(const std::string& arguments) {
        app_.reset();
        ASSERT_TRUE(eventually([&] { return shown(kOpenWall) == 0; })) << "the last window has not gone";
        app_.emplace(folder_.path(), desktop_.environment() + program() + arguments + ">stdout 2>stderr");
        ASSERT_TRUE(eventually([&] { return shown(kOpenWall) > 250 || has_exited(); }));
        ASSERT_FALSE(has_exited()) << errors();
        ASSERT_TRUE(eventually([&] { return !title().empty(); }));
    }

    void send(const std::string& events) { EXPECT_TRUE(desktop_.xdotool(events)) << events; }
    void click(glm::ivec2 at, int button = 1) {
        send(fmt::format("mousemove {} {} click {}", at.x, at.y, button));
    }
    void drag(glm::ivec2 from, glm::ivec2 to, int button = 1) {
        send(fmt::format("mousemove {0} {1} mousedown {4} mousemove {2} {3} mouseup {4}", from.x, from.y,
                         to.x, to.y, button));
    }
    void enter(const std::string& text) {
        send("type --delay 1 " + shell_quote(text));
        send("key Return");
    }
    void open(const std::string& path) {
        send("key ctrl+o");
        enter(path);
    }

    bool has_exited() { return app_ && app_->exit_status(); }
    std::string title() { return desktop_.xdotool("getactivewindow getwindowname").value_or(""); }
    std::string errors() const { return test::text_so_far(folder_ / "stderr"); }
    Picture screen() const { return desktop_.screen(kSize); }
    /// The green of a pixel on the screen.
    int shown(glm::ivec2 at) const { return desktop_.screen(at + 1).at(at.x, at.y).g; }

    /// Sends the events, and returns the line that the program prints for them.
    std::string answer_to(const std::string& events) {
        const std::size_t before = test::text_so_far(folder_ / "stdout").size();
        const auto answer = [&] { return test::text_so_far(folder_ / "stdout").substr(before); };
        send(events);
        eventually([&] { return answer().ends_with('\n') || has_exited(); });
        EXPECT_NE(answer(), "") << errors();
        return std::string(trim(answer()));
    }
    Settings settings_from(const fs::path& path) const {
        Settings settings;
        load_settings(settings, path);
        return settings;
    }
    /// Events are handled in order, so these have the effect of all that were sent before.
    Settings saved_settings() { return settings_from(answer_to("key ctrl+s")); }

    test::Desktop& desktop_ = test::Desktop::shared();
    test::TemporaryFolder folder_;
    std::optional<test::Process> app_;
};

}  // namespace ssao::viewer
