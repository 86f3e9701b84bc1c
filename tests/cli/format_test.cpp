// The samples were written in format version 1. Later versions must still open them: never make them anew.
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

}  // namespace
}  // namespace ssao::test
