#include "settings/command_line.h"

#include "settings/helpers.h"

namespace ssao {
namespace {

std::string render_command(const Settings& settings, const std::vector<Assignment>& forced = {}) {
    return command_line("render", settings, *load_method(settings.occlusion.method), {}, forced);
}

/// Splits as a POSIX shell does, and fails on any character that the shell would act on.
std::vector<std::string> shell_words(std::string_view line) {
    std::vector<std::string> words(1);
    bool quoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '\'') {
            quoted = !quoted;
        } else if (quoted) {
            words.back() += line[i];
        } else if (line[i] == ' ') {
            words.emplace_back();
        } else {
            RC_ASSERT(std::string_view("|&;<>()$`\"\t\n*?[]#~!{}").find(line[i]) == std::string_view::npos);
            words.back() += line[i] == '\\' ? line.at(++i) : line[i];
        }
    }
    RC_ASSERT(!quoted);
    return words;
}

TEST(ShellQuote, QuotesOnlyWhatNeedsIt) {
    EXPECT_EQ(shell_quote("-1100,2e+2,a/b.obj"), "-1100,2e+2,a/b.obj");
    EXPECT_EQ(shell_quote(""), "''");
    EXPECT_EQ(shell_quote("my $HOME"), "'my $HOME'");
    EXPECT_EQ(shell_quote("it's"), R"('it'\''s')");
}

RC_GTEST_PROP(ShellQuote, AnyWordComesBackUnchanged, (const std::string& word)) {
    RC_ASSERT(shell_words(shell_quote(word)) == std::vector{word});
}

TEST(CommandLine, NamesOnlyWhatDiffersFromThePreset) {
    EXPECT_EQ(render_command({}), "ssao-lab render atrium");
    EXPECT_EQ(render_command(test::assigned({"preset=lund", "radius=60", "scene=my model.obj"})),
              "ssao-lab render 'my model.obj' --preset lund --radius 60");
    EXPECT_EQ(render_command({}, {{"fov", "60"}}), "ssao-lab render atrium --fov 60");
    EXPECT_EQ(render_command(test::assigned({"scene=-a.obj"})), "ssao-lab render ./-a.obj");
}

TEST(CommandLine, AUserShadersParameterHasNoFlag) {
    const test::TemporaryFolder folder;
    const fs::path shader = folder.write("my.glsl", "uniform int petals;  // default 1, range 0 to 9\n");
    EXPECT_THAT(render_command(test::assigned({"petals=3", "method=" + utf8(shader)})),
                testing::EndsWith(" -D petals=3"));
}

RC_GTEST_PROP(CommandLine, SetsUpTheSameSettingsAgain, ()) {
    const Settings settings = test::any_settings();
    const std::vector<std::string> words = shell_words(render_command(settings));
    std::vector<std::string> assignments;
    for (std::size_t i = 3; i < words.size(); i += 2)
        assignments.push_back(words[i].substr(2) + "=" + words.at(i + 1));
    RC_ASSERT(test::written(test::assigned(assignments)) == test::written(settings));
}

}  // namespace
}  // namespace ssao
