// The words of labels and captions.
#include <gmock/gmock.h>

#include "study/figure/labels.h"
#include "study/report/report_figures.h"

namespace ssao {
namespace {

using testing::ElementsAre;

std::vector<std::string> labels_of(const std::vector<Variation>& variations) {
    return tile_labels(expand_variations({}, {}, variations));
}

TEST(Labels, ReadAsWords) {
    EXPECT_THAT(labels_of({{"method", {"none", "hemisphere"}}}), ElementsAre("without AO", "with AO"));
    EXPECT_THAT(labels_of({{"method", {"none", "hbao", "sao"}}}), ElementsAre("without AO", "HBAO", "SAO"));
    EXPECT_THAT(labels_of({{"preset", {"fast"}}, {"kernel-size", {"1", "16"}}}),
                ElementsAre("fast, 1 sample", "fast, 16 samples"));
    EXPECT_THAT(labels_of({{"radius", {"auto", "0.5"}}}), ElementsAre("automatic radius", "radius 0.5"));
    EXPECT_THAT(labels_of({{"multi-bounce", {"false", "true"}}}),
                ElementsAre("without multi bounce", "with multi bounce"));
}

TEST(Labels, TellApartValuesThatWouldReadAlike) {
    EXPECT_THAT(labels_of({{"scene", {"old/a.obj", "new/a.obj"}}}), ElementsAre("old/a.obj", "new/a.obj"));
    EXPECT_THAT(labels_of({{"radius", {"1.00001", "1.00002"}}}),
                ElementsAre("radius 1.00001", "radius 1.00002"));
}

TEST(Findings, NameTheBestTilesByTheDigitsShown) {
    const std::vector<std::string> labels = {"a", "b", "c"};
    const auto text_for = [&](const std::vector<std::optional<Scores>>& scores) {
        return best_scores_text(labels, scores);
    };
    EXPECT_EQ(text_for({Scores{0.3, 0.9}, Scores{0.1, 0.7}, Scores{0.2, 0.8}}),
              "Lowest RMSE: b (0.1000). Highest SSIM: a (0.9000).");
    EXPECT_EQ(text_for({Scores{0.10001, 0.5}, Scores{0.2, 0.5}, Scores{0.1, 0.5}}),
              "Lowest RMSE: a and c (0.1000). Highest SSIM: all alike (0.5000).");
    EXPECT_EQ(text_for({Scores{}, std::nullopt, Scores{}}), "");
}

}  // namespace
}  // namespace ssao
