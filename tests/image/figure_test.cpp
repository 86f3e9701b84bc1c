#include "image/figure.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <set>

#include "base/error.h"
#include "image/drawing.h"
#include "image/overlays.h"
#include "image/pictures.h"

namespace ssao {
namespace {

Picture part_of(const Picture& picture, Rect area, int zoom = 1) {
    Picture part(area.size * zoom);
    paste(part, {0, 0}, picture, area, zoom);
    return part;
}

/// Where `figure` holds `part`, pixel for pixel.
std::optional<glm::ivec2> place_of(const Picture& part, const Picture& figure) {
    for (int y = 0; y < figure.size.y; ++y)
        for (int x = 0; x < figure.size.x; ++x)
            if (figure.at(x, y) == part.at(0, 0) && part_of(figure, {{x, y}, part.size}) == part)
                return glm::ivec2(x, y);
    return std::nullopt;
}

std::vector<FigureTile> noise_tiles(int count, glm::ivec2 size, const std::string& label = "") {
    std::vector<FigureTile> tiles(count);
    for (int i = 0; i < count; ++i) tiles[i] = {test::noise_picture(size, i), label};
    return tiles;
}

RC_GTEST_PROP(Figure, KeepsEveryTilesPixelsInReadingOrder, ()) {
    const int count = *rc::gen::inRange(1, 5);
    const int columns = *rc::gen::inRange(1, 4);
    const glm::ivec2 size(*rc::gen::inRange(1, 30), *rc::gen::inRange(1, 12));
    const std::vector<FigureTile> tiles = noise_tiles(count, size, "Åg");
    const Picture figure = compose_figure(tiles, {.columns = columns}).picture;

    glm::ivec2 previous(0);
    for (int i = 0; i < count; ++i) {
        const glm::ivec2 place = place_of(tiles[i].picture, figure).value();
        if (i % columns == 0) {
            RC_ASSERT(place.y > previous.y);
        } else {
            RC_ASSERT(place.y == previous.y && place.x > previous.x + size.x);
        }
        previous = place;
    }
}

TEST(Figure, AnInsetLiesBelowItsTileOnWhichARectangleMarksItsRegion) {
    std::vector<FigureTile> tiles = noise_tiles(1, {100, 60}, "label");
    tiles[0].inset = test::noise_picture({90, 42}, 7);
    const Rect region{{50, 5}, {30, 14}};
    const Picture figure = compose_figure(tiles, {.inset = region}).picture;

    const glm::ivec2 corner = place_of(part_of(tiles[0].picture, region), figure).value();
    EXPECT_GT(place_of(tiles[0].inset, figure).value().y, corner.y - region.corner.y + 60);
    for (int x = -1; x <= 30; ++x)
        for (const int y : {-1, 14}) EXPECT_EQ(figure.at(corner.x + x, corner.y + y), kInsetColor);
    for (int y = 0; y < 14; ++y)
        for (const int x : {-1, 30}) EXPECT_EQ(figure.at(corner.x + x, corner.y + y), kInsetColor);
}

TEST(Figure, LabelsAreEightPointsAtThePrintWidth) {
    for (const int columns : {1, 3}) {
        for (const char* width : {"8.4cm", "170mm", "3.3in", "345pt"}) {
            const std::vector<FigureTile> tiles(columns, {Picture({900, 2}, kClear), "H"});
            const Picture figure = compose_figure(tiles, {.columns = columns,
                                                          .print_width = parse_print_width(width),
                                                          .is_transparent = true})
                                       .picture;
            const double points = test::inked_area(figure, kClear).size.y * 72.0 /
                                  pixels_per_inch(figure.size.x, parse_print_width(width));
            EXPECT_NEAR(points, 8.0 * 0.73, 0.7) << width;  // a capital is about 0.73 of the type size
        }
    }
}

TEST(Figure, APrintWidthNeedsAUnitAndASensibleSize) {
    EXPECT_EQ(parse_print_width(" 8.4 CM").millimetres, 84.0);
    EXPECT_EQ(parse_print_width("2in").millimetres, 50.8);
    EXPECT_EQ(parse_print_width("72.27pt").millimetres, 25.4);
    for (const char* text : {"8.4", "cm", "8,4cm", "8px", "0cm", "-8cm", "1e9mm", "nanin"})
        EXPECT_THROW(parse_print_width(text), UsageError) << text;
}

TEST(Figure, SaysWhenAWordIsWiderThanItsTile) {
    const std::vector<FigureTile> tiles = noise_tiles(6, {200, 2}, "learnopengl");
    EXPECT_TRUE(compose_figure(tiles, {.columns = 6, .print_width = PrintWidth{50.0}}).breaks_words);
    EXPECT_FALSE(compose_figure(tiles, {.columns = 2, .print_width = PrintWidth{50.0}}).breaks_words);
}

TEST(Figure, ALongCaptionWrapsAndMakesRoomForItself) {
    const Picture brief = compose_figure(noise_tiles(1, {100, 20}, "short"), {}).picture;
    std::vector<FigureTile> tiles = noise_tiles(1, {100, 20}, "a label that is far wider than its tile");
    tiles[0].note = "12.5 ms";
    const Picture figure = compose_figure(tiles, {}).picture;
    const Rect ink = test::inked_area(figure, kWhite);
    EXPECT_EQ(figure.size.x, brief.size.x);
    EXPECT_LE(ink.size.x, 102);  // the tile and its rule
    EXPECT_GT(ink.size.y, brief.size.y);
    EXPECT_LT(ink.corner.y + ink.size.y, figure.size.y);
}

TEST(Figure, AKeyThatTilesShareIsDrawnOnceAndAnyOtherUnderItsTile) {
    constexpr glm::vec3 kRed{1, 0, 0};
    const auto red_bars = [](const std::vector<FigureTile>& tiles) {
        const Picture figure = compose_figure(tiles, {.columns = 2}).picture;
        std::set<int> starts;
        for (int y = 0; y < figure.size.y; ++y)
            for (int x = 1; x < figure.size.x; ++x)
                if (figure.at(x, y) == Color(255, 0, 0, 255) && figure.at(x - 1, y) == kInk) starts.insert(x);
        return starts.size();
    };
    std::vector<FigureTile> tiles = noise_tiles(2, {8, 8});
    for (FigureTile& tile : tiles) tile.keys = {{{kRed, kRed}, "a long label", "depth", "9"}};
    EXPECT_EQ(red_bars(tiles), 1U);
    tiles[1].keys[0].high = "10";
    EXPECT_EQ(red_bars(tiles), 2U);
}

RC_GTEST_PROP(Figure, FillsItsPrintWidthToAPixelAtAWholeResolution, ()) {
    const PrintWidth width{*rc::gen::inRange(30, 400) * 1.0};
    const int tile = *rc::gen::inRange(300, 3000);
    const int pixels = compose_figure({{Picture({tile, 1})}}, {.print_width = width}).picture.size.x;
    const double room = width.millimetres / 25.4 * print_resolution(pixels, width);
    RC_ASSERT(pixels <= room + 1e-5 && pixels > room - 1.0);
}

}  // namespace
}  // namespace ssao
