#include "viewer/state/history.h"

#include "settings/presets.h"
#include "viewer/corner.h"
#include "viewer/state/opening.h"
#include "viewer/tools/compare/pinning.h"
#include "viewer/tools/paint/brush.h"

namespace ssao::viewer {
namespace {

class Undoing : public CornerDocument {
protected:
    Settings step() {
        document_.commit().finish();
        document_.end_step();
        return draft();
    }
};

TEST_F(Undoing, EveryKindOfChangeIsUndoneAndRedoneInOrder) {
    std::vector<Settings> steps = {draft()};
    fire(draft().paint, {}, setup(), {24.0F, 16.0F});
    steps.push_back(step());
    for (const double power : {2.0, 2.5, 3.0}) {  // one drag of a slider
        draft().occlusion.power = power;
        document_.commit().finish();
    }
    steps.push_back(step());
    choose_side_a(draft(), setup().method, SideA::Current);
    steps.push_back(step());
    apply_preset(draft(), "lund");
    steps.push_back(step());
    draft() = after_opening(draft(), folder_.write("other.obj", kCornerModel));
    steps.push_back(step());

    for (std::size_t i = steps.size() - 1; i-- > 0;) {
        ASSERT_TRUE(document_.travel(Travel::Undo).finish());
        EXPECT_EQ(setup().settings, steps[i]) << i;
    }
    EXPECT_FALSE(document_.travel(Travel::Undo).finish());
    for (std::size_t i = 1; i < steps.size(); ++i) {
        ASSERT_TRUE(document_.travel(Travel::Redo).finish());
        EXPECT_EQ(setup().settings, steps[i]) << i;
    }
    EXPECT_FALSE(document_.travel(Travel::Redo).finish());
}

TEST_F(Undoing, ResizingIsNoStepAndANewChangeDropsRedo) {
    draft().blur.size = 9;
    step();
    draft().size = {64, 64};
    step();
    document_.travel(Travel::Undo).finish();
    EXPECT_EQ(draft().blur.size, Settings().blur.size);
    EXPECT_EQ(draft().size, glm::ivec2(64, 64));
    draft().blur.size = 7;
    step();
    EXPECT_FALSE(document_.travel(Travel::Redo).finish());
}

TEST_F(Undoing, AStepWhoseModelHasGoneDoesNotBarTheWay) {
    const Settings first = draft();
    for (const char* name : {"gone.obj", "last.obj"}) {
        draft().scene.path = utf8(folder_.write(name, kCornerModel));
        step();
    }
    fs::remove(folder_ / "gone.obj");
    EXPECT_THAT(error_of([&] { document_.travel(Travel::Undo).finish(); }), HasSubstr("gone.obj"));
    EXPECT_TRUE(document_.travel(Travel::Undo).finish());
    EXPECT_EQ(draft(), first);
}

TEST(History, OnlyTheLatestStepsAreKept) {
    History history;
    Settings settings;
    for (settings.occlusion.seed = 0; settings.occlusion.seed <= 300; ++settings.occlusion.seed)
        history.record(settings);
    int oldest = -1;
    for (; history.next(Travel::Undo) != nullptr; history.step(Travel::Undo))
        oldest = history.next(Travel::Undo)->occlusion.seed;
    EXPECT_EQ(oldest, 300 - static_cast<int>(History::kMostSteps));
}

}  // namespace
}  // namespace ssao::viewer
