#include "cli/program.h"

namespace ssao::test {
namespace {

class Render : public Program {
protected:
    /// The settings that these arguments come to.
    Json settings_from(const std::string& arguments) {
        output_of("render " + arguments + " --size 8x8 --antialias 1 -o settings.png");
        return settings_in("settings.png");
    }
};

TEST_F(Render, GivesTheSameBytesTwiceAndNamesTheFile) {
    EXPECT_EQ(output_of("render room --size 45x31 -o 'new/skärm 1.png'"), "new/skärm 1.png\n");
    output_of("render room --size 45x31 -o again.png");
    EXPECT_EQ(pixels_of("again.png").size, glm::ivec2(45, 31));
    EXPECT_TRUE(bytes_of("new/skärm 1.png") == bytes_of("again.png"));
}

TEST_F(Render, APngRemakesItselfFromAnyFolder) {
    output_of("render corner.obj --size 48x32 --preset hbao --floor --power 3 -o shots/a.png");
    EXPECT_EQ(shell("cd shots && ssao-lab render --config a.png -o b.png").status, 0);
    EXPECT_TRUE(bytes_of("shots/a.png") == bytes_of("shots/b.png"));
}

TEST_F(Render, AComparisonRemakesItselfLabelsAndAll) {
    output_of(
        R"(render corner.obj --size 320x180 --view ao --comparison split --pinned '{"preset":"hbao"}' -o a.png)");
    output_of("render --config a.png -o b.png");
    EXPECT_TRUE(bytes_of("a.png") == bytes_of("b.png"));
}

TEST_F(Render, SaysWhenAPngsSceneHasMovedAndTakesTheNewPath) {
    output_of("render corner.obj" + kTiny + "-o a.png");
    fs::rename(folder_ / "corner.obj", folder_ / "moved.obj");
    expect_refusal("render --config a.png -o b.png", 1,
                   "corner.obj; if it has moved, give the new path as SCENE");
    output_of("render moved.obj --config a.png -o b.png");
    EXPECT_TRUE(pixels_of("a.png") == pixels_of("b.png"));
}

TEST_F(Render, ConfigThenPresetThenFlagsWhateverTheirOrder) {
    folder_.write("c.json", R"({"version": 1, "fov": 40, "kernel-size": 5, "blur-size": 2, "radius": 3})");
    const Json settings = settings_from(
        "--blur-size 7 --seed 2 -D seed=3 -D power=3 --power 4 --preset learnopengl --config c.json "
        "corner.obj");
    EXPECT_EQ(settings["fov"], 40);
    EXPECT_EQ(settings["radius"], 3);
    EXPECT_EQ(settings["kernel-size"], 64);
    EXPECT_EQ(settings["blur-size"], 7);
    EXPECT_EQ(settings["seed"], 3);
    EXPECT_EQ(settings["power"], 4);
}

TEST_F(Render, ReadsBareBooleansAndNegativeNumbers) {
    const Json settings = settings_from(
        "--multi-bounce --use-reference false --paint-through-walls=on --floor corner.obj --eye -11,2,-4 "
        "--target=-1,0,0");
    EXPECT_EQ(settings["multi-bounce"], true);
    EXPECT_EQ(settings["use-reference"], false);
    EXPECT_EQ(settings["paint-through-walls"], true);
    EXPECT_EQ(settings["floor"], true);
    EXPECT_THAT(settings["scene"].get<std::string>(), testing::EndsWith("corner.obj"));
    EXPECT_EQ(settings["eye"], Json({-11, 2, -4}));
    EXPECT_EQ(settings["target"], Json({-1, 0, 0}));
}

TEST_F(Render, SetsAUsersUniformAndWritesLinearFloats) {
    folder_.write("my.glsl", kLevelShader);
    output_of("render corner.obj" + kTiny + "-D level=0.6 --method my.glsl --power 1 --view ao -o a.pfm");
    const std::string bytes = bytes_of("a.pfm");
    ASSERT_THAT(bytes, testing::StartsWith("PF\n48 32\n"));
    float centre = 0.0F;
    bytes.copy(reinterpret_cast<char*>(&centre), sizeof centre,
               bytes.size() - sizeof centre * 3 * (16 * 48 + 24));
    EXPECT_NEAR(centre, 0.4F, 0.005F);
}

TEST_F(Render, WarnsOfAParameterThatTheMethodLacks) {
    const Outcome outcome = run("render corner.obj" + kTiny + "--method none --range-check hard -o a.png");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("warning: range-check has no effect"));
}

}  // namespace
}  // namespace ssao::test
