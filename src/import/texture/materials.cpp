#include "import/texture/materials.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <map>
#include <mutex>
#include <tuple>

#include "base/error.h"
#include "base/parallel.h"
#include "import/texture/decoded_image.h"
#include "import/texture/texture_maps.h"

namespace ssao {
namespace {

/// Makes one kind of map. A few kinds take a factor.
struct MapRecipe {
    TexturePointer (*without_factor)(const DecodedImage&) = nullptr;
    TexturePointer (*with_factor)(const DecodedImage&, float) = nullptr;
    float factor = 0.0F;

    bool operator==(const MapRecipe&) const = default;
    TexturePointer make(const DecodedImage& picture) const {
        return without_factor != nullptr ? without_factor(picture) : with_factor(picture, factor);
    }
};

/// Gathers what is wanted of each picture, so that it is decoded once and freed at once.
class TextureOrders {
public:
    /// `target` gets its picture from deliver().
    void order(const std::optional<ImageSource>& source, const MapRecipe& recipe, Map& target) {
        if (!source) return;
        const auto [entry, is_new] = by_name_.try_emplace(source->name, orders_.size());
        if (is_new) orders_.push_back({.source = &*source});
        std::vector<Wish>& wishes = orders_[entry->second].wishes;
        const auto wish =
            std::find_if(wishes.begin(), wishes.end(), [&](const Wish& w) { return w.recipe == recipe; });
        (wish == wishes.end() ? wishes.emplace_back(Wish{recipe}) : *wish).targets.push_back(&target);
        target.sampler = source->sampler;
        target.uv_set = source->uv_set;
    }

    void deliver(Warnings& warnings, const Progress& progress) {
        std::mutex one_at_a_time;
        const auto decode = [&](std::size_t index) {
            Order& order = orders_[index];
            try {
                const DecodedImage picture(*order.source, one_at_a_time);
                for (const Wish& wish : order.wishes) {
                    const TexturePointer image = wish.recipe.make(picture);
                    for (Map* target : wish.targets) target->image = image;
                }
            } catch (const Error& error) {
                order.failure = error.what();
            }
        };
        parallel_for(orders_.size(), decode, [&](double done) { progress("Decoding textures", done); });
        for (const Order& order : orders_)
            if (!order.failure.empty()) warnings.add("{} (texture left out)", order.failure);
    }

private:
    struct Wish {
        MapRecipe recipe;
        std::vector<Map*> targets;
    };
    struct Order {
        const ImageSource* source;
        std::vector<Wish> wishes;
        std::string failure;
    };
    std::vector<Order> orders_;
    std::map<std::string, std::size_t> by_name_;
};

/// A factor that is baked into a map comes in this many steps, which bounds the copies of one picture.
float in_steps(float factor) { return std::round(16.0F * factor) / 16.0F; }

void order_mask(const RawMaterial& raw, Map& mask, TextureOrders& orders) {
    // Blender names the diffuse map as the mask even if it has no alpha. Its dark parts are not holes.
    if (raw.mask && raw.diffuse_map && raw.mask->name == raw.diffuse_map->name) {
        orders.order(raw.mask, {alpha_mask_of}, mask);
    } else if (raw.mask) {
        orders.order(raw.mask, {mask_of}, mask);
    } else if (raw.transmission_map) {
        orders.order(raw.transmission_map, {nullptr, opacity_from_transmission, in_steps(raw.transmission)},
                     mask);
    } else if (raw.alpha_use != AlphaUse::Ignore) {
        orders.order(raw.diffuse_map,
                     {raw.alpha_use == AlphaUse::Guess ? guessed_alpha_mask_of : opacity_map_of}, mask);
    }
}

/// `metal` is for the map that tells what is metal, in either of glTF's two ways.
void order_maps(const RawMaterial& raw, Material& material, Map& metal, TextureOrders& orders) {
    orders.order(raw.diffuse_map, {color_map_of}, material.diffuse_map);
    orders.order(raw.emission_map, {color_map_of}, material.emission_map);
    orders.order(raw.bump_map, {raw.normal_scale ? declared_normal_map_of : normal_map_of},
                 material.normal_map);
    orders.order(raw.specular_map, {raw.specular_color ? specular_gloss_map_of : grey_map_of},
                 material.specular_map);
    orders.order(raw.roughness_map, {nullptr, gloss_map_of, in_steps(raw.roughness)}, material.specular_map);
    if (raw.metalness > 0.0F) orders.order(raw.roughness_map, {metal_map_of}, metal);
    if (raw.specular_color) orders.order(raw.specular_map, {color_map_of}, metal);
    order_mask(raw, material.mask, orders);
}

void set_material_factors(const RawMaterial& raw, const std::vector<Vertex>& vertices, Part& part) {
    Material& material = part.material;
    material.name = raw.name;
    if (material.diffuse_map) material.diffuse_map_name = raw.diffuse_map->name;

    const auto is_painted = [&](std::uint32_t index) { return vertices[index].color != glm::u8vec4(255); };
    if (raw.diffuse) {
        material.diffuse = *raw.diffuse;
    } else if (material.diffuse_map || std::any_of(part.indices.begin(), part.indices.end(), is_painted)) {
        material.diffuse = glm::vec3(1.0F);
    }

    material.specular = raw.specular;
    if (raw.specular_map && !raw.specular_color && material.specular_map && raw.specular == 0.0F)
        material.specular = 1.0F;
    // Without their maps, these factors would make the whole part shine or glow.
    if (raw.roughness_map && !material.specular_map) material.specular = 0.0F;
    if (!raw.emission_map || material.emission_map) material.emission = raw.emission;
    material.normal_scale = raw.normal_scale.value_or(1.0F);
    material.is_one_sided = raw.is_one_sided;
}

/// Gives metals the diffuse colour that stands in for what they would mirror. Materials that share their maps
/// and factors share the result too.
class MetalPainter {
public:
    void paint(const RawMaterial& raw, const Map& metal, Material& material) {
        Map& color = material.diffuse_map;
        const bool lie_alike = color && metal && color.uv_set == metal.uv_set;
        if (!raw.specular_color) {
            if (!lie_alike) return;
            TexturePointer& dimmed = result_for(color, metal, glm::vec3(raw.metalness), glm::vec3(-1.0F));
            if (!dimmed) dimmed = with_dimmed_metal(*color, *metal, raw.metalness);
            color.image = dimmed;
        } else if (metal && (lie_alike || !color)) {
            TexturePointer& mixed = result_for(color, metal, material.diffuse, *raw.specular_color);
            if (!mixed)
                mixed = with_metal_from_specular(color.image.get(), material.diffuse, *metal,
                                                 *raw.specular_color);
            if (!color) color = metal;
            color.image = mixed;
            material.diffuse = glm::vec3(1.0F);
        } else if (!raw.specular_map && (!color || material.diffuse == glm::vec3(0.0F))) {
            color = nullptr;
            material.diffuse =
                glm::min(material.diffuse + metal_in(material.diffuse, *raw.specular_color), 1.0F);
        }
    }

private:
    TexturePointer& result_for(const Map& color, const Map& metal, glm::vec3 a, glm::vec3 b) {
        return results_[{color.image, metal.image, {a.r, a.g, a.b, b.r, b.g, b.b}}];
    }

    std::map<std::tuple<TexturePointer, TexturePointer, std::array<float, 6>>, TexturePointer> results_;
};

}  // namespace

void build_materials(std::span<const RawMaterial> materials, Scene& scene, Warnings& warnings,
                     const Progress& progress) {
    TextureOrders orders;
    std::vector<Map> metal_maps(materials.size());
    for (std::size_t i = 0; i < materials.size(); ++i)
        order_maps(materials[i], scene.parts[i].material, metal_maps[i], orders);
    orders.deliver(warnings, progress);

    MetalPainter painter;
    for (std::size_t i = 0; i < materials.size(); ++i) {
        Part& part = scene.parts[i];
        Material& material = part.material;
        set_material_factors(materials[i], scene.vertices, part);
        painter.paint(materials[i], metal_maps[i], material);
        const bool is_guess =
            material.mask && !materials[i].mask && materials[i].alpha_use == AlphaUse::Guess;
        if (is_guess && is_false_cut_out(part, scene.vertices)) material.mask = nullptr;
        for (Map* map : material.maps())
            if (!*map) *map = nullptr;  // forgets how a picture that is not there would have lain
    }
}

}  // namespace ssao
