#include "study/variation.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "settings/presets.h"
#include "support/files.h"

namespace ssao {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<Variant> expand(const std::vector<Assignment>& flags, const std::vector<std::string>& texts) {
    std::vector<Variation> variations(texts.size());
    std::transform(texts.begin(), texts.end(), variations.begin(), parse_variation);
    return expand_variations({}, flags, variations);
}

TEST(Variation, SplitsAtCommasOrElseSemicolons) {
    EXPECT_EQ(parse_variation("Kernel_Size=8, 16"), (Variation{"kernel-size", {"8", "16"}}));
    EXPECT_THAT(parse_variation("scene=a,b.obj;room").values, ElementsAre("a,b.obj", "room"));
}

TEST(Variation, TakesPointsEitherWay) {
    EXPECT_THAT(parse_variation("eye=-1,2,3;4,5,6").values, ElementsAre("-1,2,3", "4,5,6"));
    EXPECT_THAT(parse_variation("eye=-1,2,3,auto,4,5,6").values, ElementsAre("-1,2,3", "auto", "4,5,6"));
}

TEST(Variation, SurvivesBeingWrittenOut) {
    EXPECT_TRUE(rc::check([] {
        const auto value =
            rc::gen::nonEmpty(rc::gen::container<std::string>(rc::gen::element('a', '1', ',', '=')));
        const Variation variation{"scene",
                                  *rc::gen::nonEmpty(rc::gen::container<std::vector<std::string>>(value))};
        RC_ASSERT(parse_variation(variation_text(variation)) == variation);
    }));
}

TEST(Variation, RefusesWhatMakesNoSense) {
    EXPECT_THROW(parse_variation("power"), UsageError);
    EXPECT_THROW(parse_variation("power=,"), UsageError);
    EXPECT_THAT(test::error_of([] { expand({}, {"power=1", "power=2"}); }), HasSubstr("varied twice"));
    EXPECT_THAT(test::error_of([] { expand({}, {"powr=1"}); }), HasSubstr("did you mean 'power'"));
    EXPECT_THAT(test::error_of([] { expand({}, {"kernel-size=8,999"}); }), HasSubstr("from 1 to 256"));
}

TEST(Variation, CountsWithoutOverflowing) {
    std::vector<Variation> variations(70, {"", {"a", "b"}});
    for (std::size_t i = 0; i < variations.size(); ++i) variations[i].option = std::to_string(i);
    EXPECT_THROW(count_variants(variations, 144, "tiles"), UsageError);
    EXPECT_EQ(count_variants(std::span(variations).first(3), 8, "tiles"), 8U);
}

TEST(Variation, ChangesTheLastFastest) {
    std::vector<std::string> labels;
    for (const Variant& variant : expand({}, {"preset=fast,hbao", "size=8x4,16x8"}))
        labels.push_back(variant_label(variant));
    EXPECT_THAT(labels,
                ElementsAre("fast, size 8x4", "fast, size 16x8", "hbao, size 8x4", "hbao, size 16x8"));
}

TEST(Variation, FlagsWinOverAVariedPresetButNotOverAVariedValue) {
    const auto variants =
        expand({{"kernel-size", "5"}, {"power", "9"}, {"preset", "lund"}}, {"power=3", "preset=hbao"});
    Settings expected;
    apply_preset(expected, "hbao");
    expected.occlusion.kernel_size = 5;
    expected.occlusion.power = 3.0;
    EXPECT_EQ(variants.at(0).settings, expected);
}

TEST(Variation, GivesAParameterOnlyToTheMethodsThatHaveIt) {
    const test::TemporaryFolder folder;
    const std::string shader =
        utf8(folder.write("my.glsl", "uniform float gain;  // default 1, range 0 to 4\n"));
    const std::vector<Assignment> flags = {{"gain", "2"}};
    const auto variants = expand(flags, {"method=hemisphere;" + shader});
    EXPECT_TRUE(variants.at(0).settings.occlusion.parameters.empty());
    EXPECT_EQ(variants.at(1).settings.occlusion.parameters.at("gain"), Value(2.0));
    EXPECT_TRUE(idle_parameter_warnings(variants, flags).empty());
}

TEST(Variation, WarnsOfAParameterThatNoMethodHas) {
    EXPECT_THAT(idle_parameter_warnings(expand({{"method", "none"}}, {"range-check=hard,off"}), {}),
                ElementsAre("range-check has no effect: it is not a parameter of the method none"));
}

}  // namespace
}  // namespace ssao
