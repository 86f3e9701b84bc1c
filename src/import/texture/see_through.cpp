#include "import/texture/materials.h"

#include <algorithm>
#include <map>

#include "base/random.h"
#include "base/text.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

constexpr int kAlphaSamples = 4096;
constexpr float kClearAlpha = 0.06F;
constexpr float kSolidAlpha = 0.88F;

/// What points spread evenly over a part show. The first four are means over them.
struct AlphaSurvey {
    float alpha = 0.0F;
    float clear = 0.0F;
    float solid = 0.0F;
    float kept = 0.0F;  // by the cut-off
    bool is_one_color = true;
    bool is_flat = true;
};

AlphaSurvey survey_alpha(const Scene& scene, const Part& part, float opacity) {
    const Material& material = part.material;
    const double area = area_of(scene, part);
    if (area == 0.0) return {.alpha = 1.0F, .solid = 1.0F, .kept = 1.0F};

    AlphaSurvey survey;
    Random random(1);
    glm::ivec3 darkest(255);
    glm::ivec3 brightest(0);
    const auto add_sample = [&](const Triangle& triangle) {
        glm::vec2 weights{random.uniform(), random.uniform()};
        if (weights.x + weights.y > 1.0F) weights = 1.0F - weights;
        const auto at = [&](auto a, auto b, auto c) { return a + weights.x * (b - a) + weights.y * (c - a); };
        const auto alpha_of = [](const Vertex& vertex) {
            return static_cast<float>(vertex.color.a) / 255.0F;
        };
        const glm::vec2 uv = at(triangle.a.uv, triangle.b.uv, triangle.c.uv);
        const float masked =
            material.mask.value_at(uv) * at(alpha_of(triangle.a), alpha_of(triangle.b), alpha_of(triangle.c));
        const float alpha = opacity * masked;
        constexpr float kEach = 1.0F / kAlphaSamples;
        survey.alpha += kEach * alpha;
        if (alpha < kClearAlpha) survey.clear += kEach;
        if (alpha > kSolidAlpha) survey.solid += kEach;
        if (masked >= material.mask_cutoff) survey.kept += kEach;
        if (alpha < kClearAlpha || !material.diffuse_map) return;
        const std::uint8_t* rgb = material.diffuse_map.texel_at(uv);
        const glm::ivec3 color(glm::sqrt(material.diffuse) * glm::vec3(rgb[0], rgb[1], rgb[2]));
        darkest = glm::min(darkest, color);
        brightest = glm::max(brightest, color);
    };

    const double spacing = area / kAlphaSamples;
    double until_next = spacing / 2.0;
    glm::dvec3 facing(0.0);
    for (std::size_t i = 0; i < part.indices.size(); i += 3) {
        const Triangle triangle = triangle_of(scene, part, i);
        facing += triangle.area_normal();
        for (until_next -= glm::length(triangle.area_normal()); until_next < 0.0; until_next += spacing)
            add_sample(triangle);
    }
    survey.is_one_color = glm::all(glm::lessThan(brightest - darkest, glm::ivec3(32)));
    survey.is_flat = glm::length(facing) > 0.9 * area;
    return survey;
}

/// A painted shadow or glow: one colour that fades out on a flat card. Cut out, it would be a hard blot.
bool is_soft_decal(const AlphaSurvey& survey) {
    const float fading = 1.0F - survey.clear - survey.solid;
    return survey.is_flat && survey.is_one_color && survey.alpha < 0.5F && fading > 0.5F * survey.solid;
}

/// Dirty glass or gauze, with no holes and no solid parts. Cut out, it would be specks.
bool is_veil(const AlphaSurvey& survey) { return survey.clear < 0.1F && survey.solid < 0.005F; }

enum class Cover { Solid, CutOut, Clear };

class CoverJudge {
public:
    explicit CoverJudge(const Scene& scene) : scene_(scene) {}

    /// Leaves the part with the mask and cut-off that Cover::CutOut needs.
    Cover judge(const RawMaterial& raw, Part& part) {
        if (raw.transmission > 0.5F && !raw.transmission_map) return Cover::Clear;
        Material& material = part.material;
        const float cutoff = raw.alpha_use == AlphaUse::Cut ? raw.alpha_cutoff : 0.5F;
        if (cutoff <= 0.0F) return Cover::Solid;
        if (raw.opacity < cutoff) return Cover::Clear;

        material.mask_cutoff = cutoff / raw.opacity;
        if (!material.mask) material.mask = white_;
        if (least_alpha(part) >= material.mask_cutoff) return Cover::Solid;

        const AlphaSurvey survey = survey_alpha(scene_, part, raw.opacity);
        if (survey.kept == 0.0F) return Cover::Clear;
        if (raw.alpha_use == AlphaUse::Cut) return Cover::CutOut;
        if (is_veil(survey)) return survey.alpha < 0.5F ? Cover::Clear : Cover::Solid;
        return !raw.transmission_map && is_soft_decal(survey) ? Cover::Clear : Cover::CutOut;
    }

private:
    float least_alpha(const Part& part) {
        const TexturePointer& mask = part.material.mask.image;
        const auto [least_texel, is_new] = least_texels_.try_emplace(mask);
        if (is_new) least_texel->second = *std::min_element(mask->texels.begin(), mask->texels.end());
        std::uint8_t least = 255;
        for (const std::uint32_t index : part.indices)
            least = std::min(least, scene_.vertices[index].color.a);
        return static_cast<float>(least * least_texel->second) / (255.0F * 255.0F);
    }

    const Scene& scene_;
    TexturePointer white_ = std::make_shared<TextureImage>(TextureImage{{1, 1}, 1, {255}});
    std::map<TexturePointer, std::uint8_t> least_texels_;
};

}  // namespace

void settle_see_through(std::span<const RawMaterial> materials, Scene& scene, const std::string& file_name,
                        Warnings& warnings) {
    CoverJudge judge(scene);
    for (std::size_t i = 0; i < materials.size(); ++i) {
        if (materials[i].alpha_use == AlphaUse::Guess) continue;
        const Cover cover = judge.judge(materials[i], scene.parts[i]);
        if (cover != Cover::CutOut) scene.parts[i].material.mask = nullptr;
        scene.parts[i].material.is_clear = cover == Cover::Clear;
    }

    const auto is_clear = [](const Part& part) { return part.material.is_clear; };
    if (std::all_of(scene.parts.begin(), scene.parts.end(), is_clear)) {
        warnings.add("{}: is clear all over, and is drawn solid so that there is something to see",
                     file_name);
        for (Part& part : scene.parts) part.material.is_clear = false;
    }
    for (const Part& part : scene.parts)
        if (is_clear(part))
            warnings.add("{}: '{}' is mostly clear or masked out, so only --surface bare draws it", file_name,
                         excerpt(part.material.name));
}

}  // namespace ssao
