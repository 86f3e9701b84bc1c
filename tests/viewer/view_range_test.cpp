// The range controls of the depth and error views, and the keys that state them.
#include "render/rig.h"
#include "study/figure/color_key.h"

namespace ssao::test {
namespace {

class ViewRange : public RenderTest {
protected:
    /// A wall that faces the camera, 4 away.
    static ssao::Setup wall_with(std::string_view options) {
        return with(setup_of({wall_at({0, 0, 0})}, "eye=0,1,4 target=0,1,0 size=16x12 view=depth"), options);
    }
    Color shown(const ssao::Setup& setup) {
        renderer.draw_converged(setup);
        return renderer.picture().read_picture().at(8, 6);
    }
};

TEST_F(ViewRange, DepthRunsBetweenItsEndsOnEitherScale) {
    EXPECT_NEAR(shown(wall_with("depth-min=1 depth-max=16")).g, 127.5, 1.0);
    EXPECT_NEAR(shown(wall_with("depth-min=1 depth-max=16 depth-scale=linear")).g, 51.0, 1.0);
    const ColorKey key = color_keys(wall_with("depth-min=1 depth-max=16")).at(0);
    EXPECT_EQ(parse_number(key.low), 1.0);
    EXPECT_EQ(parse_number(key.high), 16.0);
}

TEST_F(ViewRange, EndsThatCrossOrTouchZeroStillGiveARange) {
    for (const char* options :
         {"", "depth-min=0", "depth-min=9 depth-max=2", "depth-max=0.001", "depth-min=1e9"}) {
        const glm::vec2 range = wall_with(options).depth_range();
        EXPECT_TRUE(range.x > 0.0F && range.y > range.x) << options;
    }
}

TEST_F(ViewRange, AnErrorOfTheWholeRangeHasTheFullColour) {
    renderer.set_reference(std::make_shared<GreyImage>(glm::ivec2(16, 12), 0.9F));
    EXPECT_NEAR(shown(wall_with("view=error error-range=0.1")).b, 0.0, 1.0);
    EXPECT_NEAR(shown(wall_with("view=error error-range=0.2")).b, 127.5, 1.0);
}

}  // namespace
}  // namespace ssao::test
