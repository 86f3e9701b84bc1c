#include "import/texture/materials.h"

#include <algorithm>
#include <glm/common.hpp>
#include <utility>

#include "scene/triangles.h"

namespace ssao {
namespace {

constexpr float kBlackFactor = 0.01F;  // linear
constexpr int kBlackByte = 8;          // sRGB
constexpr double kBlackShare = 0.9;    // of the area

bool has_black_factor(const Material& material) {
    return glm::all(glm::lessThan(material.diffuse, glm::vec3(kBlackFactor)));
}

bool has_black_vertices(const Scene& scene, const Part& part) {
    return std::all_of(part.indices.begin(), part.indices.end(), [&](std::uint32_t index) {
        const glm::u8vec4 color = scene.vertices[index].color;
        return std::max({color.r, color.g, color.b}) < kBlackByte;
    });
}

void whiten_black_vertices(Scene& scene, const Part& part) {
    if (!has_black_vertices(scene, part)) return;
    for (const std::uint32_t index : part.indices)
        scene.vertices[index].color = {255, 255, 255, scene.vertices[index].color.a};
}

/// None unless they are nearly all of what is drawn.
std::vector<Part*> parts_of_black_model(Scene& scene) {
    std::vector<Part*> black;
    for (Part& part : scene.parts)
        if (!part.material.is_clear && (has_black_factor(part.material) || has_black_vertices(scene, part)))
            black.push_back(&part);
    if (black.empty()) return black;

    double surplus = 0.0;
    for (const Part* part : black) surplus += area_of(scene, *part);
    for (const Part& part : scene.parts)
        if (!part.material.is_clear) surplus -= kBlackShare * area_of(scene, part);
    return surplus >= 0.0 ? black : std::vector<Part*>();
}

}  // namespace

void mend_black_model(Scene& scene, bool means_its_black, const std::string& file_name, Warnings& warnings) {
    for (Part* part : parts_of_black_model(scene)) {
        Material& material = part->material;
        if (material.emission != glm::vec3(0.0F)) {
            material.diffuse = glm::min(std::exchange(material.emission, glm::vec3(0.0F)), 1.0F);
            material.diffuse_map = std::exchange(material.emission_map, nullptr);
            material.diffuse_map_name.reset();
            whiten_black_vertices(scene, *part);
            warnings.add("{}: is black but for its emission, which is used as its colour so that AO shows",
                         file_name);
        } else if (means_its_black) {
            warnings.add("{}: is black, which hides AO; --surface clay shows it", file_name);
        } else {
            if (has_black_factor(material) || (!material.diffuse_map && material.diffuse == glm::vec3(1.0F)))
                material.diffuse = material.diffuse_map ? glm::vec3(1.0F) : Material().diffuse;
            whiten_black_vertices(scene, *part);
            warnings.add("{}: is black, which would hide AO, so that colour is left out", file_name);
        }
    }
}

}  // namespace ssao
