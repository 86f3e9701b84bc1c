#pragma once

namespace ssao {

/// How a picture follows the one drawn before it. It matters only with `temporal` on.
enum class Sequence {
    Still,  // it stands alone
    Live,   // it reuses earlier frames while the camera moves, then fades to the still
    Film,   // it is the next frame of a move, and reuses earlier ones even if the camera has paused
};

}  // namespace ssao
