#include "study/measure/references.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <functional>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "image/metrics.h"
#include "image/pfm.h"

namespace ssao {
namespace {

/// Raise it when the tracer changes what it gives for the same input.
constexpr int kTracerVersion = 1;

class Fingerprint {
public:
    /// `Item` must have no padding.
    template <class Item>
    Fingerprint& add_all(std::span<const Item> items) {
        const std::string_view bytes(reinterpret_cast<const char*>(items.data()), items.size_bytes());
        value_ = (value_ ^ (value_ >> 29) ^ std::hash<std::string_view>()(bytes)) * 0x9E3779B97F4A7C15ULL;
        return *this;
    }
    template <class... Items>
    Fingerprint& add(const Items&... items) {
        (add_all(std::span<const Items>(&items, 1)), ...);
        return *this;
    }
    std::uint64_t value() const { return value_; }

private:
    std::uint64_t value_ = 0;
};

/// Of all that can block a ray. It is a sum, so the order of the triangles does not count.
std::uint64_t geometry_fingerprint(const Scene& scene) {
    std::uint64_t sum = 0;
    for (const auto& [material, indices] : scene.parts) {
        Fingerprint part;
        part.add(material.is_clear, material.mask_cutoff);
        if (const Map& mask = material.mask)
            part.add(mask->size, mask.sampler.wrap_u, mask.sampler.wrap_v, mask.sampler.is_blocky)
                .add_all<std::uint8_t>(mask->texels);
        for (std::size_t first = 0; first < indices.size(); first += 3) {
            Fingerprint triangle = part;
            for (const std::uint32_t index : std::span(indices).subspan(first, 3)) {
                const Vertex& vertex = scene.vertices[index];
                triangle.add(vertex.position, vertex.uv, vertex.color.a);
            }
            sum += triangle.value();
        }
    }
    return sum;
}

/// The surface points stand for the camera, the size and the normal maps.
std::string cached_name(Renderer& renderer, const Setup& setup) {
    const Settings& settings = setup.settings;
    Fingerprint all;
    all.add(kTracerVersion, geometry_fingerprint(setup.stage().scene), settings.geometry.surface,
            settings.size, static_cast<float>(setup.radius()), settings.reference_rays)
        .add_all<SurfacePoint>(renderer.surface_points(setup).pixels);
    return fmt::format("reference-{:016x}.pfm", all.value());
}

/// Null if the file is missing or damaged.
std::shared_ptr<const GreyImage> read_cached(const fs::path& path, glm::ivec2 size) {
    std::error_code ignored;
    if (!fs::is_regular_file(path, ignored)) return nullptr;
    std::optional<GreyImage> image = decode_grey_pfm(read_file(path, limits::kPictureBytes), size);
    const auto is_ao = [](float value) { return value == kBackground || (value >= 0.0F && value <= 1.0F); };
    if (!image || !std::all_of(image->pixels.begin(), image->pixels.end(), is_ao)) return nullptr;
    return std::make_shared<GreyImage>(std::move(*image));
}

}  // namespace

Task<std::vector<Setup>> set_up_all(Studio& studio, std::span<const Settings> settings) {
    std::vector<Setup> setups;
    for (const Settings& one : settings) {
        const auto loaded = std::find_if(setups.begin(), setups.end(), [&](const Setup& setup) {
            return setup.settings.scene == one.scene;
        });
        if (loaded != setups.end()) studio.adopt(*loaded);
        setups.push_back(co_await studio.load(one));
    }
    co_return setups;
}

void References::require_surface(const Setup& setup, std::string_view view_name) {
    const ReferenceKey key(setup);
    if (std::find(with_surface_.begin(), with_surface_.end(), key) != with_surface_.end()) return;
    const std::vector<SurfacePoint> points = studio_.renderer().surface_points(setup).pixels;
    if (std::all_of(points.begin(), points.end(),
                    [](const SurfacePoint& point) { return point.normal == glm::vec3(0.0F); }))
        throw Error("{} shows no surface, so there is nothing to measure; check its eye and target",
                    view_name.empty() ? "the view" : fmt::format("the view '{}'", excerpt(view_name)));
    with_surface_.push_back(key);
}

Task<const GreyImage*> References::of(const Setup& setup, std::string_view view_name) {
    require_surface(setup, view_name);
    const ReferenceKey key(setup);
    const int rays = setup.settings.reference_rays;
    auto held = std::find_if(held_.begin(), held_.end(),
                             [&](const Held& other) { return other.key == key && other.rays == rays; });
    if (held == held_.end()) {
        const std::shared_ptr<const GreyImage> image = co_await read_or_trace(setup);
        held = held_.insert(held, {key, rays, image});
    }
    studio_.adopt_reference(setup, held->image);
    co_return held->image.get();
}

Task<std::shared_ptr<const GreyImage>> References::read_or_trace(const Setup& setup) {
    if (cache_.empty()) co_return co_await studio_.reference(setup);
    const fs::path path = cache_ / cached_name(studio_.renderer(), setup);
    if (std::shared_ptr<const GreyImage> cached = read_cached(path, setup.settings.size)) co_return cached;

    check_writable(path);
    std::shared_ptr<const GreyImage> traced = co_await studio_.reference(setup);
    write_file(path, encode_grey_pfm(*traced));
    co_return traced;
}

}  // namespace ssao
