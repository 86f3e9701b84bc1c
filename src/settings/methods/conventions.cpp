#include "settings/methods/conventions.h"

#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "settings/methods/shader_inputs.h"
#include "settings/value.h"

namespace ssao {
namespace {

/// The place of `name` among the items' names. The error lists them, and `others`.
template <class Items>
int place_by_name(const Items& items, const std::string& name, std::string_view others) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const auto& item : items) names.emplace_back(item.name);
    const auto found = std::find(names.begin(), names.end(), lower(name));
    if (found == names.end())
        throw UsageError("assume: '{}' is not one of {}{}", excerpt(name), join(names, ", "), others);
    return static_cast<int>(found - names.begin());
}

}  // namespace

const std::array<Topic, kTopics>& topics() {
    static const std::array<Topic, kTopics> all = {{
        {"normals",
         {{"signed", "normals are stored from -1 to 1"},
          {"0-to-1", "normals are stored from 0 to 1"},
          {"octahedral", "normals are packed as an octahedron, from -1 to 1"},
          {"octahedral-0-to-1", "normals are packed as an octahedron, from 0 to 1"},
          {"spheremap", "normals are packed as a sphere map"},
          {"stereographic", "normals are packed by stereographic projection"}}},
        {"depth",
         {{"standard", "depth is the depth buffer's"},
          {"linear", "depth is linear, in scene units; a depth buffer would have to be linearised first"},
          {"view-z", "depth is view-space z; a depth buffer would have to be linearised first"},
          {"over-far", "depth is linear, and divided by the far plane"},
          {"near-to-far", "depth is linear, from 0 at the near plane to 1 at the far plane"},
          {"reversed",
           "depth is reversed, with 1 at the near plane; if yours is not, the depth test is reversed"}}},
        {"clip-depth",
         {{"-1-to-1", "clip-space depth runs from -1 to 1"},
          {"0-to-1", "clip-space depth runs from 0 to 1, as in Vulkan and Direct3D"}}},
        {"camera",
         {{"-z", "the camera looks down -Z"},
          {"+z",
           "the camera looks down +Z; if yours looks down -Z, as OpenGL's does, the depth test is "
           "reversed"}}},
        {"space",
         {{"view", "the G-buffer is in view space"},
          {"world", "the G-buffer is in world space"},
          {"world-normals", "normals are in world space"},
          {"world-positions", "positions are in world space"},
          {"camera", "world space is view space, so the view matrix is the identity"}}},
        {"noise",
         {{"signed", "the noise holds vectors from -1 to 1"},
          {"0-to-1", "the noise holds vectors stored from 0 to 1"},
          {"turns", "the noise holds numbers from 0 to 1"},
          {"radians", "the noise holds angles in radians"}}},
        {"kernel",
         {{"hemisphere", "the kernel fills a hemisphere"},
          {"sphere", "the kernel fills a sphere, as the shader has no normals"},
          {"hemisphere-0-to-1", "the kernel is stored from 0 to 1"},
          {"sphere-0-to-1", "the kernel fills a sphere, and is stored from 0 to 1"}}},
        {"output",
         {{"visibility", "the output is 1 where open"},
          {"occlusion",
           "the output is occlusion, 0 where open; if your lighting multiplies by it, '1.0 -' is missing"},
          {"alpha", "the AO is in the output's alpha"}}},
        {"constants", {{"follow", "constants follow the options"}, {"kept", "constants keep their values"}}},
    }};
    return all;
}

Conventions parse_conventions(std::string_view text) {
    Conventions conventions;
    for (const auto& [name, choice] : split_pairs("assume", text)) {
        if (name == "near" || name == "far" || name == "radius") {
            (name == "near"  ? conventions.near_plane
             : name == "far" ? conventions.far_plane
                             : conventions.radius) =
                std::get<double>(parse_value("assume: " + name, {Kind::Number, 1e-9, 1e12}, choice));
        } else {
            const int topic = place_by_name(topics(), name, ", near, far, radius");
            conventions.choices[topic] = place_by_name(topics()[topic].choices, choice, "");
        }
    }
    if (conventions.far_plane && conventions.far_plane <= conventions.near_plane)
        throw UsageError("assume: far must be beyond near");
    return conventions;
}

std::string write_conventions(const Conventions& conventions) {
    std::vector<std::string> pairs;
    for (std::size_t i = 0; i < kTopics; ++i)
        if (const std::optional<int> choice = conventions.choices[i])
            pairs.push_back(fmt::format("{}={}", topics()[i].name, topics()[i].choices[*choice].name));
    if (conventions.near_plane) pairs.push_back(fmt::format("near={}", *conventions.near_plane));
    if (conventions.far_plane) pairs.push_back(fmt::format("far={}", *conventions.far_plane));
    if (conventions.radius) pairs.push_back(fmt::format("radius={}", *conventions.radius));
    return pairs.empty() ? "auto" : join(pairs, ",");
}

}  // namespace ssao
