#include "base/encoding.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace ssao {
namespace {

using namespace std::string_literals;

template <class Text>
std::string wide_bytes(const Text& units, bool big_endian) {
    constexpr int kWidth = sizeof(units[0]);
    std::string bytes;
    for (const char32_t unit : units)
        for (int i = 0; i < kWidth; ++i)
            bytes += static_cast<char>(unit >> (8 * (big_endian ? kWidth - 1 - i : i)));
    return bytes;
}

TEST(Encoding, KeepsUtf8AndDropsItsMark) {
    EXPECT_EQ(decode_text(""), "");
    EXPECT_EQ(decode_text("a"), "a");
    EXPECT_EQ(decode_text("mtl é€😀"), "mtl é€😀");
    EXPECT_EQ(decode_text("\xef\xbb\xbfv é"), "v é");
}

TEST(Encoding, ReadsUtf16AndUtf32OfEitherOrderMarkedOrNot) {
    for (const bool big_endian : {false, true}) {
        EXPECT_EQ(decode_text(wide_bytes(u"mtl é€😀"s, big_endian)), "mtl é€😀");
        EXPECT_EQ(decode_text(wide_bytes(U"mtl é€😀"s, big_endian)), "mtl é€😀");
        EXPECT_EQ(decode_text(wide_bytes(u"\ufeff€😀"s, big_endian)), "€😀");
        EXPECT_EQ(decode_text(wide_bytes(U"\ufeff€😀"s, big_endian)), "€😀");
    }
}

TEST(Encoding, ReplacesHalfASurrogatePair) {
    EXPECT_EQ(decode_text(wide_bytes(std::u16string{u'a', u'b', 0xd83d, u'c', 0xd83d}, false)),
              "ab\ufffdc\ufffd");
}

TEST(Encoding, ReadsOtherBytesAsWindows1252) {
    EXPECT_EQ(decode_text("Link\xf6ping \x80 \x93x\x94 \x9f"), "Linköping € “x” Ÿ");
    EXPECT_EQ(code_points("\xc0\xaf"), U"À¯");            // an overlong slash
    EXPECT_EQ(code_points("\xed\xa0\x80"), U"í\u00a0€");  // a surrogate
    EXPECT_EQ(code_points("\xe2\x82"), U"â‚");            // cut short
}

TEST(Encoding, EveryCodePointSurvivesUtf8) {
    std::u32string all;
    std::string text;
    for (char32_t c = 0; c <= 0x10ffff; c = c == 0xd7ff ? 0xe000 : c + 1) {
        all += c;
        append_utf8(text, c);
    }
    EXPECT_EQ(text.size(), 0x80 + 2 * 0x780 + 3 * 0xf000 + 4 * 0x100000);
    EXPECT_TRUE(code_points(text) == all);
}

RC_GTEST_PROP(Encoding, AnyBytesBecomeValidUtf8, (const std::string& bytes)) {
    const std::string text = decode_text(bytes);
    std::string again;
    for (const char32_t c : code_points(text)) append_utf8(again, c);
    RC_ASSERT(again == text);
}

}  // namespace
}  // namespace ssao
