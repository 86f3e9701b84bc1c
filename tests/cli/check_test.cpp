#include "cli/program.h"

namespace ssao::test {
namespace {

/// A class of four: right, wrong, not compiling and endless.
class MarkingCommands : public Program {
protected:
    MarkingCommands() {
        folder_.write("solution.fs", course_);
        folder_.write("class/=ann <b>/ssao.fs", replace_all(course_, "1.0 - hidden", "hidden"));
        folder_.write("class/bob.frag", replace_all(course_, "frame * samples[i]", "samples[i] * frame"));
        folder_.write("class/cy.fs", replace_all(course_, "0.0;", "0.0"));
        folder_.write("class/di.fs", replace_all(course_, "++i", "--i"));
        folder_.write("class/.git/old.fs", "");
    }
    const std::string course_ = read_file(SSAO_LAB_SOURCE_DIR "/examples/course.fs", limits::kShaderBytes);
};

TEST_F(MarkingCommands, EachFileGetsARowAndThePageHasItsPictures) {
    const Outcome outcome = shell("cd class && ssao-lab check . --against ../solution.fs --csv -o ../page");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(split(trim(outcome.out), '\n'),
                ElementsAre("file,verdict,failed_checks,distance,feedback,assumed",
                            testing::StartsWith("'=ann <b>/ssao.fs,pass,,0.0000,"),
                            testing::ContainsRegex("^bob.frag,fail,open-plane[a-z ]*,0.[1-9].*transposed"),
                            testing::StartsWith("cy.fs,error,compiles,,"),
                            testing::StartsWith("di.fs,fail,finishes,,")));
    EXPECT_THAT(bytes_of("page/index.html"),
                testing::AllOf(HasSubstr("=ann &lt;b&gt;"), Not(HasSubstr("<b>"))));
    EXPECT_TRUE(pixels_of("page/shader-1.png") == pixels_of("page/model.png"));
    EXPECT_GT(pixels_of("page/shader-2-failures.png").size.x, 640);
}

TEST_F(MarkingCommands, BindingsMendAShaderAndAreSaved) {
    folder_.write("odd.fs", replace_all(replace_all(course_, "uniform float bias;", "uniform vec4 params;"),
                                        "= bias", "= params.y"));
    const Outcome refused = run("check odd.fs --json");
    EXPECT_EQ(refused.status, 1);
    EXPECT_EQ(parse_json(refused.out)["shaders"][0]["verdict"], "error");
    const Json checked = parse_json(
        output_of("check odd.fs --json --bind params=0,0.025 --bind texNoise=noise"))["shaders"][0];
    EXPECT_EQ(checked["verdict"], "pass");
    EXPECT_EQ(checked["checks"][0]["name"], "compiles");

    output_of("render corner.obj odd.fs --view ao --bind params=0,0.025 --bind texNoise=noise -o a.png" +
              kTiny);
    EXPECT_EQ(settings_in("a.png")["bind"], "params=0,0.025,texNoise=noise");
    expect_refusal("check odd.fs --bind params", 2, "NAME=VALUE");
    expect_refusal("check", 2, "needs a shader");
}

TEST_F(MarkingCommands, ABrokenShaderCostsOnlyItsOwnRowOfABenchmark) {
    const Json rows = parse_json(output_of(
        "bench corner.obj --frames 1 --json --vary method=class/di.fs,none,class/cy.fs" + kTiny))["rows"];
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_THAT(rows[0]["error"].get<std::string>(), HasSubstr("does not end"));
    EXPECT_TRUE(rows[1].contains("rmse"));
    EXPECT_THAT(rows[2]["error"].get<std::string>(), HasSubstr("cy.fs:"));
}

#ifdef __linux__
TEST_F(MarkingCommands, AWorkerThatDiesCostsOnlyItsOwnRow) {
    const Outcome outcome = shell(
        "ssao-lab check solution.fs class/cy.fs --csv & until w=$(cat /proc/$!/task/$!/children) && [ -n "
        "\"$w\" ]; "
        "do sleep 0.01; done; kill -KILL $w; wait $!");
    EXPECT_THAT(outcome.out,
                testing::ContainsRegex("solution.fs,error,.*crashed.*\nclass/cy.fs,error,compiles"));
}
#endif

TEST_F(MarkingCommands, AnOldFileKeepsTheConstantsOfItsShader) {
    folder_.write("fixed.fs", replace_all(course_, "uniform float radius;", "const float radius = 0.3;"));
    output_of("render corner.obj fixed.fs --view ao --assume constants=kept -o kept.png" + kTiny);
    Json old = settings_in("kept.png");
    old["version"] = 2;
    for (const char* key : {"bind", "assume"}) old.erase(key);
    folder_.write("old.json", dump_json(old));
    output_of("render old.json -o old.png");
    output_of("render kept.png --assume auto -o new.png");
    EXPECT_TRUE(pixels_of("old.png") == pixels_of("kept.png"));
    EXPECT_FALSE(pixels_of("new.png") == pixels_of("kept.png"));
}

}  // namespace
}  // namespace ssao::test
