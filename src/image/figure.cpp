#include "image/figure.h"

#include <algorithm>
#include <cstdint>
#include <glm/common.hpp>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "image/drawing.h"
#include "image/lettering.h"

namespace ssao {
namespace {

/// In pixels. All follow the lettering, so they keep their size on paper.
struct Measures {
    int cell_width = 0;
    int gap = 0;
    int mark = 0;  // the thickness of an inset's frame, and the margin round the figure
    int width = 0;
    int text_height = 0;
};

Measures measure(int tile_width, int columns, std::optional<PrintWidth> print_width) {
    // With no print width to honour, tiles too small for their labels are spread out.
    constexpr int kNarrowestCell = 96;
    Measures m{.cell_width = print_width ? tile_width : std::max(tile_width, kNarrowestCell)};
    const auto height_for = [&](int width) {
        const int height = label_height(width, print_width);
        return print_width ? height : std::min(height, std::max(m.cell_width / 9, label_height(0, {})));
    };
    const int rough = std::min(height_for(columns * m.cell_width), m.cell_width / 4);
    m.mark = std::max((rough + 7) / 14, 1);
    m.gap = std::max(rough * 2 / 5, 3 * m.mark);
    m.width = columns * (m.cell_width + m.gap) - m.gap + 2 * m.mark;
    m.text_height = height_for(m.width);
    return m;
}

/// A frame round the region, with a white edge that shows on any picture. It stays on the tile.
void mark_region(Picture& figure, Rect tile, Rect region, int thickness) {
    const int edge = std::max(thickness / 3, 1);
    const glm::ivec2 low = glm::max(region.corner, thickness);
    const glm::ivec2 high = glm::min(region.corner + region.size, tile.size - thickness);
    const Rect inside{tile.corner + low, glm::max(high - low, 0)};
    if (thickness > 1) outline(figure, inside, thickness + edge, {255, 255, 255, 190});
    outline(figure, inside, thickness, kInsetColor);
}

/// The keys of two or more tiles, if no tile has others.
std::vector<ColorKey> shared_keys(const std::vector<FigureTile>& tiles) {
    std::vector<ColorKey> keys;
    int holders = 0;
    for (const FigureTile& tile : tiles) {
        if (tile.keys.empty()) continue;
        if (holders++ > 0 && tile.keys != keys) return {};
        keys = tile.keys;
    }
    return holders > 1 ? keys : std::vector<ColorKey>();
}

bool has_wide_word(const std::string& label, const Measures& m) {
    const std::string one_line = replace_all(label, "\n", " ");
    const std::vector<std::string_view> words = split(one_line, ' ');
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return text_width(word, m.text_height) > m.cell_width; });
}

struct CaptionLine {
    std::string text;
    int height = 0;
    Color color;
};

/// A tile's label and note, wrapped to `width`.
std::vector<CaptionLine> caption_lines(const FigureTile& tile, int text_height, int width) {
    std::vector<CaptionLine> lines;
    const auto add = [&](const std::string& text, int height, Color color) {
        if (text.empty()) return;
        for (std::string& line : wrap_text(text, height, width))
            lines.push_back({std::move(line), height, color});
    };
    add(tile.label, text_height, kInk);
    add(tile.note, std::max(text_height * 5 / 6, 1), kNoteColor);
    return lines;
}

/// The heights of the bands of one row of tiles.
struct RowBands {
    int tile = 0;
    int inset = 0;    // with the gap above it
    int caption = 0;  // with the tile's own colour keys

    int height() const { return tile + inset + caption; }
};

std::vector<RowBands> row_bands(const std::vector<FigureTile>& tiles, const std::vector<Picture>& keys,
                                int columns, const Measures& m) {
    std::vector<RowBands> rows((tiles.size() + columns - 1) / columns);
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        RowBands& row = rows[i / columns];
        row.tile = std::max(row.tile, tiles[i].picture.size.y);
        if (!tiles[i].inset.pixels.empty()) row.inset = std::max(row.inset, m.gap + tiles[i].inset.size.y);
        int caption = m.gap / 2 + m.mark + keys[i].size.y;
        for (const CaptionLine& line : caption_lines(tiles[i], m.text_height, m.cell_width))
            caption += line.height;
        row.caption = std::max(row.caption, caption);
    }
    return rows;
}

void draw_cell(Picture& figure, glm::ivec2 corner, const FigureTile& tile, const Picture& key,
               const RowBands& row, const FigureLayout& layout, const Measures& m) {
    const auto centred = [&](int width, int y) { return corner + glm::ivec2((m.cell_width - width) / 2, y); };
    const Rect place{centred(tile.picture.size.x, 0), tile.picture.size};
    if (!layout.is_transparent) outline(figure, place, std::max(m.mark / 3, 1), kRuleColor);
    paste(figure, place.corner, tile.picture, {{0, 0}, place.size});
    if (layout.inset) {
        const Rect below{centred(tile.inset.size.x, row.tile + m.gap), tile.inset.size};
        mark_region(figure, place, *layout.inset, m.mark);
        outline(figure, below, m.mark, kInsetColor);
        paste(figure, below.corner, tile.inset, {{0, 0}, below.size});
    }
    int y = row.tile + row.inset + m.gap / 2 + m.mark;
    for (const CaptionLine& line : caption_lines(tile, m.text_height, m.cell_width)) {
        draw_text(figure, centred(text_width(line.text, line.height), y), line.text, line.height, line.color);
        y += line.height;
    }
    paste(figure, centred(key.size.x, y), key, {{0, 0}, key.size});
}

}  // namespace

ComposedFigure compose_figure(const std::vector<FigureTile>& tiles, const FigureLayout& layout) {
    int tile_width = 1;
    for (const FigureTile& tile : tiles) tile_width = std::max(tile_width, tile.picture.size.x);
    const int columns = std::min(layout.columns, static_cast<int>(tiles.size()));
    const Measures m = measure(tile_width, columns, layout.print_width);

    const Color paper = layout.is_transparent ? kClear : kWhite;
    const int key_height = std::max(m.text_height * 5 / 6, 1);
    const Picture legend = color_key_picture(shared_keys(tiles), key_height, m.width, paper);
    std::vector<Picture> keys(tiles.size());
    for (std::size_t i = 0; legend.pixels.empty() && i < tiles.size(); ++i)
        keys[i] = color_key_picture(tiles[i].keys, key_height, m.cell_width, paper);
    const std::vector<RowBands> rows = row_bands(tiles, keys, columns, m);
    std::int64_t height = 2 * m.mark + legend.size.y - m.gap;
    for (const RowBands& row : rows) height += row.height() + m.gap;
    if (static_cast<std::uint64_t>(height * m.width) > limits::kFigurePixels)
        throw UsageError(
            "with its labels the figure would be over the limit of {} megapixels; use a smaller --size "
            "or a larger --print-width",
            limits::kFigurePixels / 1'000'000);

    ComposedFigure figure{Picture(glm::ivec2(m.width, height), paper)};
    glm::ivec2 corner(m.mark);
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        if (i > 0 && i % columns == 0) corner = {m.mark, corner.y + rows[i / columns - 1].height() + m.gap};
        draw_cell(figure.picture, corner, tiles[i], keys[i], rows[i / columns], layout, m);
        corner.x += m.cell_width + m.gap;
        figure.breaks_words = figure.breaks_words || has_wide_word(tiles[i].label, m);
    }
    paste(figure.picture, {(m.width - legend.size.x) / 2, figure.picture.size.y - legend.size.y}, legend,
          {{0, 0}, legend.size});
    if (layout.print_width)
        figure.picture = padded_for_print(std::move(figure.picture), *layout.print_width, paper);
    return figure;
}

}  // namespace ssao
