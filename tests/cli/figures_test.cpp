#include <algorithm>

#include "cli/program.h"
#include "settings/presets.h"

namespace ssao::test {
namespace {

using Figures = Program;

/// Where `part` lies in `whole`, pixel for pixel.
std::optional<glm::ivec2> place_of(const Picture& part, const Picture& whole) {
    for (int top = 0; top + part.size.y <= whole.size.y; ++top) {
        for (int left = 0; left + part.size.x <= whole.size.x; ++left) {
            int y = 0;
            while (y < part.size.y &&
                   std::equal(&part.at(0, y), &part.at(0, y) + part.size.x, &whole.at(left, top + y)))
                ++y;
            if (y == part.size.y) return glm::ivec2(left, top);
        }
    }
    return std::nullopt;
}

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

TEST_F(Figures, AGridHoldsExactlyWhatRenderGives) {
    const std::string scene = " corner.obj" + kTiny + "--kernel-size 9 ";
    EXPECT_EQ(
        output_of("compare" + scene + "--vary preset=classic,hbao --vary view=final,error --tiles -o f.png"),
        "f.png\nf.csv\n");
    output_of("render" + scene + "--preset hbao --view final -o third.png");
    output_of("render --config f-tile-4.png -o fourth.png");
    EXPECT_TRUE(bytes_of("third.png") == bytes_of("f-tile-3.png"));
    EXPECT_TRUE(bytes_of("fourth.png") == bytes_of("f-tile-4.png"));
    EXPECT_EQ(settings_in("f.png"), settings_in("f-tile-1.png"));

    const auto place = [&](int tile) {
        return place_of(pixels_of(fmt::format("f-tile-{}.png", tile)), pixels_of("f.png")).value();
    };
    EXPECT_TRUE(place(2).x > place(1).x && place(2).y == place(1).y);
    EXPECT_TRUE(place(3).x == place(1).x && place(3).y > place(1).y);
    EXPECT_EQ(place(4), glm::ivec2(place(2).x, place(3).y));
}

TEST_F(Figures, TheCsvHasARowForEachTile) {
    const std::string compare =
        "compare corner.obj" + kTiny + "--vary power=1,3 --label Linköping --label =1+1 -o f.png";
    output_of(compare);
    const std::string csv = bytes_of("f.csv");
    EXPECT_THAT(split(csv, '\n'),
                ElementsAre(testing::StartsWith("tile,label,ao_ms,frame_ms,rmse,ssim,power,preset,"),
                            testing::ContainsRegex("^1,Linköping,([0-9.]+,){4}1,classic,"),
                            testing::ContainsRegex("^2,'=1\\+1,([0-9.]+,){4}3,classic,"), ""));
    output_of(compare + " --reference-rays 0");
    EXPECT_THAT(bytes_of("f.csv"), testing::StartsWith("tile,label,ao_ms,frame_ms,power,"));
}

TEST_F(Figures, AFigureRemakesItselfEvenWhenItsSceneHasMoved) {
    folder_.write("my.glsl", kLevelShader);
    output_of(
        "compare corner.obj --size 48x32 --reference-rays 8 --vary method=my.glsl,hemisphere -D level=0.3 "
        "--vary view=ao,final --inset 8,8,12,8 --label-error -o out/a.png");
    EXPECT_EQ(shell("cd out && ssao-lab compare --config a.png -o b.png").status, 0);
    EXPECT_TRUE(bytes_of("out/a.png") == bytes_of("out/b.png"));

    fs::rename(folder_ / "corner.obj", folder_ / "moved.obj");
    output_of("compare moved.obj --config out/a.png -o c.png");
    EXPECT_TRUE(pixels_of("out/a.png") == pixels_of("c.png"));
}

TEST_F(Figures, AReportIsWholeAndEachCommandRemakesItsFigure) {
    const std::string name = "<b>it's $HOME & å.obj";
    folder_.write(name, kCornerModel);
    folder_.write("=my_own.glsl", kLevelShader);
    output_of("report " + shell_quote(name) + kTiny +
              "--method =my_own.glsl --antialias 1 --frames 1 -o out");

    const std::string page = bytes_of("out/index.html");
    EXPECT_THAT(page, HasSubstr("<h1>Ambient occlusion in &lt;b&gt;it&#39;s $HOME &amp; å.obj</h1>"));
    EXPECT_THAT(page, Not(testing::AnyOf(HasSubstr("<b>it"), HasSubstr("http"), HasSubstr("<script"))));
    for (const std::string& link : pieces_between(page, "href=\"", "\""))
        EXPECT_NE(bytes_of("out/" + link), "");
    for (const std::string& preset : preset_names()) {
        EXPECT_THAT(bytes_of("out/presets.csv"), HasSubstr("\n" + preset + ","));
        EXPECT_THAT(bytes_of("out/error-against-time.svg"), HasSubstr(">" + preset + "<"));
    }
    EXPECT_THAT(bytes_of("out/presets.csv"), HasSubstr("\ncustom,'=my_own.glsl,"));
    EXPECT_THAT(bytes_of("out/presets.tex"), HasSubstr("\ncustom & =my\\_own.glsl & "));

    int remade = 0;
    for (const std::string& command : pieces_between(page, "<code>ssao-lab compare ", "</code>")) {
        const std::string file = command.substr(command.rfind(' ') + 1);
        output_of("compare --frames 1 " + unescape_html(command));
        EXPECT_TRUE(bytes_of(file) == bytes_of("out/" + file)) << command;
        ++remade;
    }
    EXPECT_EQ(remade, 11);
}

TEST_F(Figures, AReportWithoutRaysHasNoErrors) {
    output_of("report corner.obj" + kTiny + "--reference-rays 0 --antialias 1 --frames 1 -o out");
    EXPECT_THAT(bytes_of("out/index.html"),
                Not(testing::AnyOf(HasSubstr("RMSE"), HasSubstr("against-time"))));
}

}  // namespace
}  // namespace ssao::test
