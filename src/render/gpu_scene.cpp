#include "render/gpu_scene.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "gl/device.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

/// A little under 1, so that lit clay keeps its shading and does not clip.
constexpr float kClayAlbedo = 0.85F;

/// Patches are drawn in shells round the camera, nearest first, so that the early depth test rejects most
/// hidden fragments before they are shaded. Within a shell they are sorted by material. More shells would
/// save little more shading, and each costs a change of textures for every material in it.
constexpr int kShellsPerDoubling = 12;

gl::Texture upload_map(const TextureImage& image, gl::Sampling sampling) {
    const int max_side = gl::max_texture_side();
    if (std::max(image.size.x, image.size.y) > max_side)
        return upload_map(shrink_to_fit(image, max_side), sampling);
    const gl::Format format = image.channels == 1   ? gl::Format::R8
                              : image.channels == 2 ? gl::Format::RG8
                                                    : gl::Format::SRGB8;
    return gl::Texture(
        {.label = "material texture", .size = image.size, .format = format, .sampling = sampling},
        image.texels.data());
}

gl::Wrap gl_wrap(Wrap wrap) {
    return wrap == Wrap::Clamp ? gl::Wrap::Clamp : wrap == Wrap::Mirror ? gl::Wrap::Mirror : gl::Wrap::Repeat;
}

Material shown_as(const Material& material, Surface surface) {
    if (surface == Surface::Textured) return material;
    if (surface == Surface::Bare) return {.diffuse = glm::vec3(kClayAlbedo)};
    return {.diffuse = glm::vec3(kClayAlbedo),
            .mask = material.mask,
            .mask_cutoff = material.mask_cutoff,
            .is_one_sided = material.is_one_sided,
            .is_clear = material.is_clear};
}

int shell_of(const Bounds& bounds, const Camera& camera) {
    const glm::dvec3 eye = camera.eye;
    const double farthest =
        glm::length(glm::max(glm::abs(eye - glm::dvec3(bounds.min)), glm::abs(eye - glm::dvec3(bounds.max))));
    const double distance = 0.5 * (bounds.distance_to(camera.eye) + farthest);
    return static_cast<int>(kShellsPerDoubling * std::log2(std::max(1.0, distance / camera.near_plane)));
}

}  // namespace

/// The draw call for one patch. Draw calls are sorted front to back.
struct GpuScene::DrawCall {
    bool yields_ties = false;  // back faces that are coplanar with a front face
    bool cuts_out = false;     // alpha tested: `discard` turns early depth writes off, so these come later
    int shell = 0;
    std::size_t look = 0;
    gl::Faces faces = gl::Faces::Both;
    gl::IndexRun run;

    auto state() const { return std::tie(yields_ties, look, faces); }
    /// Back faces are nearly always hidden, so they come last.
    auto order() const {
        return std::tuple(yields_ties, faces == gl::Faces::Back, cuts_out, shell, look, faces, run.first);
    }
};

GpuScene::GpuScene(StagePointer stage, const Progress& progress) : stage_(std::move(stage)) {
    const Scene& scene = stage_->scene;
    progress("Uploading the scene", 0.0);
    upload_triangles();
    for (std::size_t i = 0; i < scene.parts.size(); ++i) {
        progress("Uploading the scene", static_cast<double>(i) / static_cast<double>(scene.parts.size()));
        const Material& material = scene.parts[i].material;
        if (material.is_clear) continue;
        upload_maps(material);
        has_emission_ = has_emission_ || material.emission != glm::vec3(0.0F);
    }
    has_vertex_colors_ = std::any_of(scene.vertices.begin(), scene.vertices.end(),
                                     [](const Vertex& vertex) { return vertex.color != glm::u8vec4(255); });
    for (const Surface surface : {Surface::Textured, Surface::Clay, Surface::Bare})
        looks_[static_cast<std::size_t>(surface)] = looks_of(scene, surface);
}

void GpuScene::upload_triangles() {
    const Scene& scene = stage_->scene;
    mesh_ = gl::Mesh({.vertices = std::as_bytes(std::span(scene.vertices)),
                      .stride = sizeof(Vertex),
                      .attributes = {{3, offsetof(Vertex, position)},
                                     {3, offsetof(Vertex, normal)},
                                     {2, offsetof(Vertex, uv)},
                                     {4, offsetof(Vertex, color), true}},
                      .index_count = 3 * triangle_count(scene)});
    for (const std::vector<glm::vec2>& uvs : scene.more_uvs)
        if (!uvs.empty()) mesh_.add_attribute(uvs, scene.vertices.size());
    patches_ = upload_patches(*stage_, mesh_);
}

void GpuScene::upload_maps(const Material& material) {
    for (const Map* map : material.maps()) {
        if (!*map) continue;
        const auto [entry, is_new] = textures_.try_emplace({map->image.get(), map->sampler});
        if (!is_new) continue;
        entry->second =
            upload_map(**map, map == &material.mask ? gl::Sampling::Smooth : gl::Sampling::Mipmapped);
        entry->second.set_sampler(gl_wrap(map->sampler.wrap_u), gl_wrap(map->sampler.wrap_v),
                                  map->sampler.is_blocky);
    }
}

GpuScene::Looks GpuScene::looks_of(const Scene& scene, Surface surface) {
    Looks looks;
    std::map<std::pair<bool, bool>, std::size_t> untextured_clay;
    for (const Part& part : scene.parts) {
        Material shown = shown_as(part.material, surface);
        std::size_t look = looks.materials.size();
        if (surface != Surface::Textured && !shown.mask)
            look = untextured_clay.try_emplace({shown.is_one_sided, shown.is_clear}, look).first->second;
        if (look == looks.materials.size()) looks.materials.push_back(std::move(shown));
        looks.of_part.push_back(look);
    }
    return looks;
}

const gl::Texture* GpuScene::texture(const Map& map) const {
    return map ? &textures_.at({map.image.get(), map.sampler}) : nullptr;
}

std::vector<GpuScene::DrawCall> GpuScene::queue_for(const Camera& camera, const Looks& looks,
                                                    Culling culling) const {
    const glm::mat4 view_projection = camera.projection() * camera.view();
    std::vector<DrawCall> queue;
    for (const Patch& patch : patches_) {
        const std::size_t look = looks.of_part[patch.part];
        const Material& material = looks.materials[look];
        if (material.is_clear || !in_frustum(view_projection, patch.bounds)) continue;
        DrawCall call{.cuts_out = material.mask != nullptr,
                      .shell = shell_of(patch.bounds, camera),
                      .look = look,
                      .run = patch.run};
        const bool skips_backs = material.is_one_sided || hides_its_backs(patch, camera);
        const bool delays_backs = patch.is_back_to_back || has_large_triangles(patch, camera);
        if (culling == Culling::HiddenBacks && (skips_backs || delays_backs)) call.faces = gl::Faces::Front;
        queue.push_back(call);
        if (call.faces == gl::Faces::Both || skips_backs) continue;

        call.faces = gl::Faces::Back;
        call.yields_ties = patch.is_back_to_back;
        call.shell /= kShellsPerDoubling;
        queue.push_back(call);
    }
    std::sort(queue.begin(), queue.end(),
              [&](const DrawCall& a, const DrawCall& b) { return a.order() < b.order(); });
    return queue;
}

void GpuScene::draw(const Camera& camera, Surface surface, Culling culling, const UseProgram& use) const {
    const Looks& looks = looks_[static_cast<std::size_t>(surface)];
    const std::vector<DrawCall> queue = queue_for(camera, looks, culling);
    const gl::Program* program = nullptr;
    std::vector<gl::IndexRun> runs;
    for (auto first = queue.begin(), next = first; first != queue.end(); first = next) {
        for (runs.clear(); next != queue.end() && next->state() == first->state(); ++next) {
            if (runs.empty() || runs.back().first + runs.back().count != next->run.first)
                runs.push_back({next->run.first, 0});
            runs.back().count += next->run.count;
        }
        if (program == nullptr || first->look != std::prev(first)->look) {
            const Material& material = looks.materials[first->look];
            program =
                &use(material).set("mask", texture(material.mask)).set("mask_cutoff", material.mask_cutoff);
        }
        if (culling == Culling::HiddenBacks) gl::show_faces(first->faces, first->yields_ties);
        mesh_.draw(*program, runs);
    }
    if (culling == Culling::HiddenBacks) gl::show_faces(gl::Faces::Both, false);
}

}  // namespace ssao
