#include "viewer/desktop.h"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <sstream>

#include "base/text.h"
#include "settings/command_line.h"
#include "viewer/corner.h"

namespace ssao::test {
namespace {

constexpr std::string_view kOpenboxSettings = R"(<openbox_config xmlns="http://openbox.org/3.4/rc">
  <theme><keepBorder>no</keepBorder><animateIconify>no</animateIconify></theme>
  <applications><application class="*">
    <decor>no</decor><focus>yes</focus><position force="yes"><x>0</x><y>0</y></position>
  </application></applications>
</openbox_config>)";

}  // namespace

Process::Process(const fs::path& folder, const std::string& command) {
    const std::string script = fmt::format("cd {} && exec {}", shell_quote(utf8(folder)), command);
    id_ = fork();
    if (id_ < 0) throw Error("cannot start {}", command);
    if (id_ > 0) return;
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
    _exit(127);
}

Process::~Process() {
    if (exit_status()) return;
    kill(id_, SIGTERM);
    waitpid(id_, nullptr, 0);
}

void Process::signal(int number) const { kill(id_, number); }

std::optional<int> Process::exit_status() {
    if (int status = 0; !status_ && waitpid(id_, &status, WNOHANG) == id_)
        status_ = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    return status_;
}

Desktop& Desktop::shared() {
    static Desktop desktop;
    return desktop;
}

Desktop::Desktop()
    : server_(folder_.path(),
              "Xvfb -displayfd 3 -screen 0 1024x768x24 -fbdir . -nolisten tcp -noreset 3>display 2>log") {
    const auto has_started = [&] { return text_so_far(folder_ / "display").ends_with('\n'); };
    viewer::eventually([&] { return has_started() || server_.exit_status(); });
    if (!has_started()) throw Error("Xvfb did not start: {}", text_so_far(folder_ / "log"));
    environment_ =
        fmt::format("env -u WAYLAND_DISPLAY XDG_CACHE_HOME={} XDG_CONFIG_HOME=\"$PWD\" DISPLAY=:{} ",
                    shell_quote(utf8(folder_.path())), trim(text_so_far(folder_ / "display")));

    folder_.write("openbox.xml", kOpenboxSettings);
    Process& openbox = window_manager_.emplace(
        folder_.path(),
        environment_ +
            R"(HOME="$PWD" openbox --config-file "$PWD/openbox.xml" --startup 'touch ready' >log 2>&1)");
    viewer::eventually([&] { return fs::exists(folder_ / "ready") || openbox.exit_status(); });
    if (!fs::exists(folder_ / "ready"))
        throw Error("openbox did not start: {}", text_so_far(folder_ / "log"));
}

std::optional<std::string> Desktop::xdotool(const std::string& arguments) const {
    const std::string command =
        fmt::format("{}xdotool {} >{} 2>&1", environment_, arguments, shell_quote(utf8(folder_ / "out")));
    if (std::system(command.c_str()) != 0) return std::nullopt;
    return std::string(trim(text_so_far(folder_ / "out")));
}

Picture Desktop::screen(glm::ivec2 size) const {
    // An XWD file ends with its pixels: blue, green, red and a spare byte.
    constexpr glm::ivec2 kScreen(1024, 768);
    const std::string file = text_so_far(folder_ / "Xvfb_screen0");
    const char* pixels = &file.at(file.size() - std::size_t{4} * kScreen.x * kScreen.y);
    Picture picture(size);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const char* pixel = pixels + std::size_t{4} * (y * kScreen.x + x);
            picture.at(x, y) = Color(pixel[2], pixel[1], pixel[0], 255);
        }
    }
    return picture;
}

std::string text_so_far(const fs::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

}  // namespace ssao::test
