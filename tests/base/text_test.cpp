#include "base/text.h"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <cmath>

namespace ssao {
namespace {

TEST(Text, LowerChangesOnlyAsciiLetters) { EXPECT_EQ(lower("Map_KD @[É"), "map_kd @[É"); }

TEST(Text, TrimTakesAllKindsOfSpace) {
    EXPECT_EQ(trim(" \t\r\na b\v\f "), "a b");
    EXPECT_EQ(trim("  "), "");
}

TEST(Text, SplitKeepsEmptyPieces) {
    EXPECT_THAT(split(",a,,b", ','), testing::ElementsAre("", "a", "", "b"));
    EXPECT_THAT(split("", ','), testing::ElementsAre(""));
}

RC_GTEST_PROP(Text, JoinUndoesSplit, ()) {
    const auto text = *rc::gen::container<std::string>(rc::gen::element('a', 'b', ','));
    const std::vector<std::string_view> pieces = split(text, ',');
    RC_ASSERT(join(std::vector<std::string>(pieces.begin(), pieces.end()), ",") == text);
}

TEST(Text, ReplaceAllDoesNotReadWhatItWrote) {
    EXPECT_EQ(replace_all("aXaa", "a", "aa"), "aaXaaaa");
    EXPECT_EQ(replace_all("aaa", "aa", ""), "a");
}

TEST(Text, ParsesWholeFiniteNumbersOnly) {
    EXPECT_EQ(parse_number("-1.5e2"), -150.0);
    EXPECT_EQ(parse_number("+.25"), 0.25);
    for (const char* text : {"", "+", "+-1", "++1", " 1", "1 ", "1,5", "2x", "nan", "inf", "1e999"})
        EXPECT_EQ(parse_number(text), std::nullopt) << text;
}

RC_GTEST_PROP(Text, ParsesEveryPrintedNumberExactly, (std::int64_t digits)) {
    const double number = std::ldexp(static_cast<double>(digits), *rc::gen::inRange(-900, 900));
    RC_ASSERT(parse_number(fmt::format("{}", number)).value() == number);
}

TEST(Text, NearestNameFindsSlipsAndPartsButNotStrangers) {
    const std::vector<std::string> names = {"radius", "bias", "kernel-size", "blur-size", "power"};
    EXPECT_EQ(nearest_name("raduis", names), "radius");
    EXPECT_EQ(nearest_name("fsat", std::vector<std::string>{"sao", "fast"}), "fast");
    EXPECT_EQ(nearest_name("POWR", names), "power");
    EXPECT_EQ(nearest_name("kernel", names), "kernel-size");
    EXPECT_EQ(nearest_name("teapot", names), std::nullopt);
    EXPECT_EQ(nearest_name("", names), std::nullopt);
    EXPECT_EQ(nearest_name(std::string(1 << 20, 'r'), names), std::nullopt);
}

TEST(Text, ExcerptHidesControlCharacters) {
    EXPECT_EQ(excerpt("a\x1b[2J\n\x7f"), "a?[2J??");
    EXPECT_EQ(excerpt("a\xc2\x9bJ é"), "a?J é");  // the one-character form of ESC [
}

TEST(Text, ExcerptCutsBetweenCharacters) {
    const auto smiles = [](std::size_t count) { return replace_all(std::string(count, '.'), ".", "😀"); };
    EXPECT_EQ(excerpt(smiles(60)), smiles(60));
    EXPECT_EQ(excerpt(smiles(500)), smiles(60) + "...");
}

TEST(Text, ThreeSignificantDigitsAtAnySize) {
    for (const auto& [value, text] : {std::pair(484.004, "484"),
                                      {0.031249, "0.0312"},
                                      {0.0275, "0.0275"},
                                      {1234.5, "1230"},
                                      {48.0, "48.0"},
                                      {9.996, "10.0"},
                                      {999.7, "1000"},
                                      {-0.5, "-0.500"},
                                      {-0.0, "0.00"}})
        EXPECT_EQ(three_digits(value), text);
}

}  // namespace
}  // namespace ssao
