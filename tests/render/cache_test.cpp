// Passes are skipped when their inputs have not changed. That must never show in a picture.
#include <map>

#include "render/rig.h"
#include "settings/options.h"

namespace ssao::test {
namespace {

using Cache = RenderTest;

constexpr const char* kSmall = "size=32x24 eye=1,2,4 target=0,0.3,0 ";

/// Has a corner, a card with hidden ground behind it, and a texture with a hole.
StagePointer cache_stage(float card_x) {
    Quad card = wall_at({card_x, 0.6F, 0.7F}, 0.5F);
    card.material = {.diffuse_map = texture_of({2, 1}, 3, {200, 60, 60, 60, 60, 200}),
                     .mask = texture_of({3, 1}, 1, {255, 0, 255})};
    return make_stage(scene_of_quads({ground(3.0F), wall_at({0, 0, 0}, 1.5F), card}));
}

/// Values to try for an option, each other than the one that it has. None if it draws nothing.
std::vector<Value> changes_of(const Option& option, const Settings& settings) {
    static const std::map<std::string, std::vector<std::string>> chosen = {
        {"method", {"none", "sao"}},
        {"preset", {"sao", "fast", "ultra"}},
        {"view", {"ao", "ao-raw", "depth", "bent-normals"}},
        {"background", {"#3366cc", "transparent"}},
        {"eye", {"2,1,3"}},
        {"target", {"0.4,0,0"}},
        {"fov", {"40"}},
        {"bind", {"gNormal=normals"}},
        {"assume", {"normals=0-to-1"}},
        {"size", {"29x21"}},
        {"paint-shots",
         {"[]", R"([{"origin": [0,3,2], "direction": [0,-1,-0.3], "color": [0,1,0], "radius": 1}])"}},
    };
    const Domain& domain = option.domain;
    const Value now = option.get(settings);
    std::vector<Value> values;
    if (const auto found = chosen.find(option.name); found != chosen.end()) {
        for (const std::string& text : found->second)
            values.push_back(parse_value(option.name, domain, text));
    } else if (option.group == Group::Comparison || option.name == "scene" || option.name == "bookmarks" ||
               option.name == "screenshot-dir") {
        return {};  // the renderer is never given these
    } else if (domain.kind == Kind::Boolean) {
        values = {!std::get<bool>(now)};
    } else if (domain.kind == Kind::Choice) {
        values = {domain.choices[(choice_index(domain, now) + 1) % domain.choices.size()]};
    } else if (domain.kind == Kind::Number || domain.kind == Kind::Integer) {
        const double number = now == Value(Auto()) ? 1.0 : std::get<double>(now);
        const double less = domain.kind == Kind::Integer ? std::floor(number / 2.0) : number / 2.0;
        const double more = domain.kind == Kind::Integer ? number + 1.0 : glm::mix(number, domain.max, 0.2);
        values = {less < number && less >= domain.min ? less : more};
    } else {
        ADD_FAILURE() << "Give some values of " << option.name << " to try";
    }
    std::erase(values, now);
    return values;
}

/// Its own copy of the scene on the GPU too, so that it shares nothing with the renderer under test.
std::pair<FloatImage, Picture> drawn_afresh(Setup setup, const StagePointer& stage) {
    setup.use_stage(stage);
    Renderer fresh;
    fresh.draw_converged(setup);
    return {fresh.read_values(), fresh.picture().read_picture()};
}

class EachOption : public RenderTest, public testing::WithParamInterface<const char*> {};

TEST_P(EachOption, ChangesAPictureAsItWouldInAFreshRenderer) {
    const StagePointer stage = cache_stage(0.0F);
    const ssao::Setup start =
        with(setup_of(stage, std::string(kSmall) + "radius=1 " + GetParam()),
             R"(paint-shots=[{"origin":[0,2,3],"direction":[0,-0.6,-1],"color":[1,0,0],"radius":0.8}])");
    const FloatImage before = values_of(start);
    // Under the default, every option is tried. Other presets bring in other passes, and their options.
    const bool tries_all = start.settings.preset == Settings().preset;
    int visible_changes = 0;
    for (const Option* option : options_for(*start.method)) {
        const bool is_of_ao = option->group >= Group::Method && option->group <= Group::Blur;
        if (!tries_all && !is_of_ao && option->name != "radius" && option->name != "surface") continue;
        for (const Value& value : changes_of(*option, start.settings)) {
            SCOPED_TRACE(option->name + " " + to_text(value));
            ssao::Setup changed = start;
            option->set(changed.settings, value);
            changed.method = load_method(changed.settings.occlusion.method);

            const FloatImage after = values_of(changed);
            const Picture shown = renderer.picture().read_picture();
            EXPECT_TRUE(std::pair(after, shown) == drawn_afresh(changed, stage));
            EXPECT_TRUE(values_of(start) == before);
            visible_changes += after == before ? 0 : 1;
        }
    }
    EXPECT_GE(visible_changes, 15);
}

INSTANTIATE_TEST_SUITE_P(Cache, EachOption, testing::Values("preset=classic", "preset=high"));

TEST_F(Cache, AnotherSceneUnderTheSameSettingsIsDrawnAnew) {
    const std::string options = std::string(kSmall) + "radius=1 preset=high";
    const FloatImage first = values_of(setup_of(cache_stage(0.0F), options));
    const StagePointer stage = cache_stage(0.8F);
    const FloatImage second = values_of(setup_of(stage, options));
    EXPECT_FALSE(second == first);
    EXPECT_TRUE(second == drawn_afresh(setup_of(stage, options), stage).first);
}

TEST_F(Cache, AChangeRedrawsOnlyThePassesThatItAffects) {
    Renderer timed(Timing::Exact);
    ssao::Setup setup = corner_setup("");
    timed.draw(setup);
    const auto redrawn = [&](const char* change) {
        const std::vector<PassTime> before = timed.pass_times();
        timed.draw(setup = with(setup, change));
        std::string names;  // a pass that ran again has a new time, to the nanosecond
        for (std::size_t i = 0; i < before.size(); ++i)
            if (timed.pass_times()[i].milliseconds != before[i].milliseconds)
                names += fmt::format("{} ", before[i].name);
        return names;
    };
    EXPECT_EQ(redrawn("screenshot-dir=elsewhere"), "");
    EXPECT_EQ(redrawn("ambient=0.3"), "composite ");
    EXPECT_EQ(redrawn("blur-size=5"), "blur composite ");
    EXPECT_EQ(redrawn("radius=0.5"), "occlusion blur composite ");
    EXPECT_EQ(redrawn("fov=50"), "g-buffer occlusion blur composite ");
}

}  // namespace
}  // namespace ssao::test
