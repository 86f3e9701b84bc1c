#include <gmock/gmock.h>

#include "base/text.h"
#include "settings/files/settings_file.h"
#include "study/figure/figure_notes.h"
#include "support/files.h"

namespace ssao {
namespace {

using testing::HasSubstr;

std::string refusal_of(const CompareRequest& request) {
    return test::error_of([&] { plan_tiles(request); });
}

PngNotes notes_of(const CompareRequest& request) {
    std::vector<std::string> settings;
    for (const Variant& tile : plan_tiles(request))
        settings.push_back(write_settings(tile.settings, *tile.method, {}));
    return figure_notes(request, settings, {});
}

TEST(ComparePlan, RefusesTooManyTilesOrPixels) {
    const std::vector<std::string> twelve(12, "1");
    CompareRequest request{.variations = {{"power", twelve}, {"seed", twelve}}};
    EXPECT_EQ(plan_tiles(request).size(), 144U);
    request.settings.size = {3840, 2160};
    EXPECT_THAT(refusal_of(request), HasSubstr("megapixels, over the limit of 268"));
    request.variations[0].values.emplace_back("2");
    EXPECT_THAT(refusal_of(request), HasSubstr("156 tiles, over the limit of 144"));
}

TEST(ComparePlan, RefusesWhatDoesNotFitTheTiles) {
    const std::vector<Variation> sizes = {{"size", {"64x64", "32x32"}}};
    EXPECT_THAT(refusal_of({}), HasSubstr("--vary is required"));
    EXPECT_THAT(refusal_of({.variations = sizes, .labels = {"one"}}), HasSubstr("each of the 2 tiles"));
    EXPECT_EQ(refusal_of({.variations = sizes, .inset = parse_inset("16,16,16,16")}), "no error");
    EXPECT_THAT(refusal_of({.variations = sizes, .inset = parse_inset("16,17,16,16")}), HasSubstr("outside"));
    EXPECT_THAT(refusal_of({.variations = {{"view", {"error"}}}, .flags = {{"reference-rays", "0"}}}),
                HasSubstr("shows the reference"));
    for (const char* text : {"1,2,3", "1,2,0,4", "-1,2,3,4", "1,2,3,4,x"})
        EXPECT_THROW(parse_inset(text), UsageError);
}

TEST(FigureNotes, KeepTheLayout) {
    const CompareRequest original{.variations = {{"eye", {"1,2,3", "auto"}}},
                                  .labels = {"Linköping", "\"b\""},
                                  .label_error = true,
                                  .columns = 1,
                                  .inset = Rect{{1, 2}, {3, 4}},
                                  .auto_inset = true,
                                  .inset_pixels = true,
                                  .print_width = parse_print_width("241pt")};
    CompareRequest recalled;
    recall_figure(recalled, notes_of(original), {});
    EXPECT_EQ(notes_of(recalled), notes_of(original));
    EXPECT_EQ(recalled.labels, original.labels);
    EXPECT_EQ(recalled.print_width, original.print_width);
    EXPECT_TRUE(recalled.auto_inset && recalled.inset_pixels);
}

TEST(FigureNotes, OfVersion1KeepTheirInsetOfBlownUpPixels) {
    PngNotes notes = notes_of({.variations = {{"power", {"1", "2"}}}, .inset = Rect{{1, 2}, {3, 4}}});
    notes[kFigureKeyword] = replace_all(notes[kFigureKeyword], "\"version\":2", "\"version\":1");
    CompareRequest recalled;
    recall_figure(recalled, notes, {});
    EXPECT_EQ(inset_text(recalled.inset.value()), "1,2,3,4");
    EXPECT_TRUE(recalled.inset_pixels);
    EXPECT_EQ(plan_tiles(recalled).at(1).settings.occlusion.power, 2.0);
}

TEST(FigureNotes, OutliveARetunedPresetAndYieldToFlags) {
    CompareRequest original{.variations = {{"preset", {"classic", "hbao"}}}};
    for (const Variant& tile : plan_tiles(original)) original.remembered.push_back(tile.settings);
    original.remembered[1].occlusion.power = 7.5;  // as if the preset had once had this

    CompareRequest recalled{.flags = {{"size", "8x8"}}};
    recall_figure(recalled, notes_of(original), {});
    const Settings tile = plan_tiles(recalled).at(1).settings;
    EXPECT_EQ(tile.occlusion.method, "hbao");
    EXPECT_EQ(tile.occlusion.power, 7.5);
    EXPECT_EQ(tile.size, glm::ivec2(8));
}

TEST(FigureNotes, AreRefusedWhenDamagedOrNewer) {
    const auto refusal_after = [](std::string_view from, std::string_view to) {
        PngNotes notes = notes_of({.variations = {{"power", {"1", "2"}}}});
        notes[kFigureKeyword] = replace_all(notes[kFigureKeyword], from, to);
        CompareRequest request;
        return test::error_of([&] { recall_figure(request, notes, {}); });
    };
    EXPECT_THAT(refusal_after("\"version\":2", "\"version\":3"), HasSubstr("newer version"));
    EXPECT_THAT(refusal_after("\"vary\"", "\"very\""), HasSubstr("damaged"));
    EXPECT_THAT(refusal_after("\"1\",", ""), HasSubstr("wrong number of tiles"));
}

}  // namespace
}  // namespace ssao
