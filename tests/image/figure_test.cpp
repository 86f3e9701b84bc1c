#include "image/figure.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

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
    const Picture figure = compose_figure(tiles, {.columns = columns});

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

TEST(Figure, AnInsetIsEnlargedByAWholeFactorBelowItsUntouchedTile) {
    const std::vector<FigureTile> tiles = noise_tiles(2, {100, 60}, "label");
    const Rect region{{70, 5}, {30, 14}};
    const Picture figure = compose_figure(tiles, {.columns = 2, .inset = region});
    for (const FigureTile& tile : tiles)
        EXPECT_GT(place_of(part_of(tile.picture, region, 3), figure).value().y,
                  place_of(tile.picture, figure).value().y + 60);
}

TEST(Figure, ALongCaptionWrapsAndMakesRoomForItself) {
    const Picture plain = compose_figure(noise_tiles(1, {100, 20}, "short"), {});
    std::vector<FigureTile> tiles = noise_tiles(1, {100, 20}, "a label that is far wider than its tile");
    tiles[0].note = "12.5 ms";
    const Picture figure = compose_figure(tiles, {});
    const Rect ink = test::inked_area(figure, kWhite);
    EXPECT_EQ(figure.size.x, plain.size.x);
    EXPECT_LE(ink.size.x, 102);  // the tile and its rule
    EXPECT_GT(ink.size.y, plain.size.y);
    EXPECT_LT(ink.corner.y + ink.size.y, figure.size.y);
}

TEST(Figure, TheLegendIsWholeEvenUnderATinyTile) {
    const std::vector<FigureTile> tiles = noise_tiles(1, {8, 8});
    const Picture figure = compose_figure(tiles, {.error_legend = true});
    EXPECT_GT(place_of(error_legend(11), figure).value().y, place_of(tiles[0].picture, figure).value().y + 8);
}

}  // namespace
}  // namespace ssao
