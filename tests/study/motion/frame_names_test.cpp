#include "study/motion/animation.h"

#include <gtest/gtest.h>

#include "base/error.h"

namespace ssao {
namespace {

std::string name_of_frame(const char* pattern, int frame) {
    const std::optional<FrameNames> names = frame_names_in(pattern);
    return names ? names->of(frame).generic_string() : "no place";
}

TEST(FrameNames, NumbersAsPrintfDoes) {
    EXPECT_EQ(name_of_frame("out/ao-%04d.png", 7), "out/ao-0007.png");
    EXPECT_EQ(name_of_frame("%d.pfm", 120), "120.pfm");
    EXPECT_EQ(name_of_frame("%02d.png", 120), "120.png");
    EXPECT_EQ(name_of_frame("100%/{%s%n}%03d%.png", 0), "100%/{%s%n}000%.png");
}

TEST(FrameNames, NeedsOnePlaceInTheFilesOwnName) {
    EXPECT_EQ(name_of_frame("frame.png", 0), "no place");
    EXPECT_EQ(name_of_frame("%04d/frame.png", 0), "no place");
    EXPECT_EQ(name_of_frame("frame%0", 0), "no place");
    EXPECT_THROW(frame_names_in("%04d-%d.png"), UsageError);
}

}  // namespace
}  // namespace ssao
