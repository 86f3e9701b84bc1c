#include "viewer/tools/figures/sweep.h"

#include "viewer/corner.h"
#include "viewer/tools/compare/pinning.h"

namespace ssao::viewer {
namespace {

TEST(Region, CoversTheSamePartOfTheSceneAtAnySize) {
    const Region region = Region::between({300, 150}, {200, 100}, {400, 200});
    EXPECT_EQ(inset_text(region.in_pixels({400, 200})), "200,100,100,50");
    EXPECT_EQ(inset_text(region.in_pixels({1000, 400})), "500,200,200,100");
    EXPECT_EQ(inset_text(region.in_pixels({100, 200})), "50,100,50,50");
}

TEST_F(CornerDocument, TheFirstFigureIsWithoutAndWithAoAndTracesNothing) {
    choose_side_a(draft(), setup().method, SideA::Reference);
    document_.commit().finish();
    const std::vector<Variant> tiles = plan_tiles(compare_request({}, setup()));
    ASSERT_EQ(tiles.size(), 2U);
    EXPECT_EQ(tiles[0].settings.occlusion.method, "none");
    EXPECT_EQ(tiles[1].settings.occlusion, draft().occlusion);
    EXPECT_EQ(tiles[1].settings.comparison, Comparison::Off);
    EXPECT_EQ(tiles[1].settings.reference_rays, 0);
}

TEST_F(CornerDocument, ASecondOptionGivesRowsOfTilesOrCurves) {
    const Sweep sweep{.first = {"kernel-size", "8,16,32"}, .second = {"power", "1,2"}};
    const std::vector<Variant> tiles = plan_tiles(compare_request(sweep, setup()));
    ASSERT_EQ(tiles.size(), 6U);
    EXPECT_EQ(tiles[1].settings.occlusion.kernel_size, 16);
    EXPECT_EQ(tiles[3].settings.occlusion.power, 2.0);
    const std::vector<Variant> points = chart_variants(sweep, setup());
    ASSERT_EQ(points.size(), 6U);
    EXPECT_EQ(points[0].varied[0].option, "kernel-size");
    EXPECT_EQ(points[0].settings.reference_rays, 16);
}

TEST_F(CornerDocument, AFigureTakesItsInsetAndPrintWidth) {
    Sweep sweep{.first = {"radius"}, .inset = InsetChoice::Auto, .print_width = " 8.4cm"};
    CompareRequest request = compare_request(sweep, setup());
    EXPECT_EQ(plan_tiles(request).size(), 3U);
    EXPECT_TRUE(request.auto_inset && request.fit_model);
    EXPECT_NEAR(request.print_width.value_or(PrintWidth()).millimetres, 84.0, 1e-9);

    sweep.inset = InsetChoice::Dragged;
    sweep.region = Region::between({8, 4}, {24, 20}, draft().size);
    request = compare_request(sweep, setup());
    EXPECT_EQ(inset_text(request.inset.value_or(Rect())), "8,4,16,16");
    EXPECT_FALSE(request.auto_inset || request.fit_model);

    sweep.print_width = "wide";
    EXPECT_THAT(error_of([&] { compare_request(sweep, setup()); }), HasSubstr("print-width"));
}

}  // namespace
}  // namespace ssao::viewer
