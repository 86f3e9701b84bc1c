#include "image/drawing.h"

#include <gtest/gtest.h>

#include "image/pictures.h"

namespace ssao {
namespace {

TEST(Drawing, BlendsByAlphaAndCoverage) {
    Picture picture({2, 1}, kWhite);
    blend_pixel(picture, {0, 0}, {0, 55, 255, 51});
    blend_pixel(picture, {1, 0}, {5, 55, 255, 255}, 0.5F);
    EXPECT_EQ(picture.at(0, 0), Color(204, 215, 255, 255));
    EXPECT_EQ(picture.at(1, 0), Color(130, 155, 255, 255));
}

TEST(Drawing, FillClipsToThePicture) {
    Picture picture({4, 4}, kWhite);
    fill(picture, {{-3, 2}, {5, 9}}, kInk);
    const Rect ink = test::inked_area(picture, kWhite);
    EXPECT_EQ(ink.corner, glm::ivec2(0, 2));
    EXPECT_EQ(ink.size, glm::ivec2(2, 2));
}

TEST(Drawing, OutlineLiesOutsideItsArea) {
    Picture expected({7, 6}, kInk);
    fill(expected, {{2, 2}, {3, 2}}, kWhite);
    Picture picture({7, 6}, kWhite);
    outline(picture, {{2, 2}, {3, 2}}, 2, kInk);
    EXPECT_EQ(picture, expected);
}

TEST(Drawing, PasteRepeatsPixelsAndClipsAtBothEnds) {
    const Picture source = test::noise_picture({3, 1});
    Picture picture({5, 1}, kWhite);
    paste(picture, {-1, 0}, source, {{1, 0}, {9, 9}}, 2);
    EXPECT_EQ(picture.pixels,
              (std::vector{source.at(1, 0), source.at(2, 0), source.at(2, 0), kWhite, kWhite}));
}

}  // namespace
}  // namespace ssao
