// Built only with SSAO_LAB_ASSIMP off, in place of fbx_collada_test.cpp.
#include "model_files.h"

namespace ssao::test {
namespace {

using WithoutAssimp = ModelTest;

TEST_F(WithoutAssimp, FbxAndColladaAreRefusedByNameAndNotOffered) {
    for (const std::string extension : {".fbx", ".dae"}) {
        EXPECT_THAT(refusal("m" + extension, "Kaydara FBX Binary"),
                    testing::HasSubstr("m" + extension + ": this build has no Assimp"));
        EXPECT_THAT(join(model_extensions(), " "), testing::Not(testing::HasSubstr(extension)));
    }
}

}  // namespace
}  // namespace ssao::test
