#include <algorithm>

#include "cli/program.h"
#include "image/drawing.h"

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

TEST_F(Figures, AnAutomaticInsetIsWhereTheTilesDiffer) {
    folder_.write("spot.glsl",
                  "float occlusion(Pixel pixel) {\n"
                  "    return distance(gl_FragCoord.xy, vec2(36.0, 8.0)) < 3.0 ? 1.0 : 0.0;\n}\n");
    output_of("compare corner.obj" + kTiny +
              "--view ao --blur-size 1 --vary method=none,spot.glsl --inset auto --frames 1 -o f.png");
    EXPECT_EQ(parse_json(read_png_notes(bytes_of("f.png")).at("ssao-lab-figure"))["inset"], "30,20,12,8");
}

TEST_F(Figures, AnAutomaticInsetAvoidsClutterThoughTheTilesDifferMoreThere) {
    // A wall, whose left half is behind a screen of slats that are each about a pixel wide.
    std::string model = "v -9 -9 -1\nv 9 -9 -1\nv 9 9 -1\nv -9 9 -1\nf 1 2 3 4\n";
    for (int i = 0; i < 60; ++i)
        model += fmt::format("v {0} -9 {2}\nv {1} -9 {3}\nv {1} 9 {3}\nv {0} 9 {2}\nf -4 -3 -2 -1\n",
                             -0.08 * (i + 1), -0.08 * i, 0.08 * (i % 2), 0.08 * (1 - i % 2));
    folder_.write("slats.obj", model);
    folder_.write("half.glsl", "float occlusion(Pixel pixel) { return gl_FragCoord.x < 32.0 ? 0.9 : 0.3; }");
    output_of(
        "compare slats.obj --size 64x32 --eye 0,0,8 --target 0,0,0 --fov 18 --floor false --reference-rays 0 "
        "--view ao --blur-size 1 --vary method=none,half.glsl --inset auto --frames 1 -o f.png");
    const std::string inset = parse_json(read_png_notes(bytes_of("f.png")).at("ssao-lab-figure"))["inset"];
    EXPECT_GE(std::stoi(inset), 32);
}

TEST_F(Figures, ALoneModelIsOutlinedInTheAoViewsOfTheFigureAlone) {
    output_of(
        "compare corner.obj --size 48x32 --viewpoint outside --reference-rays 0 --frames 1 --view ao "
        "--vary method=none --label '' --tiles -o f.png");
    const auto blue_pixels = [](const Picture& picture) {
        return std::count_if(picture.pixels.begin(), picture.pixels.end(),
                             [](Color c) { return c.b > c.r + 20; });
    };
    EXPECT_EQ(pixels_of("f-tile-1.png"), Picture({48, 32}, kWhite));
    EXPECT_GT(blue_pixels(pixels_of("f.png")), 60);
    EXPECT_LT(blue_pixels(pixels_of("f.png")), 200);
}

TEST_F(Figures, BenchSavesItsSweepAsAChartAndPrintsLatex) {
    const std::string bench = "bench corner.obj" + kTiny + "--frames 1 ";
    const std::string sweep = bench + "--vary kernel-size=4,8 ";
    EXPECT_EQ(parse_json(output_of(sweep + "--json --print-width 2in -o c.png"))["rows"].size(), 2U);
    EXPECT_EQ(pixels_of("c.png").size.x, 720);
    EXPECT_THAT(output_of(sweep + "--tex -o c.svg"),
                testing::AllOf(HasSubstr("\n\\begin{tabular}{rrrrrr}\n"), HasSubstr("\n8 & "),
                               testing::EndsWith("\\end{tabular}\n")));
    EXPECT_THAT(bytes_of("c.svg"), HasSubstr(">kernel size<"));

    expect_refusal(bench + "-o d.png", 2, "needs --vary");
    expect_refusal(sweep + "-o d.pdf", 2, ".png or .svg");
    expect_refusal(sweep + "--print-width 8cm", 2, "add -o");
    expect_refusal(sweep + "--tex --csv", 2, "not both");
    expect_refusal(sweep + "-o corner.obj/d.png", 1, "d.png");
}

TEST_F(Figures, AnInsetIsSharpUnlessExactPixelsAreAskedFor) {
    const std::string view = " corner.obj --eye 1,1,3 --target 0,0.3,0 --radius 0.6 --antialias 1 ";
    const std::string compare =
        "compare" + view +
        "--size 48x32 --reference-rays 0 --frames 1 --vary method=none --inset 12,8,24,16 ";
    output_of(compare + "-o sharp.png");
    output_of(compare + "--inset-pixels --tiles -o exact.png");
    output_of("render" + view + "--size 96x64 --method none -o double.png");

    Picture doubled({48, 32});
    paste(doubled, {0, 0}, pixels_of("exact-tile-1.png"), {{12, 8}, {24, 16}}, 2);
    const std::optional<glm::ivec2> place = place_of(doubled, pixels_of("exact.png"));
    ASSERT_TRUE(place);

    const Picture sharp = pixels_of("sharp.png");
    const Picture larger = pixels_of("double.png");
    const auto differs = [](Color a, Color b) { return std::abs(a.g - b.g) > 1 ? 1 : 0; };
    int sharp_misses = 0;
    int doubled_misses = 0;
    for (int y = 0; y < 32; ++y) {
        for (int x = 0; x < 48; ++x) {
            sharp_misses += differs(sharp.at(place->x + x, place->y + y), larger.at(24 + x, 16 + y));
            doubled_misses += differs(doubled.at(x, y), larger.at(24 + x, 16 + y));
        }
    }
    EXPECT_LE(sharp_misses, 2);
    EXPECT_GT(doubled_misses, 10);
}

TEST_F(Figures, APrintWidthSetsTheResolutionAndTheBackgroundCanBeClear) {
    const Outcome outcome = run(
        "compare corner.obj --size 48x32 --reference-rays 0 --frames 1 --antialias 1 --vary blur-size=1,4 "
        "--inset auto --background transparent --print-width 10cm -o f.png");
    EXPECT_THAT(outcome.err, HasSubstr("will print blurred"));
    EXPECT_THAT(outcome.err, HasSubstr("understate what blur-size does"));

    const Picture figure = pixels_of("f.png");
    EXPECT_EQ(figure.at(3, 3).a, 0);
    EXPECT_EQ(figure.at(0, figure.size.y - 1).a, 0);
    const std::string bytes = bytes_of("f.png");
    const auto* per_metre = reinterpret_cast<png_const_bytep>(&bytes.at(bytes.find("pHYs") + 4));
    const double per_inch = std::round(png_get_uint_32(per_metre) * 0.0254);  // as pdflatex rounds it
    EXPECT_EQ(figure.size.x, static_cast<int>(per_inch * 10.0 / 2.54));
}

TEST_F(Figures, IdenticalTilesGetAWarningThatSaysWhy) {
    const auto warnings_of = [&](const std::string& flags) {
        return run("compare corner.obj" + kTiny + "--reference-rays 0 --frames 1 --view ao -o f.png " + flags)
            .err;
    };
    EXPECT_THAT(warnings_of("--preset hbao --vary bias=0,0.3"),
                HasSubstr("the tiles 'no bias' and 'bias 0.3' are identical: the method hbao does not read "
                          "bias; it has angle-bias instead"));
    EXPECT_THAT(warnings_of("--preset balanced --vary kernel-size=1,4,8"),
                HasSubstr("are identical: the method gtao rounds these kernel sizes"));
    EXPECT_THAT(warnings_of("--vary ambient=0.2,0.4"), HasSubstr("the ao view does not show what ambient"));
    EXPECT_THAT(warnings_of("--vary power=1,3"), Not(HasSubstr("identical")));
}

TEST_F(Figures, ATileThatShowsNoSurfaceIsNotScored) {
    expect_refusal("compare corner.obj" + kTiny + "--floor false --vary target=0,0,0,0,9,9 -o f.png", 1,
                   "the view 'target at (0, 9, 9)' shows no surface");
}

}  // namespace
}  // namespace ssao::test
