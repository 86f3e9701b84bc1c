#pragma once

#include <string_view>

namespace ssao {

struct PassName {
    std::string_view name;  // as `bench` prints it
    bool is_for_ao = true;  // the frame would not have this pass without AO
    std::string_view caption;
};

constexpr PassName kGBufferPass{"g-buffer", false,
                                "Pass 1: draws the scene, keeping each pixel's position, normal and colour."};
constexpr PassName kOcclusionPass{
    "occlusion", true, "Pass 2: samples the depth round each pixel, to see how much is in the way."};
constexpr PassName kBlurPass{"blur", true, "Pass 3: averages neighbours, which cancels the tile of noise."};
constexpr PassName kCompositePass{"composite", false,
                                  "Pass 4: lights each pixel, with the ambient light scaled by AO."};

constexpr PassName kPaintPass{"paint", false, "Colours the pixels that shots of paint have reached."};
constexpr PassName kNormalsPass{"normals", true, "Rebuilds normals from the depth of neighbouring pixels."};
constexpr PassName kPyramidPass{"depth-pyramid", true, "Makes smaller copies of the depth, for far samples."};
constexpr PassName kLayersPass{"depth-layers", true,
                               "Draws the scene again, for what the depth buffer hides."};
constexpr PassName kBentNormalsPass{"bent-normals", true, "Smooths the mean open direction of each pixel."};
constexpr PassName kUpsamplePass{"upsample", true, "Brings AO of a lower resolution to the picture's size."};
constexpr PassName kTemporalPass{"temporal", true,
                                 "Blends in the AO that each surface had in earlier frames."};

}  // namespace ssao
