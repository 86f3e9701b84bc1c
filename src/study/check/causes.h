#pragma once

#include "study/host/test_bench.h"

namespace ssao {

/// What the checks saw.
struct Symptoms {
    float facing_plane = 1.0F;  // the AO of the darkest quarter of the picture
    float tilted_plane = 1.0F;
    bool has_no_crease = false;
    bool has_one_sample = false;
    bool is_undivided = false;  // the output is far outside 0 to 1
    bool has_halo = false;
    bool has_dark_rim = false;  // inside a silhouette
    std::optional<glm::vec2> noise_step;
    bool has_no_noise = false;
    bool ignores_radius = false;
    bool has_doubled_depth = false;
    bool has_wild_reach = false;
    bool changes_with_camera = false;
    bool has_nan = false;
    bool has_nan_in_the_open = false;
};

/// The likely causes of the `failed` checks, best first, each a sentence. For a whole shader it runs
/// experiments: kernels whose right result is obvious show where the samples go, and how they are judged.
std::vector<std::string> find_causes(TestBench& bench, const Setup& setup, const Symptoms& seen,
                                     const std::vector<std::string>& failed);

}  // namespace ssao
