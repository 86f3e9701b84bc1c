#include "viewer/tools/compare/comparison_section.h"

#include "viewer/tools/compare/pinning.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {

void draw_comparison_section(const Draft& draft, bool& shares_view) {
    Settings& settings = draft.settings;
    hint("These settings are B. Compare them with A:");
    const bool is_reference = settings.pinned && settings.pinned->settings.lighting.use_reference;
    if (button("Without AO", "Side A is these settings without AO.", 3, !settings.pinned))
        choose_side_a(settings, draft.setup.method, SideA::NoAo);
    if (button("Ray traced", "Side A has the true AO, at the radius of B.", 2, is_reference))
        choose_side_a(settings, draft.setup.method, SideA::Reference);
    if (button("Pin as A", "Keep the present settings as A. What you change next is B (K).", 1,
               settings.pinned && !is_reference))
        choose_side_a(settings, draft.setup.method, SideA::Current);
    if (!is_built_in(*draft.setup.method) &&
        button("The tutorial's shader", "Side A is the preset learnopengl, at the radius of B."))
        choose_side_a(settings, draft.setup.method, SideA::Tutorial);

    draw_option_rows(draft, Group::Comparison);
    if (settings.comparison == Comparison::Flip && button("Flip", "Show the other side (F)."))
        flip_sides(settings);
    if (settings.pinned)
        checkbox_row("Same view", shares_view,
                     "Side A shows the view that B does, whichever it was pinned with.");
}

}  // namespace ssao::viewer
