#include "image/overlays.h"

#include <gtest/gtest.h>

#include "image/drawing.h"
#include "image/pictures.h"

namespace ssao {
namespace {

const std::vector<ColorKey> kErrorKey = {
    {{kTooDarkColor, glm::vec3(1.0F), kTooBrightColor}, "too dark", "0", "too bright"}};

TEST(Overlays, TheLegendRunsFromBlueThroughWhiteToOrange) {
    const Picture legend =
        color_key_picture(kErrorKey, 20, 400);  // its bar is 280 wide, inside a margin of 10
    EXPECT_EQ(legend.at(10, 15), Color(13, 71, 173, 255));
    EXPECT_GE(legend.at(150, 15).b, 253);
    EXPECT_EQ(legend.at(289, 15), Color(217, 92, 0, 255));
}

TEST(Overlays, TheLegendGoesBottomRightAndSparesSmallPictures) {
    Picture large({640, 360}, kInk);
    draw_color_keys(large, kErrorKey);
    const Rect legend = test::inked_area(large, kInk);
    EXPECT_GT(legend.corner.x, 320);
    EXPECT_GT(legend.corner.y, 270);

    Picture small({160, 90}, kInk);
    draw_color_keys(small, kErrorKey);
    EXPECT_EQ(small, Picture({160, 90}, kInk));
}

TEST(Overlays, ALongCornerLabelKeepsToItsSide) {
    const auto plate = [](Corner corner) {
        Picture picture({400, 300}, kWhite);
        draw_corner_label(picture, corner, "hemisphere, kernel-size 64, radius 0.5, blur-size 4, power 2",
                          200);
        return test::inked_area(picture, kWhite);
    };
    const Rect left = plate(Corner::TopLeft);
    EXPECT_GT(left.size.x, 100);
    EXPECT_LE(left.corner.x + left.size.x, 200);
    EXPECT_GE(plate(Corner::TopRight).corner.x, 200);
}

}  // namespace
}  // namespace ssao
