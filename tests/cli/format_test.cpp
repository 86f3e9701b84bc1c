// Each sample was saved by the release of its format version. Later ones must open it: never make one anew.
#include "cli/program.h"

namespace ssao::test {
namespace {

/// Each value in `old` is in `now` too, which may have more keys.
void expect_all_kept(const Json& old, const Json& now) {
    for (const auto& item : old.items()) {
        SCOPED_TRACE(item.key());
        ASSERT_TRUE(now.contains(item.key()));
        if (item.value().is_object()) {
            expect_all_kept(item.value(), now[item.key()]);
        } else if (item.key() != "version" && item.value() != "auto") {  // a PNG writes each auto out
            EXPECT_EQ(now[item.key()], item.value());
        }
    }
}

class FormatVersion1 : public Program {
protected:
    Json settings_after_opening(const std::string& sample) {
        fs::copy_file(path_from_utf8(SSAO_LAB_SOURCE_DIR "/tests/cli/samples/" + sample), folder_ / sample);
        output_of("render --config " + sample + " -o again.png");
        return settings_in("again.png");
    }
};

TEST_F(FormatVersion1, ASettingsFileOpensWhole) {
    const Json now = settings_after_opening("version-1.json");
    expect_all_kept(parse_json(bytes_of("version-1.json")), now);
}

TEST_F(FormatVersion1, APngOpensWhole) {
    const Json now = settings_after_opening("version-1.png");
    expect_all_kept(settings_in("version-1.png"), now);
}

using FormatVersion2 = FormatVersion1;

TEST_F(FormatVersion2, ASettingsFileOpensWhole) {
    const Json now = settings_after_opening("version-2.json");
    expect_all_kept(parse_json(bytes_of("version-2.json")), now);
}

using FormatVersion3 = FormatVersion1;

TEST_F(FormatVersion3, ASettingsFileOpensWhole) {
    const Json now = settings_after_opening("version-3.json");
    expect_all_kept(parse_json(bytes_of("version-3.json")), now);
}

class SavedPicture : public Program, public testing::WithParamInterface<const char*> {};

TEST_P(SavedPicture, GivesItsOldPixels) {
    fs::copy(path_from_utf8(SSAO_LAB_SOURCE_DIR "/tests/cli/samples"), folder_.path());
    output_of(fmt::format("render --config {}.png -o again.png", GetParam()));
    const Picture old = pixels_of(fmt::format("{}.png", GetParam()));
    const Picture now = pixels_of("again.png");
    ASSERT_EQ(now.size, old.size);

    // The same driver gives the same bytes. Another may round, or place an edge, a little differently.
    // A comparison's labels, in its upper half, are in whichever font the build found.
    const bool has_labels = std::string_view(GetParam()).ends_with("split");
    std::size_t changed = 0;
    for (std::size_t i = has_labels ? old.pixels.size() / 2 : 0; i < old.pixels.size(); ++i) {
        const glm::ivec4 change = glm::abs(glm::ivec4(now.pixels[i]) - glm::ivec4(old.pixels[i]));
        changed += std::max({change.r, change.g, change.b, change.a}) > 3 ? 1 : 0;
    }
    EXPECT_LE(changed, old.pixels.size() / 100);
}

INSTANTIATE_TEST_SUITE_P(Formats, SavedPicture,
                         testing::Values("version-1-room", "version-1-model", "version-1-split",
                                         "version-1-hbao", "version-2-model", "version-2-split",
                                         "version-2-room", "version-2-no-bias", "version-3-model",
                                         "version-3-split"));

TEST_F(FormatVersion1, AFewOptionsWrittenByHandChangeOnlyThemselves) {
    folder_.write("few.json", R"({"version": 1, "kernel-size": 8})");
    output_of("render corner.obj --config few.json -o file.png" + kTiny);
    output_of("render corner.obj --kernel-size 8 -o flag.png" + kTiny);
    EXPECT_TRUE(pixels_of("file.png") == pixels_of("flag.png"));
}

}  // namespace
}  // namespace ssao::test
