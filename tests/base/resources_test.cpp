#include "base/resources.h"

#include "support/files.h"

namespace ssao {
namespace {

TEST(Resources, AreTheSourceFilesByteForByte) {
    ASSERT_NE(find_resource("shaders/lib/method.glsl"), nullptr);
    EXPECT_EQ(find_resource("method.glsl"), nullptr);
    for (const Resource& resource : embedded_files())
        EXPECT_EQ(resource.bytes, read_file(path_from_utf8(SSAO_LAB_SOURCE_DIR) / resource.name, 1 << 20));
}

}  // namespace
}  // namespace ssao
