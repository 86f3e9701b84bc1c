#include "image/pfm.h"

#include <gmock/gmock.h>

#include <cstring>

namespace ssao {
namespace {

TEST(Pfm, WritesUnclampedRgbFromTheBottomRowUp) {
    FloatImage image({1, 2});
    image.at(0, 0) = {1.0F, 2.0F, 3.0F, 9.0F};
    image.at(0, 1) = {-4.0F, 0.5F, 1e20F, 9.0F};
    const std::string bytes = encode_pfm(image);

    const std::string header = "PF\n1 2\n-1.0\n";
    std::vector<float> values(6);
    ASSERT_THAT(bytes, testing::StartsWith(header));
    ASSERT_EQ(bytes.size(), header.size() + values.size() * sizeof(float));
    std::memcpy(values.data(), bytes.data() + header.size(), values.size() * sizeof(float));
    EXPECT_EQ(values, (std::vector{-4.0F, 0.5F, 1e20F, 1.0F, 2.0F, 3.0F}));
}

}  // namespace
}  // namespace ssao
