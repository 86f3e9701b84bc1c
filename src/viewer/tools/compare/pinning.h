#pragma once

#include "settings/methods/method.h"

// The edits to settings that make up an A/B comparison.
namespace ssao::viewer {

enum class SideA { Current, NoAo, Reference, Tutorial };

/// Also turns the comparison on, if it was off.
void choose_side_a(Settings& settings, const MethodPointer& method, SideA choice);

void toggle_comparison(Settings& settings);

/// Shows the side that is not showing, alone.
void flip_sides(Settings& settings);

/// Keeps a ray-traced side A the truth about B: where they agreed `before`, it takes B's new radius, surface
/// and lighting.
void follow_with_reference(Settings& settings, const Settings& before);

/// Gives side A the view that B has.
void share_view(Settings& settings);

}  // namespace ssao::viewer
