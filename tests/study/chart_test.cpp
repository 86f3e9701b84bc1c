#include <gmock/gmock.h>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "base/random.h"
#include "base/text.h"
#include "study/chart/error_against_time.h"
#include "study/chart/sweep_chart.h"
#include "study/measure/table.h"

namespace ssao {
namespace {

using testing::HasSubstr;
using testing::Not;

bool are_apart(Rect a, Rect b) {
    return a.corner.x + a.size.x <= b.corner.x || b.corner.x + b.size.x <= a.corner.x ||
           a.corner.y + a.size.y <= b.corner.y || b.corner.y + b.size.y <= a.corner.y;
}

TEST(Chart, LabelsOfACrowdInACornerStayInsideAndClear) {
    constexpr Rect kArea{{0, 0}, {200, 140}};
    for (std::uint32_t seed = 0; seed < 4; ++seed) {
        Random random(seed);
        std::vector<ChartLabel> labels(13);
        for (ChartLabel& label : labels)
            label = {{random.uniform(0, 30), random.uniform(0, 30)}, {random.uniform(20, 60), 12}};

        const std::vector<Rect> places = place_labels(labels, kArea);
        for (std::size_t i = 0; i < labels.size(); ++i) {
            const glm::ivec2 end = places[i].corner + places[i].size;
            EXPECT_TRUE(places[i].corner.x >= 0 && places[i].corner.y >= 0 && end.x <= 200 && end.y <= 140);
            for (std::size_t j = 0; j < labels.size(); ++j) {
                EXPECT_TRUE(i == j || are_apart(places[i], places[j]));
                EXPECT_TRUE(are_apart(places[i], {labels[j].point - 4, {8, 8}}));
            }
        }
    }
}

TEST(Chart, NoLabelIsNearerAnotherPointThanItsOwn) {
    const std::vector<ChartLabel> labels = {
        {{104, 60}, {56, 16}}, {{95, 50}, {28, 16}}, {{86, 74}, {24, 16}}, {{127, 74}, {32, 16}}};
    const std::vector<Rect> places = place_labels(labels, {{0, 0}, {200, 140}});
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const auto distance_to = [&](glm::ivec2 point) {
            return glm::length(
                glm::vec2(glm::clamp(point, places[i].corner, places[i].corner + places[i].size) - point));
        };
        for (const ChartLabel& other : labels)
            EXPECT_LE(distance_to(labels[i].point), distance_to(other.point));
    }
}

TEST(Chart, ALoneLabelSitsBesideItsPoint) {
    const ChartLabel label{{51, 50}, {30, 12}};
    EXPECT_EQ(place_labels({&label, 1}, {{0, 0}, {100, 100}}).at(0).corner, glm::ivec2(58, 44));
}

std::vector<glm::ivec2> dots_of(const std::string& svg) {
    std::vector<glm::ivec2> dots;
    for (const std::string_view line : split(svg, '\n')) {
        const std::vector<std::string_view> quoted = split(line, '\'');
        if (line.starts_with("<circle"))
            dots.emplace_back(*parse_number(quoted[1]), *parse_number(quoted[3]));
    }
    return dots;
}

std::string error_time_chart(std::span<const ChartPoint> points, double rmse_without_ao) {
    Sheet sheet({});
    draw_error_against_time(sheet, points, rmse_without_ao);
    return sheet.svg();
}

TEST(Chart, OutliersLeaveTheScaleToTheRestAndSayTheirValues) {
    const std::vector<ChartPoint> points = {{"a", 1.0, 0.02}, {"b", 2.0, 0.03}, {"c", 3.0, 0.04},
                                            {"d", 4.0, 0.05}, {"e", 5.0, 0.06}, {"f", 6.0, 0.41},
                                            {"g", 7.0, 0.38}};
    const std::string svg = error_time_chart(points, 0.3);
    const std::vector<glm::ivec2> dots = dots_of(svg);
    EXPECT_GT(dots.at(0).y - dots.at(4).y, 160);  // of a plot 331 high
    EXPECT_LT(dots.at(5).y, dots.at(4).y);
    for (const char* label : {">e<", ">f (0.41)<", ">g (0.38)<", ">without AO (0.30)<", ">off the scale<"})
        EXPECT_THAT(svg, HasSubstr(label));
}

TEST(Chart, TimeIsLogarithmicAndErrorLinear) {
    const std::vector<ChartPoint> points = {{"a", 1.0, 0.3}, {"b", 10.0, 0.2}, {"c", 100.0, 0.1}};
    const std::string svg = error_time_chart(points, 0.4);
    EXPECT_THAT(svg, Not(HasSubstr(">off the scale<")));
    const std::vector<glm::ivec2> dots = dots_of(svg);
    ASSERT_EQ(dots.size(), 3U);
    for (const int axis : {0, 1}) {
        EXPECT_GT(dots[1][axis], dots[0][axis]);
        EXPECT_NEAR(dots[1][axis] - dots[0][axis], dots[2][axis] - dots[1][axis], 1);
    }
}

TEST(Chart, CopesWithZeroesAndMarkup) {
    const ChartPoint point{"<b>", 0.0, 0.0};
    const std::string svg = error_time_chart({&point, 1}, 0.0);
    EXPECT_THAT(svg, HasSubstr(">&lt;b&gt;</text>"));
    EXPECT_THAT(svg, Not(HasSubstr("2147483648")));  // what a non-number turns into
}

/// A benchmark in which each sample costs half a millisecond, and the error falls with their root.
struct MadeSweep {
    explicit MadeSweep(const std::vector<Variation>& variations)
        : variants(expand_variations({}, {}, variations)) {
        for (const Variant& variant : variants) {
            const double samples = variant.settings.occlusion.kernel_size;
            BenchRow& row = rows.emplace_back(BenchRow{{}, variant.varied});
            row.time = {{{"occlusion", samples / 2.0}}, samples / 2.0, samples};
            row.scores = Scores{0.4 / std::sqrt(samples), 0.9};
        }
    }
    Sheet chart(PrintWidth width = {}) const { return sweep_chart(variants, rows, "a <card>", width); }

    std::vector<Variant> variants;
    std::vector<BenchRow> rows;
};

TEST(SweepChart, ANumberGivesCurvesOfTimeAndOfErrorInItsOrder) {
    const std::string svg = MadeSweep({{"kernel-size", {"16", "4", "64"}}}).chart().svg();
    for (const char* text :
         {"width='160mm'", ">AO time (ms)<", ">Error (RMSE)<", ">kernel size<", "a &lt;card&gt;<"})
        EXPECT_THAT(svg, HasSubstr(text));
    const std::vector<glm::ivec2> dots = dots_of(svg);
    ASSERT_EQ(dots.size(), 6U);
    // From 16 to 64 is four times as far as from 4 to 16, in samples and in time. The error falls half as
    // far.
    EXPECT_NEAR(dots[2].x - dots[1].x, 4 * (dots[1].x - dots[0].x), 4);
    EXPECT_NEAR(dots[1].y - dots[2].y, 4 * (dots[0].y - dots[1].y), 4);
    EXPECT_NEAR(dots[4].y - dots[3].y, 2 * (dots[5].y - dots[4].y), 2);
    EXPECT_TRUE(dots[0].x < dots[1].x && dots[0].y > dots[1].y && dots[3].y < dots[4].y);
    EXPECT_GT(dots[3].x, dots[2].x);  // the panels are side by side
}

TEST(SweepChart, TheOtherOptionsGiveNamedCurvesWhicheverComesFirst) {
    const Variation samples{"kernel-size", {"8", "16"}};
    const Variation methods{"method", {"hbao", "sao"}};
    const std::string svg = MadeSweep({samples, methods}).chart().svg();
    EXPECT_THAT(svg, testing::AllOf(HasSubstr(">HBAO<"), HasSubstr(">SAO<")));
    EXPECT_EQ(dots_of(svg).size(), 5U);  // the first curve's, in two panels and the legend
    EXPECT_EQ(svg, MadeSweep({methods, samples}).chart().svg());
}

TEST(SweepChart, AWideRangeIsLogarithmicAndAColumnStacksThePanels) {
    const std::string svg = MadeSweep({{"kernel-size", {"1", "10", "100"}}}).chart({84.0}).svg();
    const std::vector<glm::ivec2> dots = dots_of(svg);
    EXPECT_THAT(svg, HasSubstr(">kernel size, logarithmic<"));
    EXPECT_NEAR(dots.at(1).x - dots.at(0).x, dots.at(2).x - dots.at(1).x, 1);
    EXPECT_GT(dots.at(3).y, dots.at(0).y);
}

TEST(SweepChart, NamesGivePointsOfErrorAgainstTimeOrElseBars) {
    MadeSweep sweep({{"preset", {"learnopengl", "sao"}}});
    EXPECT_EQ(dots_of(sweep.chart().svg()).size(), 2U);
    for (BenchRow& row : sweep.rows) row.scores.reset();
    const std::string bars = sweep.chart().svg();
    EXPECT_THAT(bars,
                testing::AllOf(HasSubstr(">learnopengl<"), HasSubstr(">32.0<"), Not(HasSubstr("RMSE"))));
}

TEST(SweepChart, AnySweepAtAnyWidthStaysFinite) {
    for (const Variation& variation : std::vector<Variation>{{"power", {"2"}},
                                                             {"power", {"2", "2"}},
                                                             {"radius", {"auto", "1"}},
                                                             {"radius", {"1e-12", "1e12"}},
                                                             {"bias", {"0", "1e-9", "5"}},
                                                             {"size", {"8x8", "16x16"}}}) {
        MadeSweep sweep({variation});
        sweep.rows[0].time.ao = 0.0;
        sweep.rows[0].scores->rmse = sweep.rows.size() > 1 ? std::nan("") : 0.0;
        for (const double millimetres : {20.0, 300.0})
            EXPECT_THAT(sweep.chart({millimetres}).svg(),
                        Not(testing::ContainsRegex("nan|inf|[0-9]{7}[,' ]")))
                << variation_text(variation);
        EXPECT_THAT(sweep.chart({20.0}).png(), testing::StartsWith("\x89PNG"));
    }
}

TEST(SweepChart, ThePrintedTableLeavesOutThePasses) {
    EXPECT_EQ(table_to_csv(summary_table(MadeSweep({{"kernel-size", {"4", "256"}}}).rows)),
              "kernel-size,AO (ms),Frame (ms),Reads,RMSE,SSIM\n"
              "4,2.00,4.00,0.0,0.2000,0.9000\n"
              "256,128,256,0.0,0.0250,0.9000\n");
}

}  // namespace
}  // namespace ssao
