#include "render/course.h"
#include "render/rig.h"
#include "study/check/checks.h"

namespace ssao::test {
namespace {

class ShaderCheck : public OpenGlTest {
protected:
    CheckReport check(const MethodPointer& method) {
        const Progress progress = ignore_progress;
        return check_shader(bench_, {.method = method}, progress).finish();
    }
    CheckReport check(const std::string& text) { return check(method_from_text("ssao.fs", text)); }

private:
    TestBench bench_;
};

TEST_F(ShaderCheck, TheExampleAndTheDefaultPass) {
    EXPECT_EQ(check(course_with({})).verdict, Verdict::Pass);
    EXPECT_EQ(check(load_method(Settings().occlusion.method)).verdict, Verdict::Pass);
}

TEST_F(ShaderCheck, EachBugFailsItsCheckAndIsTheFirstCause) {
    struct Bug {
        Edits edits;
        std::string check;
        std::string cause;
    };
    const Edits from_depth = {
        {"sampler2D gPosition;",
         "sampler2D gDepth; uniform mat4 invProjection;\n"
         "vec3 at(vec2 uv) { vec4 p = invProjection * vec4(2.0 * uv - 1.0, texture(gDepth, uv).r, 1.0);"
         "return p.xyz / p.w; }"},
        {"texture(gPosition, ", "at("}};
    const std::vector<Bug> bugs = {
        {{{"random - normal * dot(random, normal)", "random"}}, "open-plane", "Gram-Schmidt"},
        {{{"position + radius", "position - radius"}}, "open-plane", "upside down"},
        {{{" * 0.5 + 0.5", ""}}, "open-plane", "'* 0.5 + 0.5' may be missing"},
        {{{"surfaceZ >= point.z", "surfaceZ <= point.z"}}, "open-plane", "depth test may be reversed"},
        {{{" + bias", ""}}, "open-plane", "bias may be missing"},
        {{{" + bias", " - bias"}}, "open-plane", "wrong sign"},
        {{{"isHidden(point,", "isHidden(position,"}}, "open-plane", "pixel's own depth"},
        {{{" / float(kernelSize)", ""}}, "corner", "divided by the number of samples"},
        {{{"samples[i]", "samples[40]"}}, "corner", "Every sample is the same"},
        {{{"radius * (tbn", "(tbn"}}, "radius", "multiplied by the radius"},
        {from_depth, "radius", "2 * depth - 1"},
        {{{"* noiseScale", "* noiseScale.yx"}}, "noise", "noise scale is wrong"},
        {{{"1.0 - occlusion / float(kernelSize)", "sqrt(1.0 - 5.0 * occlusion / float(kernelSize))"}},
         "finite",
         "negative"},
        {{{"projection;", "projection, view;"}, {"projection *", "projection * view *"}},
         "turned-camera",
         "world-space z"},
        {{{"uniform int kernelSize;", "const int kernelSize = 100;"},
          {"samples[i]", "(i < 64 ? samples[i] : -samples[i - 64])"}},
         "open-plane",
         "past the end"},
        {{{"++i", "i += 0"}}, "finishes", "counter"},
        // Neither bug may be explained away by a convention, nor hide the one that is true.
        {{{"surfaceZ >= point.z", "surfaceZ < point.z"}, {"1.0 - occlusion", "occlusion"}},
         "halo",
         "depth test may be reversed"},
        {{{"TexCoords).xyz);", "TexCoords).xyz * 2.0 - 1.0);"}, {"tbn * samples[i]", "samples[i] * tbn"}},
         "open-plane",
         "transposed"},
    };
    for (const Bug& bug : bugs) {
        const CheckReport report = check(course_with(bug.edits, "lab/solution.fs"));
        EXPECT_EQ(report.verdict, Verdict::Fail) << bug.cause;
        EXPECT_THAT(report.failed_checks(), testing::Contains(bug.check)) << bug.cause;
        EXPECT_THAT(report.feedback(), testing::HasSubstr(bug.cause));
    }
}

TEST_F(ShaderCheck, AnOcclusionFunctionIsCheckedToo) {
    EXPECT_THAT(check("float occlusion(Pixel p) { return 0.2; }").failed_checks(),
                testing::ElementsAre("open-plane", "corner"));
    EXPECT_THAT(check("float occlusion(Pixel p) { return sqrt(-p.depth); }").failed_checks(),
                testing::Contains("finite"));
    EXPECT_EQ(check("float occlusion(Pixel p) { return oops; }").verdict, Verdict::Error);
}

/// The checks that the worksheet's table lists in the row that begins with `label`.
std::string worksheet_checks(const std::string& label) {
    const std::string worksheet = example_text("lab/worksheet.md");
    for (const std::string_view line : split(worksheet, '\n'))
        if (const std::vector<std::string_view> cells = split(line, '|');
            cells.size() > 2 && trim(cells[1]) == label)
            return replace_all(replace_all(trim(cells[2]), "`", ""), ",", "");
    return "no such row";
}

/// The function of `text` whose body ends at the `n`th closing brace in the first column.
std::string nth_function(const std::string& text, int n) {
    std::size_t end = 0;
    for (int i = 0; i < n; ++i) end = text.find("\n}", end + 1);
    const std::size_t start = text.rfind("\n\n", end);
    return text.substr(start, end - start);
}

TEST_F(ShaderCheck, TheLabGoesAsItsWorksheetSays) {
    const auto failed = [&](const std::string& text) {
        const std::vector<std::string> names = check(text).failed_checks();
        return names.empty() ? "none" : join(names, " ");
    };
    for (const std::string name :
         {"starter.fs", "solution.fs", "bug-1.fs", "bug-2.fs", "bug-3.fs", "bug-4.fs"})
        EXPECT_EQ(failed(example_text("lab/" + name)), worksheet_checks("`" + name + "`")) << name;

    std::string work = example_text("lab/starter.fs");
    for (int step = 1; step <= 4; ++step) {
        work =
            replace_all(work, nth_function(work, step), nth_function(example_text("lab/solution.fs"), step));
        EXPECT_EQ(failed(work), worksheet_checks(fmt::format("after step {}", step))) << step;
    }
}

}  // namespace
}  // namespace ssao::test
