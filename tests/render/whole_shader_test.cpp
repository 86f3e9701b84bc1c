#include "image/metrics.h"
#include "import/open_stage.h"
#include "render/course.h"
#include "render/rig.h"
#include "settings/options.h"
#include "study/check/checks.h"

namespace ssao::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class CourseShader : public RenderTest {
protected:
    ssao::Setup setup_with(std::string_view source, const std::string& options = "") {
        return corner_setup("size=64x48 method=" + utf8(folder.write("ssao.fs", source)) + " " + options);
    }
    /// The AO that a shader gives if `value` is all that it writes.
    float level_of(const std::string& declarations, const std::string& value,
                   const std::string& options = "") {
        const std::string source = declarations + "\nout float ao;\nvoid main() { ao = " + value + "; }";
        return ao_of(setup_with(source, options)).at(32, 24);
    }
    std::string error_in(const std::string& source) {
        return error_of([&] { renderer.compile(setup_with(source)); });
    }
    TemporaryFolder folder;
};

TEST_F(CourseShader, TheExampleScoresLikeTheTutorialsPreset) {
    const ssao::Setup preset =
        setup_of(open_stage("room", {}, ignore_progress), "size=400x225 preset=learnopengl");
    const ssao::Setup course =
        with(with(preset, "preset=classic"), "method=" SSAO_LAB_SOURCE_DIR "/examples/course.fs");
    const GreyImage truth = reference_of(preset, 16);
    const Scores ours = score(ao_of(preset), truth);
    const Scores theirs = score(ao_of(course), truth);
    EXPECT_NEAR(theirs.rmse, ours.rmse, 0.05 * ours.rmse);
    EXPECT_NEAR(theirs.ssim, ours.ssim, 0.02);
    EXPECT_LT(theirs.rmse, 0.9 * rmse(GreyImage(truth.size, 1.0F), truth));
    EXPECT_THAT(loading_notes(renderer.test_bench(), course), testing::IsEmpty());
}

TEST_F(CourseShader, OtherSpellingsGiveTheSamePicture) {
    const GreyImage expected = ao_of(setup_with(course_with({})));
    ASSERT_LT(darkest(expected), 0.85F);
    const std::vector<Edits> courses = {
        {{"gPosition", "u_positionTex"},
         {"gNormal", "NormalMap"},
         {"texNoise", "u_kernelNoise"},
         {"samples", "ssaoKernel"},
         {"projection", "uProjMatrix"},
         {"radius", "gSampleRad"},
         {"int kernelSize", "uint kernelSize"},
         {"i < kernelSize", "i < int(kernelSize)"},
         {"kernelSize", "n_samples"}},
        {{"330 core", "450"},
         {"uniform sampler2D gNormal", "layout(binding = 1) uniform sampler2D gNormal"},
         {"in vec2", "layout (location = 2) in vec2"},
         {"vec3 samples[64]", "vec4[2 * 32] samples"},
         {"samples[i]", "samples[i].xyz"}},
        {{"330 core", "120\n#ifdef GL_ES\nprecision highp float;\n#endif"},
         {"in vec2", "varying vec2"},
         {"texture(", "texture2D("},
         {"out float visibility;", ""},
         {"visibility =", "gl_FragColor.r ="}},
        {{"330 core", "300 es\nprecision highp float;"},
         {"uniform vec2 noiseScale;", "uniform int width, height;"},
         {"noiseScale", "vec2(width, height) / 4.0"},
         {"\n", "\r\n"}},
        {{"TexCoords", "fs_in.uv"}, {"in vec2 fs_in.uv;", "in VS_OUT { vec2 uv; } fs_in;\nin vec3 unused;"}},
        // The tutorial's first edition.
        {{"gPosition", "gPositionDepth"}, {"return texture", "return -texture"}, {"clip.w).z", "clip.w).w"}},
        {{"uniform int kernelSize;", "#define kernelSize 64"},
         {"uniform float radius;", "float radius = 1.0f;"},
         {"uniform float bias;", "const float bias = 0.05;"},
         {"uniform vec2 noiseScale", "const vec2 noiseScale = vec2(16, 12)"}},
    };
    for (const Edits& edits : courses)
        EXPECT_LT(rmse(ao_of(setup_with(course_with(edits))), expected), 0.002) << edits.front().second;
}

TEST_F(CourseShader, PositionsFromDepthAndLowerResolutionsAgreeWithThePreset) {
    for (const std::string options : {"positions=depth", "resolution=half", "radius=2 kernel-size=16"}) {
        const GreyImage preset = ao_of(corner_setup("size=64x48 preset=learnopengl " + options));
        EXPECT_LT(rmse(ao_of(setup_with(course_with({}), options)), preset), 0.02) << options;
    }
}

TEST_F(CourseShader, UniformsFollowTheOptions) {
    constexpr float kStep = 0.003F;
    EXPECT_NEAR(level_of("uniform float radius = 9.0;", "radius", "radius=0.2 radius-scale=2"), 0.4F, kStep);
    EXPECT_NEAR(level_of("uniform float u_Bias;", "u_Bias", "bias=0.3"), 0.3F, kStep);
    EXPECT_NEAR(level_of("uniform int numSamples;", "numSamples / 100.0", "kernel-size=70"), 0.7F, kStep);
    EXPECT_NEAR(level_of("uniform vec2 noiseScale;", "noiseScale.y / 10.0", "noise-size=8"), 0.6F, kStep);
    EXPECT_NEAR(level_of("uniform ivec2 screenSize;", "screenSize.x / 100.0"), 0.64F, kStep);
    EXPECT_NEAR(level_of("uniform float power;", "pow(0.5, power)", "power=2"), 0.25F, kStep)
        << "applied once";
}

TEST_F(CourseShader, TheKernelFillsAnArrayOfAnySizeAndTheNoiseLiesFlat) {
    for (const int size : {1, 7, 300}) {
        const std::string point = fmt::format("samples[{}]", size - 1);
        EXPECT_EQ(level_of(fmt::format("uniform vec3 samples[{}];", size),
                           fmt::format("{0}.z > 0.0 && length({0}) <= 1.0 ? 0.0 : 1.0", point)),
                  0.0F);
    }
    EXPECT_EQ(
        level_of(
            "uniform sampler2D texNoise; in vec2 uv; vec3 at(vec2 p) { return texture(texNoise, p).xyz; }",
            "at(uv).z == 0.0 && length(at(uv)) > 0.99 && at(uv) == at(uv + 3.0) && at(uv) != at(uv + 0.25) ? "
            "0.0 : 1.0"),
        0.0F);
}

TEST_F(CourseShader, OtherScalarsBecomeOptions) {
    const std::string uniforms =
        "uniform float strength = 0.1;  // default is low\nuniform uint steps = 2u, seed = 0u;\nuniform bool "
        "debugView;\n"
        "uniform float height;  // default 0.3, range 0 to 1: Not the screen's.\nuniform vec2 own = "
        "vec2(0.1);";
    const std::string sum = "debugView ? 0.0 : strength * steps + 0.1 * seed + height + own.x";
    EXPECT_NEAR(level_of(uniforms, sum), 0.6F, 0.003F);
    EXPECT_NEAR(level_of(uniforms, sum, "strength=0.2 steps=3 shader-seed=1 height=0"), 0.8F, 0.003F);
    EXPECT_EQ(level_of(uniforms, sum, "debugview=true"), 0.0F);
}

TEST_F(CourseShader, WhatItDiscardsIsOpen) {
    ASSERT_EQ(level_of("", "0.0"), 0.0F);
    EXPECT_EQ(level_of("", "0.0; if (gl_FragCoord.x > 8.0) discard"), 1.0F);
}

TEST_F(CourseShader, ItStartsAtPowerOneUnlessAnotherWasChosen) {
    EXPECT_EQ(setup_with(course_with({})).settings.occlusion.power, 1.0);
    const std::string method =
        "method=" + utf8(folder.write("my.glsl", "float occlusion(Pixel p) { return 0.5; }"));
    EXPECT_EQ(with(corner_setup("preset=hbao"), method).settings.occlusion.power, 1.0);
    EXPECT_EQ(with(corner_setup("power=2.25"), method).settings.occlusion.power, 2.25);
}

TEST_F(CourseShader, EachConventionIsFoundAndNamed) {
    const GreyImage expected = ao_of(setup_with(course_with({})));
    const std::string from_depth =
        "uniform sampler2D gDepth; uniform mat4 projection; uniform float far;\n"
        "vec4 at(vec2 uv) { vec2 xy = (2.0 * uv - 1.0) / vec2(projection[0][0], projection[1][1]);"
        "float d = texture(gDepth, uv).r; return vec4(xy, -1.0, 0.0) * (DEPTH); }";
    const auto with_depth = [&](const std::string& depth) -> Edits {
        return {{"uniform mat4 projection;", replace_all(from_depth, "DEPTH", depth)},
                {"texture(gPosition, ", "at("}};
    };
    Edits fixed_planes = with_depth("kNear * kFar / (kFar - d * (kFar - kNear))");
    fixed_planes.insert(fixed_planes.end(), {{"uniform float far;", "const float zNear = 0.5, zFar = 20.0;"},
                                             {"kNear", "zNear"},
                                             {"kFar", "zFar"}});

    const std::vector<std::pair<Edits, std::string>> conventions = {
        {{{"gNormal, TexCoords).xyz", "gNormal, TexCoords).xyz * 2.0 - 1.0"}},
         "normals are stored from 0 to 1"},
        {{{"noiseScale).xyz", "noiseScale).xyz * 2.0 - 1.0"}}, "noise holds vectors stored from 0 to 1"},
        {{{"z - point.z >=", "point.z - z >="}}, "looks down +Z"},
        {{{"1.0 - hidden", "hidden"}}, "the output is occlusion"},
        {with_depth("d"), "depth is linear, in scene units"},
        {with_depth("d * far"), "divided by the far plane"},
        {fixed_planes, "the camera sees to 20"},
        {{{"out float", "noperspective in vec3 ray;\nout float"},
          {"TexCoords).xyz;\n    mat3", "TexCoords).z * -ray;\n    mat3"}},
         "ray is the view ray"},
        {{{"vec3 samples[64]", "sampler2D randoms"},
          {"samples[i]", "texelFetch(randoms, ivec2(i % 8, i / 8), 0).xyz"}},
         "randoms is the kernel"},
        {{{"projection;", "projection, view;"}, {"texture(gNormal", "mat3(view) * texture(gNormal"}},
         "normals are in world space"},
        {{{"projection", "m"}, {"gNormal", "second"}, {"noiseScale", "s"}, {"kernelSize", "k"}},
         "second is view-space normals"},
    };
    for (const auto& [edits, sentence] : conventions) {
        const ssao::Setup setup = setup_with(course_with(edits));
        EXPECT_LT(rmse(ao_of(setup), expected), 0.012) << sentence;
        EXPECT_THAT(loading_notes(renderer.test_bench(), setup),
                    AllOf(testing::Contains(HasSubstr(sentence)), testing::Each(HasSubstr("assumed"))));
    }
}

TEST_F(CourseShader, BlocksBuffersAndStructsAreFilledByName) {
    const GreyImage expected = ao_of(setup_with(course_with({})));
    const std::vector<Edits> shaders = {
        {{"uniform vec3 samples[64];", "layout(std140, binding = 1) uniform Data { vec3 samples[64];"},
         {"uniform mat4 projection;", "mat4 projection; };"}},
        {{"uniform vec3 samples[64];", "layout(std430) readonly buffer Kernel { vec4 points[]; } kernel;"},
         {"samples[i]", "kernel.points[i].xyz"}},
        {{"uniform mat4 projection;",
          "struct Lens { mat4 proj; vec3 unused; };\nstruct Eye { Lens lens; };\nuniform Eye eye;"},
         {"projection *", "eye.lens.proj *"}},
        {{"out float visibility;", "#ifdef OTHER\nout vec4 other;\n#endif\nout vec4 debug;\nout float ao;"},
         {"visibility =", "ao ="}},
    };
    for (const Edits& edits : shaders)
        EXPECT_LT(rmse(ao_of(setup_with(course_with(edits))), expected), 0.002) << edits.front().second;
}

TEST_F(CourseShader, ItsConstantsFollowTheOptionsUnlessTheyAreKept) {
    const std::string fixed =
        course_with({{"uniform int kernelSize;", "const int kernelSize = 16;"},
                     {"uniform float radius;", "float radius = 0.5;"},
                     {"uniform float bias;", "#define bias 0.02"},
                     {"uniform vec2 noiseScale", "const vec2 noiseScale = vec2(800.0 / 4.0, 150.0)"}});
    const ssao::Setup start = setup_with(fixed);
    EXPECT_EQ(start.settings.occlusion.kernel_size, 16);
    EXPECT_EQ(start.settings.occlusion.bias_ratio, 0.04);
    for (const std::string options :
         {"kernel-size=16 bias=0.04", "radius=2 kernel-size=40 bias=0.3 noise-size=2"}) {
        const GreyImage expected = ao_of(setup_with(course_with({}), options));
        EXPECT_LT(rmse(ao_of(setup_with(fixed, options)), expected), 0.002) << options;
    }
    const GreyImage kept = ao_of(setup_with(fixed, "assume=constants=kept"));
    EXPECT_EQ(rmse(ao_of(setup_with(fixed, "assume=constants=kept radius=3 kernel-size=4")), kept), 0.0);

    const std::string literal = course_with({{"uniform float radius;", ""}, {"radius", "3.0"}});
    EXPECT_LT(rmse(ao_of(setup_with(literal)), ao_of(setup_with(course_with({})))), 0.002)
        << "it is measured";
}

TEST_F(CourseShader, TheUserOverrulesAndAWrongBindingIsNamed) {
    const auto notes = [&](const std::string& options) {
        return join(loading_notes(renderer.test_bench(), setup_with(course_with({}), options)), "\n");
    };
    EXPECT_THAT(notes("bind=gNormal=positions"), HasSubstr("fails the checks"));
    EXPECT_THAT(notes("assume=normals=0-to-1"), HasSubstr("fails the checks"));
    EXPECT_THAT(notes("bind=gNormals=normals"), HasSubstr("no uniform or input 'gNormals'"));
    EXPECT_THAT(error_of([&] { renderer.compile(setup_with(course_with({}), "bind=gNormal=projection")); }),
                HasSubstr("cannot be 'projection'"));
    EXPECT_THAT(error_of([&] { notes("bind=gNormal=normls"); }), HasSubstr("'normls' is not an input"));
    EXPECT_NEAR(
        level_of("uniform vec3 tint; uniform float k;", "tint.y + k", "bind=tint=0,0.25,1,k=bias bias=0.5"),
        0.75F, 0.003F);
}

TEST_F(CourseShader, ABindingFillsEachComponentOrDefinesAMacro) {
    EXPECT_NEAR(level_of("uniform vec4 p;", "p.x + p.y + p.z + p.w / 100.0",
                         "bind=p=radius,0.1,bias,height radius=0.2 bias=0.05"),
                0.83F, 0.003F);
    EXPECT_NEAR(level_of("", "LEVEL", "bind=LEVEL=0.4"), 0.4F, 0.003F);
}

TEST_F(CourseShader, TheInspectorShowsWhereItsSamplesReallyGo) {
    for (const float side : {1.0F, -1.0F}) {
        const ssao::Setup setup = setup_with(
            course_with({{"centre + radius", side > 0.0F ? "centre + radius" : "centre - radius"}}));
        renderer.draw_converged(setup);
        const Inspection seen = renderer.inspect(pixel_of(setup, {0.0F, 0.0F, 1.0F})).value();
        ASSERT_EQ(seen.samples.size(), 64U);
        for (const KernelSample& sample : seen.samples) {
            EXPECT_GT(side * sample.position.y, -0.002F);
            EXPECT_LT(glm::distance(sample.position, seen.position), seen.radius);
        }
    }
}

TEST_F(CourseShader, NanIsMagentaAndItsColourCanBeViewed) {
    const auto shown = [&](const std::string& color, const std::string& options) {
        renderer.draw_converged(
            setup_with("uniform float bias;\nout vec4 c;\nvoid main() { c = " + color + "; }", options));
        return renderer.values_at({32, 24}).shown;
    };
    EXPECT_EQ(shown("vec4(sqrt(-bias))", "view=final"), Color(255, 0, 255, 255));
    EXPECT_EQ(shown("vec4(0.2, 0.4, 1.0, 0.0)", "view=shader-output"), Color(51, 102, 255, 255));
}

TEST_F(CourseShader, AMistakeIsOneErrorAtItsLine) {
    const std::string end = "\nout float ao;\nvoid main() { ao = ";
    EXPECT_THAT(error_in("#version 330 core\nuniform sampler2D shadowMap;\nstruct S { vec4 x; };\nuniform S "
                         "s;\nin vec3 tint;" +
                         end + "texture(shadowMap, s.x.xy).r + tint.r; }"),
                AllOf(HasSubstr("ssao.fs:2: "), HasSubstr("'shadowMap'"), HasSubstr("'s.x'"),
                      HasSubstr("'tint'"), HasSubstr("--bind")));
    EXPECT_EQ(level_of("uniform sampler2D shadowMap;", "0.0"), 0.0F) << "one that is never read does no harm";
    EXPECT_THAT(error_in("#version 410\n" + end + "oops; }"), HasSubstr("ssao.fs:4: "));
    EXPECT_THAT(error_in(end + "1.0 \u2014 0.5; }"),
                HasSubstr("ssao.fs:3: GLSL has no character '\u2014' (U+2014)"));
    EXPECT_THAT(error_in("void main() { gl_Position = vec4(0); }"), HasSubstr("vertex shader"));
    EXPECT_THAT(error_in(course_with({{"++i", "--i"}})), HasSubstr("ssao.fs:37: a loop does not end"));
    EXPECT_THAT(
        error_in("float occlusion(Pixel p) {\nfloat x = p.depth;\nwhile (x > 0.0) x += 1.0;\nreturn x; }"),
        HasSubstr("ssao.fs:3: a loop does not end"));
}

}  // namespace
}  // namespace ssao::test
