#include "cli/program.h"
#include "settings/assign.h"

namespace ssao::test {
namespace {

using Usage = Program;

TEST_F(Usage, HelpHasExamplesAndVersionANumber) {
    for (const std::string command :
         {"render", "compare", "check", "bench", "tune", "report", "info", "options"}) {
        EXPECT_THAT(output_of("--help"), HasSubstr("\n  " + command + " "));
        EXPECT_THAT(output_of(command + " --help"), HasSubstr("Examples:\n  ssao-lab " + command));
    }
    EXPECT_EQ(output_of("help tune"), output_of("tune -h"));
    EXPECT_THAT(output_of("--version"),
                testing::ContainsRegex("^ssao-lab [0-9]+[.][0-9]+[.][0-9]+\nRenderer: "));
}

TEST_F(Usage, MisspellingsGetTheNearestName) {
    expect_refusal("rendr -o a.png", 2, "did you mean 'render'?");
    expect_refusal("render --kernal-size 8 -o a.png", 2, "did you mean --kernel-size?");
    expect_refusal("render -D powr=2 -o a.png", 2, "did you mean 'power'?");
    expect_refusal("render --preset fsat -o a.png", 2, "did you mean 'fast'?");
    expect_refusal("render --vary power=1,2 -o a.png", 2,
                   "--vary is not a flag of render, but of compare, bench");
}

TEST_F(Usage, WrongUsageExitsWithTwo) {
    expect_refusal("render", 2, "-o is required");
    expect_refusal("render -o a.jpg", 2, "must end in .png or .pfm");
    expect_refusal("--preset fast render -o a.png", 2, "the command comes first");
    expect_refusal("render room atrium -o a.png", 2, "expected one SCENE");
    expect_refusal("render --kernel-size 0 -o a.png", 2, "from 1 to 256");
    expect_refusal("render --size 99999x9 -o a.png", 2, "16384");
    expect_refusal("render -D power -o a.png", 2, "OPTION=VALUE");
    expect_refusal("bench --json --csv", 2, "not both");
    expect_refusal("bench --frames 0", 2, "--frames");
    expect_refusal("compare -o a.png", 2, "--vary is required");
    expect_refusal("tune corner.obj --reference-rays 0 -o a.json", 2, "reference");
    expect_refusal("tune corner.obj --method none -o a.json", 2, "nothing to tune");
}

TEST_F(Usage, AFlagWithoutItsValueIsBlamedItself) {
    expect_refusal("render -o a.png --radius", 2, "--radius needs a value");
    expect_refusal("render room --radius -o a.png", 2, "--radius needs a value");
    expect_refusal("render --eye --target -1,0,0 -o a.png", 2, "--eye needs a value");
    expect_refusal("render room --radius= -o a.png", 2, "radius: needs a number");
    expect_refusal("render -o --size 8x8", 2, "-o needs a value");
    expect_refusal("render -D -o a.png", 2, "-D needs a value");
    expect_refusal("render --config -Dpower=2 -o a.png", 2, "--config needs a value");
    expect_refusal("bench --vary --json room", 2, "--vary needs a value");
    expect_refusal("--preset --flor room", 2, "--preset needs a value");
}

TEST_F(Usage, AValueMayBeginWithADash) {
    output_of("compare corner.obj" + kTiny +
              "--reference-rays 0 --frames 1 --vary power=1,2 --label '-- none --' --label=-o -o -a.png");
    EXPECT_THAT(bytes_of("-a.csv"), testing::AllOf(HasSubstr("-- none --,"), HasSubstr("-o,")));
}

TEST_F(Usage, FailuresExitWithOne) {
    folder_.write("newer.json", R"({"version": 99})");
    expect_refusal("render missing.obj -o new/a.png", 1, "missing.obj: no such file");
    expect_refusal("render --config newer.json -o a.png", 1, "newer version");
    expect_refusal("info missing.obj", 1, "missing.obj: no such file");
}

TEST_F(Usage, OptionsListsEachOptionOnce) {
    const Json list = parse_json(output_of("options --json"));
    const std::vector<const Option*> options = built_in_options();
    ASSERT_EQ(list.size(), options.size());
    const std::string text = output_of("options");
    for (std::size_t i = 0; i < options.size(); ++i) {
        EXPECT_EQ(list[i]["name"], options[i]->name);
        EXPECT_THAT(text, HasSubstr("\n  " + options[i]->name + " "));
    }
}

TEST_F(Usage, OptionsListsAUsersParameters) {
    folder_.write("my.glsl", kLevelShader);
    const Json level = parse_json(output_of("options --method my.glsl --json")).back();
    EXPECT_EQ(level["name"], "level");
    EXPECT_EQ(level["type"], "number");
    EXPECT_EQ(level["default"], 0.9);
    EXPECT_EQ(level["range"], Json({0.0, 1.0}));
    EXPECT_EQ(level["help"], "The occlusion everywhere.");
}

TEST_F(Usage, TheOptionsPageIsCurrent) {
    EXPECT_EQ(output_of("options --markdown"),
              read_file(SSAO_LAB_SOURCE_DIR "/docs/options.md", limits::kSettingsBytes))
        << "Run: build/ssao-lab options --markdown > docs/options.md";
}

TEST_F(Usage, InfoGivesTheFilesOwnNumbers) {
    folder_.write("far.mtl", "newmtl wall\nKd 0.25 0.5 0.1\nmap_Kd lost.png\n");
    folder_.write(
        "far.obj",
        "mtllib far.mtl\nusemtl wall\nv 5000000 0 0\nv 5000003 0 0\nv 5000000 2.5 0\nf 1 2 3\nf 1 2 2\n");
    Json info = parse_json(output_of("info far.obj --json"));
    EXPECT_THAT(dump_json(info["warnings"]), HasSubstr("lost.png"));
    info.erase("warnings");
    EXPECT_EQ(info, parse_json(R"({"triangles": 2, "area": 3.75,
        "bounds": {"min": [5000000, 0, 0], "max": [5000003, 2.5, 0]},
        "materials": [{"name": "wall", "triangles": 2, "diffuse": [0.25, 0.5, 0.1], "texture": null}]})"));
    EXPECT_THAT(output_of("info room"), HasSubstr("Triangles: "));
}

}  // namespace
}  // namespace ssao::test
