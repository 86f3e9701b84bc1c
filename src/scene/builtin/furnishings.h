#pragma once

#include <cstdint>
#include "scene/builtin/modelling/assembly.h"

// What the built-in scenes are put together from, from the smallest piece to the largest.
namespace ssao::builtin {

/// A leaf of unit height that rises along Y and curls over towards +Z.
Mesh curled_leaf();

/// A band that winds from a radius of 1, at the top, in to the origin. Its axis is X.
Mesh scroll(int steps);

/// A flower of radius 1 that lies on the origin and faces +Y.
Mesh rosette();

/// The columns and the pier stand on the origin. This one is fluted, with a capital of leaves and scrolls.
/// Its top is 0.76 square.
Mesh corinthian_column(float height);

/// Smooth and slender. Its top is 0.5 square.
Mesh tuscan_column(float height);

/// Square, with a moulded foot and head.
Mesh pier(float width, float height);

/// A jar with two handles, 1 high. It stands on the origin, as does the urn.
Mesh amphora();

/// A ribbed urn, 0.8 high, with a fern that is different for each `seed`.
Assembly potted_fern(Finish finish, std::uint32_t seed);

/// Two curtains, tied back to either side, on a pole through the origin that runs along X.
Assembly tied_curtains(float width, float drop);

/// A banner on a pole that runs from the origin along +Z. `sway`, in radians, shifts its folds.
Assembly banner_on_pole(float sway);

/// The atrium's centrepiece: a pool and two bowls under an armillary sphere. It stands on the origin.
Assembly fountain();

/// The coffered vault over the court, with the walls that close its ends.
Assembly vault();

/// One side of the court: both storeys, and the aisle behind them. It is centred on the origin, runs along X
/// and faces +Z. The corner piers are left out.
Assembly arcade(int bays);

}  // namespace ssao::builtin
