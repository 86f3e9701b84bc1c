#include "base/limits.h"
#include "settings/helpers.h"

namespace ssao {
namespace {

ShaderSource source_of(const fs::path& path) {
    ShaderSource source;
    source.add_file(utf8(path));
    return source;
}

/// Each line as "file:number text", without the file's folder.
std::vector<std::string> listing(const ShaderSource& source) {
    std::vector<std::string> lines;
    for (const ShaderSource::Line& line : source.lines())
        lines.push_back(utf8(path_from_utf8(source.place(line)).filename()) + " " + line.text);
    return lines;
}

std::string source_refusal(const fs::path& path) {
    return test::error_of([&] { source_of(path); });
}

TEST(ShaderSource, LinesRememberTheirFileThroughIncludesAndAnyLineEnds) {
    const test::TemporaryFolder folder;
    folder.write("sub/b.glsl", "b1\rb2");
    const ShaderSource source = source_of(
        folder.write("a.glsl", "\xef\xbb\xbf#version 330\r\na2\r\n # include \"sub/b.glsl\" // why\r\na4"));
    EXPECT_THAT(listing(source),
                testing::ElementsAre("a.glsl:2 a2", "b.glsl:1 b1", "b.glsl:2 b2", "a.glsl:4 a4"));
    EXPECT_EQ(source.disk_files().size(), 2U);
}

TEST(ShaderSource, AFileIsIncludedOnceSoCyclesEnd) {
    const test::TemporaryFolder folder;
    folder.write("sub/b.glsl", "#include \"../a.glsl\"\nb");
    const fs::path path = folder.write("a.glsl", "#include \"sub/b.glsl\"\n#include \"./sub/b.glsl\"\na");
    EXPECT_THAT(listing(source_of(path)), testing::ElementsAre("b.glsl:2 b", "a.glsl:3 a"));
}

TEST(ShaderSource, AnIncludeIsFoundBesideTheFileBeforeAmongTheBuiltIns) {
    const test::TemporaryFolder folder;
    const fs::path path = folder.write("a.glsl", "#include \"lib/math.glsl\"");
    const ShaderSource built_in = source_of(path);
    EXPECT_FALSE(built_in.is_from_disk(built_in.lines().at(0)));
    folder.write("lib/math.glsl", "mine");
    EXPECT_THAT(listing(source_of(path)), testing::ElementsAre("math.glsl:1 mine"));
}

TEST(ShaderSource, ABadIncludeIsGivenByFileAndLine) {
    const test::TemporaryFolder folder;
    EXPECT_THAT(source_refusal(folder.write("a.glsl", "\n#include \"gone.glsl\"")),
                testing::HasSubstr("a.glsl:2: cannot find the included file 'gone.glsl'"));
    EXPECT_THAT(source_refusal(folder.write("a.glsl", "#include <b.glsl>")),
                testing::HasSubstr("a.glsl:1: #include needs a file name in double quotes"));
}

TEST(ShaderSource, IncludeDepthIsLimited) {
    const test::TemporaryFolder folder;
    for (int i = 0; i <= limits::kIncludeDepth; ++i)
        folder.write(fmt::format("{}.glsl", i), fmt::format("#include \"{}.glsl\"", i + 1));
    folder.write("17.glsl", "end");
    EXPECT_THAT(listing(source_of(folder / "1.glsl")), testing::ElementsAre("17.glsl:1 end"));
    EXPECT_THAT(source_refusal(folder / "0.glsl"),
                testing::EndsWith("16.glsl:1: includes nest deeper than the limit of 16"));
}

TEST(ShaderSource, TheSizeLimitCountsIncludesToo) {
    const test::TemporaryFolder folder;
    const std::string half(limits::kShaderBytes / 2, ' ');
    folder.write("b.glsl", half);
    EXPECT_THAT(source_refusal(folder.write("a.glsl", "#include \"b.glsl\"\n" + half)),
                testing::HasSubstr("over the limit of 1 MB"));
}

TEST(PastedText, LookalikesBecomeAsciiAndDeadIncludesAreIgnored) {
    ShaderSource source;
    source.add_text(
        "a.fs",
        "#version 450\u200B\n\u00A0\uFB02oat a = b \u2212 c\uFF1B // \u2212 \u8868\\\n"
        "/*\n#include \"gone\"\n#version 460\n*/\n#if 0\n#if X\n#else\n#endif\n#include <gone>\n#else\n"
        "#include \u201Clib/math.glsl\u201D\n#endif");
    EXPECT_EQ(source.version(), 450);
    EXPECT_EQ(source.lines().front().text, " float a = b - c; // \u2212 \u8868");
    EXPECT_THAT(source.user_text(), testing::HasSubstr("kPi"));
}

}  // namespace
}  // namespace ssao
