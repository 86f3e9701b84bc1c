#include "study/figure/drawn_tile.h"

#include <algorithm>

#include "study/figure/figure_notes.h"

namespace ssao {
namespace {

/// The varied options, then every other one that any tile has. Lists are too long for a cell.
std::vector<std::string> setting_columns(std::span<const DrawnTile> tiles) {
    std::vector<std::string> names;
    for (const VariedValue& varied : tiles.front().variant.varied) names.push_back(varied.option);
    for (const DrawnTile& tile : tiles)
        for (const Option* option : options_for(*tile.setup.method))
            if (option->domain.kind != Kind::Json &&
                std::count(names.begin(), names.end(), option->name) == 0)
                names.push_back(option->name);
    return names;
}

/// Empty for another method's parameter.
std::string setting_cell(const DrawnTile& tile, const Settings& resolved, const std::string& name) {
    for (const VariedValue& varied : tile.variant.varied)
        if (varied.option == name) return to_text(varied.value);
    for (const Option* option : options_for(*tile.setup.method))
        if (option->name == name) return to_text(option->get(resolved));
    return "";
}

}  // namespace

TextTable tile_table(std::span<const DrawnTile> tiles, const fs::path& folder) {
    const std::vector<std::string> settings = setting_columns(tiles);
    const bool has_scores = std::any_of(tiles.begin(), tiles.end(),
                                        [](const DrawnTile& tile) { return tile.scores.has_value(); });
    TextTable table{{"tile", "label", "ao_ms", "frame_ms"}};
    if (has_scores) table.header.insert(table.header.end(), {"rmse", "ssim"});

    for (const DrawnTile& tile : tiles) {
        std::vector<std::string> cells = {std::to_string(table.rows.size() + 1), tile.label,
                                          milliseconds_text(tile.time->ao),
                                          milliseconds_text(tile.time->frame)};
        if (tile.scores)
            cells.insert(cells.end(), {score_text(tile.scores->rmse), score_text(tile.scores->ssim)});
        cells.resize(table.header.size());
        const Settings resolved = tile.setup.resolved();
        for (const std::string& name : settings)
            cells.push_back(saved_option_text(name, setting_cell(tile, resolved, name), folder));
        table.rows.push_back(std::move(cells));
    }
    table.header.insert(table.header.end(), settings.begin(), settings.end());
    return table;
}

}  // namespace ssao
