#include <algorithm>

#include "cli/program.h"
#include "settings/presets.h"

namespace ssao::test {
namespace {

using Report = Program;

/// Each piece of `text` that lies between `open` and `close`.
std::vector<std::string> pieces_between(const std::string& text, std::string_view open,
                                        std::string_view close) {
    std::vector<std::string> pieces;
    for (std::size_t at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
        at += open.size();
        pieces.push_back(text.substr(at, text.find(close, at) - at));
    }
    return pieces;
}

std::string unescape_html(std::string text) {
    for (const auto& [from, to] :
         {std::pair("&lt;", "<"), {"&gt;", ">"}, {"&quot;", "\""}, {"&#39;", "'"}, {"&amp;", "&"}})
        text = replace_all(text, from, to);
    return text;
}

TEST_F(Report, IsWholeAndEachCommandRemakesItsFigure) {
    const std::string name = "<b>it's $HOME & å.obj";
    folder_.write("me/" + name, kCornerModel);
    folder_.write("me/=my_own.glsl", kLevelShader);
    const std::string at_home = "export HOME=\"$PWD/me\" && ssao-lab ";
    const Outcome made = shell(at_home + "report \"$HOME\"/" + shell_quote(name) + kTiny +
                               "--method \"$HOME/=my_own.glsl\" --antialias 1 --frames 1 -o out");
    ASSERT_EQ(made.status, 0) << made.err;

    const std::string page = bytes_of("out/index.html");
    EXPECT_THAT(page, HasSubstr("<h1>Ambient occlusion in &lt;b&gt;it&#39;s $HOME &amp; å.obj</h1>"));
    EXPECT_THAT(page, Not(testing::AnyOf(HasSubstr("<b>it"), HasSubstr("http"), HasSubstr("<script"))));
    for (const std::string& link : pieces_between(page, "href=\"", "\""))
        EXPECT_NE(bytes_of("out/" + link), "");
    for (const std::string& file : files())
        if (file.starts_with("out/")) {
            EXPECT_EQ(bytes_of(file).find("me/=my_own"), std::string::npos) << file;
        }
    EXPECT_THAT(page, Not(HasSubstr(utf8(folder_.path()))));

    const std::string table = bytes_of("out/presets.csv");
    for (const std::string& preset : preset_names()) {
        EXPECT_THAT(table, HasSubstr("\n" + preset + ","));
        EXPECT_THAT(bytes_of("out/error-against-time.svg"), testing::ContainsRegex(">" + preset + "[ <]"));
    }
    EXPECT_THAT(table, HasSubstr("\ncustom,'=my_own.glsl,"));
    EXPECT_THAT(bytes_of("out/presets.tex"), HasSubstr("\ncustom & =my\\_own.glsl & "));

    // The caption's best preset is the table's.
    std::vector<std::pair<std::string, std::string>> by_error;
    for (const std::string& preset : preset_names()) {
        const std::string row = pieces_between(table, "\n" + preset + ",", "\n").at(0);
        by_error.emplace_back(split(row, ',').at(4), preset);
    }
    const auto [error, best] = *std::min_element(by_error.begin(), by_error.end());
    EXPECT_THAT(page, testing::ContainsRegex("Lowest RMSE: [a-z ]*" + best + "[a-z ]* \\(" + error));

    int remade = 0;
    for (const std::string& command : pieces_between(page, "<code>ssao-lab ", "</code>")) {
        const std::string file = command.substr(command.rfind(' ') + 1);
        if (!file.ends_with(".png")) continue;
        const std::string quickly = command.starts_with("compare") ? " --frames 1" : "";
        EXPECT_EQ(shell(at_home + unescape_html(command).append(quickly)).status, 0) << command;
        EXPECT_TRUE(pixels_of(file) == pixels_of("out/" + file)) << command;
        ++remade;
    }
    EXPECT_EQ(remade, 14);
    for (const char* sweep : {"kernel-size", "radius", "bias", "blur-size", "power", "passes"})
        EXPECT_THAT(settings_in(fmt::format("out/{}.png", sweep))["method"].dump(), HasSubstr("my_own.glsl"))
            << sweep;
    EXPECT_THAT(page, HasSubstr("are identical: "));  // the shader reads no sample
    EXPECT_GT(pixels_of("out/error-against-time.png").size.x, 2000);
    EXPECT_THAT(page, HasSubstr("src=\"explain.png\""));
}

TEST_F(Report, FitsATallGlowingModelAndShowsItInClay) {
    folder_.write("dark.mtl", "newmtl dark\nKd 0.02 0.02 0.02\nKe 0.2 0.2 0.2\n");
    folder_.write("post.obj",  // two tall boards that meet in a crease
                  "mtllib dark.mtl\nusemtl dark\nv 0 0 0\nv 0 6 0\nv -1 0 1\nv -1 6 1\nv 1 0 1\nv 1 6 1\n"
                  "f 3 1 2 4\nf 1 5 6 2\n");
    output_of(
        "report post.obj --size 64x36 --viewpoint outside --exposure 1 --radius 1 --reference-rays 0 "
        "--antialias 1 --frames 1 -o out");
    const Json shown = settings_in("out/radius.png");
    EXPECT_EQ(shown["surface"], "clay");
    const std::string page = bytes_of("out/index.html");
    EXPECT_THAT(page, HasSubstr("36 × 60 pixels, shaped to the model"));
    EXPECT_THAT(page, Not(testing::AnyOf(HasSubstr("RMSE"), HasSubstr("against-time"))));  // with no rays
}

TEST_F(Report, RefusesAViewWithNoSurface) {
    expect_refusal("report corner.obj" + kTiny + "--floor false --target 0,9,9 -o out", 1,
                   "shows no surface");
}

}  // namespace
}  // namespace ssao::test
