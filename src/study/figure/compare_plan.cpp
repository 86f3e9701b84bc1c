// What a figure will hold, and whether it can be made. None of this needs OpenGL.
#include <glm/common.hpp>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "study/figure/compare.h"

namespace ssao {
namespace {

/// Goes back to a tile's remembered settings, but for the options that flags have just set.
void restore_tile(Variant& tile, Settings remembered, std::span<const Assignment> flags) {
    tile.method = load_method(remembered.occlusion.method);
    for (const Option* option : options_for(*tile.method))
        for (const Assignment& flag : flags)
            if (flag.name == option->name) option->set(remembered, option->get(tile.settings));
    tile.settings = std::move(remembered);
}

void check_figure_size(const CompareRequest& request, const std::vector<Variant>& tiles) {
    glm::ivec2 largest(0);
    for (const Variant& tile : tiles) largest = glm::max(largest, tile.settings.size);
    const int caption = largest.x / 8;  // lettering grows with the tile's width
    const std::uint64_t pixels = tiles.size() * static_cast<std::uint64_t>(largest.x) *
                                 (largest.y * (request.inset || request.auto_inset ? 2 : 1) + caption);
    if (pixels > limits::kFigurePixels)
        throw UsageError("the figure would have {} megapixels, over the limit of {}; use a smaller --size",
                         (pixels + 999'999) / 1'000'000, limits::kFigurePixels / 1'000'000);
}

void check_labels(const std::vector<std::string>& labels, std::size_t tiles) {
    constexpr std::size_t kLongestLabel = 300;
    if (!labels.empty() && labels.size() != tiles)
        throw UsageError("--label: give one for each of the {} tiles, not {}", tiles, labels.size());
    for (const std::string& label : labels)
        if (label.size() > kLongestLabel)
            throw UsageError("--label: '{}' is over the limit of {} bytes", excerpt(label), kLongestLabel);
}

}  // namespace

Rect parse_inset(std::string_view text) {
    std::vector<int> numbers;
    const std::vector<std::string_view> pieces = split(text, ',');
    for (const std::string_view piece : pieces)
        if (const std::optional<Value> number =
                try_parse_value({Kind::Integer, 0, limits::kImageSide}, piece))
            numbers.push_back(static_cast<int>(std::get<double>(*number)));
    if (pieces.size() != 4 || numbers.size() != 4 || numbers[2] == 0 || numbers[3] == 0)
        throw UsageError("--inset: '{}' is not X,Y,WIDTH,HEIGHT in pixels from the top left, auto or none",
                         excerpt(text));
    return {{numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
}

std::string inset_text(Rect inset) {
    return fmt::format("{},{},{},{}", inset.corner.x, inset.corner.y, inset.size.x, inset.size.y);
}

void check_inset(Rect inset, glm::ivec2 tile_size) {
    if (glm::max(inset.corner + inset.size, tile_size) != tile_size)
        throw UsageError("--inset: {} reaches outside a tile of {}", inset_text(inset), to_text(tile_size));
}

std::vector<Variant> plan_tiles(const CompareRequest& request) {
    if (request.variations.empty())
        throw UsageError("--vary is required: say what to compare, as in --vary kernel-size=8,16,64");
    check_labels(request.labels, count_variants(request.variations, limits::kFigureTiles, "tiles"));

    std::vector<Variant> tiles = expand_variations(request.settings, request.flags, request.variations);
    if (request.remembered.size() == tiles.size())
        for (std::size_t i = 0; i < tiles.size(); ++i)
            restore_tile(tiles[i], request.remembered[i], request.flags);

    check_figure_size(request, tiles);
    for (const Variant& tile : tiles) {
        if (request.inset && !request.auto_inset && !request.fit_model)
            check_inset(*request.inset, tile.settings.size);
        if (needs_reference(tile.settings) && tile.settings.reference_rays == 0)
            throw UsageError("the tile '{}' shows the reference, which --reference-rays 0 leaves out",
                             variant_label(tile));
    }
    return tiles;
}

}  // namespace ssao
