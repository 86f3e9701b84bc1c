#include "image/lettering.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "base/text.h"
#include "image/drawing.h"
#include "image/pictures.h"

namespace ssao {
namespace {

Picture lettered(std::string_view text) {
    Picture picture({300, 60}, kWhite);
    draw_text(picture, {10, 10}, text, 40, kInk);
    return picture;
}

TEST(Lettering, InkFillsTheMeasuredBox) {
    const Rect ink = test::inked_area(lettered("Hemp"), kWhite);
    EXPECT_NEAR(ink.corner.x, 12, 3);
    EXPECT_NEAR(ink.size.x, text_width("Hemp", 40) - 4, 4);
    EXPECT_GE(ink.corner.y, 10);
    EXPECT_LE(ink.corner.y + ink.size.y, 50);
    EXPECT_GT(ink.size.y, 24);
}

TEST(Lettering, AnAccentedLetterIsOneGlyphWithItsAccent) {
    EXPECT_EQ(text_width("Linköping", 40), text_width("Linkoping", 40));
    EXPECT_GT(test::inked_area(lettered("ö"), kWhite).size.y,
              test::inked_area(lettered("o"), kWhite).size.y + 3);
    EXPECT_NE(lettered("ö"), lettered("é"));
}

TEST(Lettering, WrapsAtNewlinesThenSpacesThenInsideWords) {
    using testing::ElementsAre;
    EXPECT_THAT(wrap_text("a b\n\nc", 20, 500), ElementsAre("a b", "", "c"));
    EXPECT_THAT(wrap_text("one two three", 20, text_width("one two t", 20)), ElementsAre("one two", "three"));
    EXPECT_THAT(wrap_text("ööööö", 20, text_width("öö", 20)), ElementsAre("öö", "öö", "ö"));
    EXPECT_THAT(wrap_text("ab", 20, 0), ElementsAre("a", "b"));
}

RC_GTEST_PROP(Lettering, WrappedLinesFitAndLoseNoLetter, ()) {
    const auto text = *rc::gen::container<std::string>(rc::gen::element('i', 'W', 'W', ' '));
    const int width = *rc::gen::inRange(text_width("W", 20), 90);
    const std::vector<std::string> lines = wrap_text(text, 20, width);
    for (const std::string& line : lines) RC_ASSERT(text_width(line, 20) <= width);
    RC_ASSERT(replace_all(join(lines, ""), " ", "") == replace_all(text, " ", ""));
}

}  // namespace
}  // namespace ssao
