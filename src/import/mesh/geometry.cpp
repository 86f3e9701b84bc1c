#include "import/mesh/geometry.h"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <limits>

#include "base/error.h"
#include "import/mesh/normals.h"
#include "import/mesh/triangulate.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

/// A model this many times its own size from zero would lose 6 of a float's 24 bits.
constexpr double kFarFromZero = 64.0;

/// Squared lengths must fit in a float.
constexpr double kLargestModel = 1e18;

glm::dvec3 choose_origin(const RawMesh& mesh, const std::string& file_name) {
    glm::dvec3 low(std::numeric_limits<double>::max());
    glm::dvec3 high = -low;
    for (const RawCorner& corner : mesh.corners) {
        low = glm::min(low, mesh.positions[corner.position]);
        high = glm::max(high, mesh.positions[corner.position]);
    }
    const double size = glm::length(high - low);
    if (size > kLargestModel)
        throw Error("{}: is {:.3g} units across, over the limit of {:g}", file_name, size, kLargestModel);
    const glm::dvec3 centre = 0.5 * (low + high);
    return glm::length(centre) > kFarFromZero * size ? centre : glm::dvec3(0.0);
}

/// A vertex with the texture coordinates that lie outside it.
struct WholeVertex {
    Vertex vertex;
    std::array<glm::vec2, kUvSets - 1> more_uvs{};
    std::size_t more_uv_count = 0;
};

/// Lets equal corners share a vertex, by keeping a list of the vertices made at each position.
class VertexSharer {
public:
    VertexSharer(const RawMesh& mesh, Scene& scene)
        : scene_(scene), latest_(mesh.positions.size(), kNoIndex) {
        // STL, FBX and Collada arrive with a position for every corner.
        if (mesh.positions.size() >= mesh.corners.size())
            first_equal_ = first_equal_positions(mesh.positions);
    }

    std::uint32_t index_of(const WholeVertex& whole, std::uint32_t position) {
        if (!first_equal_.empty()) position = first_equal_[position];
        // A miss costs only a repeated vertex, so the search can be cut short to keep the time linear.
        constexpr int kLongestSearch = 12;
        std::uint32_t index = latest_[position];
        for (int step = 0; index != kNoIndex && step < kLongestSearch; ++step, index = earlier_[index])
            if (is_same(index, whole)) return index;
        earlier_.push_back(latest_[position]);
        latest_[position] = static_cast<std::uint32_t>(scene_.vertices.size());
        for (std::size_t i = 0; i < whole.more_uv_count; ++i) {
            scene_.more_uvs[i].resize(scene_.vertices.size(), glm::vec2(0.0F));
            scene_.more_uvs[i].push_back(whole.more_uvs[i]);
        }
        scene_.vertices.push_back(whole.vertex);
        return latest_[position];
    }

private:
    bool is_same(std::uint32_t index, const WholeVertex& whole) const {
        for (std::size_t i = 0; i < whole.more_uv_count; ++i)
            if (index >= scene_.more_uvs[i].size() || scene_.more_uvs[i][index] != whole.more_uvs[i])
                return false;
        const Vertex& made = scene_.vertices[index];
        return made.normal == whole.vertex.normal && made.uv == whole.vertex.uv &&
               made.color == whole.vertex.color;
    }

    Scene& scene_;
    std::vector<std::uint32_t> first_equal_;  // by position
    std::vector<std::uint32_t> latest_;       // by position
    std::vector<std::uint32_t> earlier_;      // by vertex
};

glm::vec2 uv_of_corner(const RawMesh& mesh, const RawCorner& corner, const RawMaterial& material,
                       std::size_t set) {
    const std::vector<glm::vec2>& uvs = set == 0 ? mesh.uvs : mesh.more_uvs[set - 1];
    if (corner.uv >= uvs.size()) return glm::vec2(0.0F);
    glm::vec2 uv = uvs[corner.uv];
    if (set < material.uv_sources.size()) uv = material.uv_sources[set].transform * glm::vec3(uv, 1.0F);
    return std::isfinite(uv.x) && std::isfinite(uv.y) ? uv : glm::vec2(0.0F);
}

WholeVertex vertex_of_corner(const RawMesh& mesh, const RawCorner& corner, const RawMaterial& material,
                             const glm::dvec3& origin) {
    WholeVertex whole{.vertex = {.position = mesh.positions[corner.position] - origin,
                                 .normal = mesh.normals[corner.normal],
                                 .uv = uv_of_corner(mesh, corner, material, 0)}};
    if (corner.position < mesh.colors.size()) whole.vertex.color = mesh.colors[corner.position];
    for (std::size_t set = 1; set < material.uv_sources.size(); ++set)
        whole.more_uvs[whole.more_uv_count++] = uv_of_corner(mesh, corner, material, set);
    return whole;
}

bool has_any_area(const Scene& scene) {
    for (const Part& part : scene.parts)
        for (std::size_t i = 0; i < part.indices.size(); i += 3)
            if (triangle_of(scene, part, i).area_normal() != glm::dvec3(0.0)) return true;
    return false;
}

}  // namespace

Scene build_geometry(RawMesh mesh, std::span<const RawMaterial> materials, const std::string& file_name,
                     Warnings& warnings, const Progress& progress) {
    if (mesh.faces.empty() && mesh.positions.empty()) throw Error("{}: has no faces to draw", file_name);
    if (mesh.faces.empty())
        throw Error("{}: has {} points but no faces; point clouds and lines cannot be drawn", file_name,
                    mesh.positions.size());

    Scene scene{.origin = choose_origin(mesh, file_name)};
    if (const std::size_t bad = complete_normals(mesh, progress); bad > 0)
        warnings.add("{}: made new normals for {} corners whose own were zero or not numbers", file_name,
                     bad);

    std::vector<std::size_t> triangle_counts(materials.size());
    for (const RawFace& face : mesh.faces) triangle_counts[face.material] += face.corner_count - 2;
    scene.parts.resize(materials.size());
    for (std::size_t i = 0; i < materials.size(); ++i) scene.parts[i].indices.reserve(3 * triangle_counts[i]);

    VertexSharer sharer(mesh, scene);
    std::vector<glm::dvec3> polygon;
    std::vector<std::uint32_t> vertices;
    std::vector<std::uint32_t> triangles;
    std::size_t next_report = 0;
    for (const RawFace& face : mesh.faces) {
        if (face.first_corner >= next_report) {
            progress("Making triangles", face.first_corner / static_cast<double>(mesh.corners.size()));
            next_report = face.first_corner + (1U << 16);
        }
        polygon.clear();
        vertices.clear();
        for (const RawCorner& corner :
             std::span(mesh.corners).subspan(face.first_corner, face.corner_count)) {
            WholeVertex whole = vertex_of_corner(mesh, corner, materials[face.material], scene.origin);
            if (!mesh.face_colors.empty()) whole.vertex.color = mesh.face_colors[&face - mesh.faces.data()];
            vertices.push_back(sharer.index_of(whole, corner.position));
            polygon.push_back(mesh.positions[corner.position]);
        }
        if (!triangulate(polygon, triangles))
            warnings.add("{}: some polygons cross themselves, and may be filled wrongly", file_name);
        for (const std::uint32_t corner : triangles)
            scene.parts[face.material].indices.push_back(vertices[corner]);
    }
    if (!has_any_area(scene)) throw Error("{}: every triangle has zero area", file_name);
    return scene;
}

}  // namespace ssao
