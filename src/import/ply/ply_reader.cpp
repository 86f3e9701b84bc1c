#include "import/readers.h"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "import/file_finder.h"
#include "import/mesh/piece.h"
#include "import/ply/ply_records.h"

namespace ssao {
namespace {

using PlyPlace = std::optional<std::size_t>;

/// Three properties that make a vector. It is there only if they all are.
struct PlyTriple {
    std::array<PlyPlace, 3> places;

    explicit operator bool() const { return places[0] && places[1] && places[2]; }
    glm::dvec3 in(const PlyRecords& records) const {
        return {records.value(*places[0]), records.value(*places[1]), records.value(*places[2])};
    }
};

/// The colours of one element.
class PlyColors {
public:
    explicit PlyColors(const PlyElement& element)
        : channels_{{element.find_value({"red", "r", "diffuse_red"}),
                     element.find_value({"green", "g", "diffuse_green"}),
                     element.find_value({"blue", "b", "diffuse_blue"})}} {
        if (channels_) is_real_ = element.properties[*channels_.places[0]].type.kind == PlyType::Real;
    }

    void add(const PlyRecords& records) {
        if (!channels_) return;
        const glm::vec3 color = written_.emplace_back(channels_.in(records));
        brightest_ = std::max({brightest_, color.r, color.g, color.b});
    }

    /// Nothing says whether white is 1, 255 or 65535, and the type is a poor guide.
    std::vector<glm::u8vec4> finish() const {
        const float white = is_real_ && brightest_ < 2.0F     ? 1.0F
                            : is_real_ || brightest_ < 256.0F ? 255.0F
                                                              : 65535.0F;
        std::vector<glm::u8vec4> colors;
        colors.reserve(written_.size());
        for (const glm::vec3 color : written_)
            colors.emplace_back(as_byte(color.r / white), as_byte(color.g / white), as_byte(color.b / white),
                                255);
        return colors;
    }

private:
    PlyTriple channels_;
    bool is_real_ = false;
    float brightest_ = 0.0F;
    std::vector<glm::vec3> written_;
};

/// The list that makes an element's polygons or strips. Nothing for any other element.
PlyPlace ply_corner_list(const PlyElement& element) {
    if (element.name != "face" && element.name != "tristrips") return std::nullopt;
    return element.find_list({"vertex_indices", "vertex_index"});
}

/// Calls `visit(places)` for each face of a record, with its corners' places in the list. In a strip, every
/// other triangle is turned over, -1 starts a new strip, and a repeated index only joins two.
template <class Visit>
void for_each_ply_face(std::span<const double> indices, bool is_strip, std::vector<std::size_t>& places,
                       const Visit& visit) {
    if (!is_strip) {
        places.resize(indices.size());
        for (std::size_t i = 0; i < places.size(); ++i) places[i] = i;
        if (places.size() >= 3) visit(places);
        return;
    }
    for (std::size_t i = 0, start = 0; i < indices.size(); ++i) {
        if (indices[i] == -1.0 || indices[i] == 0xffffffff) start = i + 1;
        if (i < start + 2) continue;
        if (indices[i] == indices[i - 1] || indices[i] == indices[i - 2] || indices[i - 1] == indices[i - 2])
            continue;
        const std::size_t odd = (i - start) % 2;
        places = {i - 2 + odd, i - 1 - odd, i};
        visit(places);
    }
}

/// Refuses a file that is past a limit without keeping any of it.
void count_ply_triangles(const ModelFile& file) {
    PlyRecords records(file);
    std::vector<std::size_t> places;
    std::uint64_t triangles = 0;
    for (const PlyElement& element : records.header().elements) {
        const PlyPlace corners = ply_corner_list(element);
        for (std::uint64_t i = 0; i < element.count; ++i) {
            if (!corners) {
                records.skip(element);
                continue;
            }
            records.read(element);
            for_each_ply_face(records.list(*corners), element.name == "tristrips", places,
                              [&](const auto& face) { triangles += face.size() - 2; });
            file.check_count(triangles, limits::kTriangles, "triangles");
        }
    }
}

struct PlyCounts {
    std::uint64_t points = 0;
    bool could_pass_limit = false;
};

PlyCounts check_ply_counts(const PlyHeader& header, const ModelFile& file) {
    PlyCounts counts;
    std::uint64_t faces = 0;
    double least_bytes = 0.0;
    const auto bytes_of = [&](const PlyType& type) {
        return header.format == PlyFormat::Text ? 2 : type.bytes;
    };
    for (const PlyElement& element : header.elements) {
        if (element.count > 0 && element.properties.empty())
            throw Error("{}: the element '{}' has no properties", file.name, excerpt(element.name));
        if (element.name == "vertex" && counts.points == 0) counts.points = element.count;
        if (const PlyPlace corners = ply_corner_list(element)) {
            faces += element.count;
            counts.could_pass_limit |=
                file.size / bytes_of(element.properties[*corners].type) > limits::kTriangles;
        }
        for (const PlyProperty& property : element.properties)
            least_bytes +=
                static_cast<double>(element.count * bytes_of(property.length_type.value_or(property.type)));
    }
    file.check_count(faces, limits::kTriangles, "triangles");
    if (faces == 0) file.refuse_as_faceless(counts.points);
    file.check_count(counts.points, kMostModelVertices, "vertices");
    if (least_bytes > static_cast<double>(file.size)) file.refuse_as_cut_short();
    return counts;
}

class PlyMeshBuilder {
public:
    PlyMeshBuilder(PlyRecords& records, std::uint64_t points, const ModelFile& file)
        : records_(records), points_(points), file_(file) {}

    void add(const PlyElement& element) {
        if (element.name == "vertex" && mesh_.positions.empty()) {
            add_vertices(element);
        } else if (const PlyPlace corners = ply_corner_list(element)) {
            add_faces(element, *corners);
        } else {
            for (std::uint64_t i = 0; i < element.count; ++i) records_.skip(element);
        }
    }

    RawModel finish() {
        // A corner's own texture coordinates go after those of the vertices, whichever the file had first.
        const auto vertex_uvs = static_cast<std::uint32_t>(mesh_.uvs.size());
        mesh_.uvs.insert(mesh_.uvs.end(), corner_uvs_.begin(), corner_uvs_.end());
        for (RawCorner& corner : mesh_.corners) {
            if (!mesh_.normals.empty()) corner.normal = corner.position;
            if (corner.uv != kNoIndex) {
                corner.uv += vertex_uvs;
            } else if (vertex_uvs > 0) {
                corner.uv = corner.position;
            }
        }

        std::vector<RawMaterial> materials = find_materials();
        // Beside a texture, colours are a coarser copy of it. Of both kinds, one is often all the same.
        const bool is_textured =
            std::any_of(materials.begin(), materials.end(),
                        [](const RawMaterial& material) { return material.diffuse_map.has_value(); });
        const bool vertices_vary = std::adjacent_find(mesh_.colors.begin(), mesh_.colors.end(),
                                                      std::not_equal_to()) != mesh_.colors.end();
        if (is_textured) mesh_.colors.clear();
        if (is_textured || vertices_vary) mesh_.face_colors.clear();
        if (!mesh_.face_colors.empty()) mesh_.face_colors.resize(mesh_.faces.size(), glm::u8vec4(255));
        return {.mesh = std::move(mesh_), .materials = std::move(materials)};
    }

private:
    void add_vertices(const PlyElement& element) {
        const PlyTriple position{
            {element.find_value({"x"}), element.find_value({"y"}), element.find_value({"z"})}};
        const PlyTriple normal{{element.find_value({"nx", "normal_x"}),
                                element.find_value({"ny", "normal_y"}),
                                element.find_value({"nz", "normal_z"})}};
        const PlyPlace u = element.find_value({"s", "u", "texture_u", "texture_s", "tx"});
        const PlyPlace v = element.find_value({"t", "v", "texture_v", "texture_t", "ty"});
        if (!position) throw Error("{}: its vertices do not have x, y and z", file_.name);

        PlyColors colors(element);
        mesh_.positions.reserve(element.count);
        for (std::uint64_t i = 0; i < element.count; ++i) {
            records_.read(element);
            file_.check_position(mesh_.positions.emplace_back(position.in(records_)));
            if (normal) mesh_.normals.emplace_back(normal.in(records_));
            if (u && v) mesh_.uvs.emplace_back(records_.value(*u), records_.value(*v));
            colors.add(records_);
        }
        mesh_.colors = colors.finish();
    }

    void add_faces(const PlyElement& element, std::size_t corner_list) {
        const PlyPlace uv_list = element.find_list({"texcoord"});
        const PlyPlace texture = element.find_value({"texnumber"});
        const std::size_t first_face = mesh_.faces.size();
        PlyColors colors(element);
        std::vector<std::size_t> places;
        for (std::uint64_t i = 0; i < element.count; ++i) {
            records_.read(element);
            const std::span<const double> indices = records_.list(corner_list);
            const std::span<const double> uvs = uv_list ? records_.list(*uv_list) : std::span<const double>();
            for_each_ply_face(indices, element.name == "tristrips", places, [&](const auto& face) {
                mesh_.faces.push_back({.first_corner = static_cast<std::uint32_t>(mesh_.corners.size()),
                                       .corner_count = static_cast<std::uint32_t>(face.size()),
                                       .material = material_for(texture ? records_.value(*texture) : 0.0)});
                for (const std::size_t place : face)
                    add_corner(indices[place], uvs.size() == 2 * indices.size() ? &uvs[2 * place] : nullptr);
                colors.add(records_);
            });
        }
        if (const std::vector<glm::u8vec4> own = colors.finish(); !own.empty()) {
            mesh_.face_colors.resize(first_face, glm::u8vec4(255));
            mesh_.face_colors.insert(mesh_.face_colors.end(), own.begin(), own.end());
        }
    }

    void add_corner(double index, const double* uv) {
        if (!(index >= 0.0 && index < static_cast<double>(points_)))
            throw Error("{}: a face uses vertex {:.10g}, but there are {}, counted from 0", records_.place(),
                        index, points_);
        RawCorner& corner = mesh_.corners.emplace_back(RawCorner{static_cast<std::uint32_t>(index)});
        if (uv == nullptr) return;
        corner.uv = static_cast<std::uint32_t>(corner_uvs_.size());
        corner_uvs_.emplace_back(uv[0], uv[1]);
    }

    /// Each texture makes a material, and so does having none.
    std::uint32_t material_for(double texture) {
        const std::size_t none = records_.header().textures.size();
        const std::size_t key =
            texture >= 0.0 && texture < static_cast<double>(none) ? static_cast<std::size_t>(texture) : none;
        return materials_.try_emplace(key, static_cast<std::uint32_t>(materials_.size())).first->second;
    }

    std::vector<RawMaterial> find_materials() const {
        const std::vector<std::string>& textures = records_.header().textures;
        FileFinder finder(file_.path, file_.warnings);
        std::vector<RawMaterial> materials(materials_.size(), RawMaterial{.name = "default"});
        for (const auto& [texture, index] : materials_) {
            if (texture == textures.size()) continue;
            if (textures.size() > 1) materials[index].name = fmt::format("texture {}", texture + 1);
            materials[index].diffuse_map = finder.find_texture(textures[texture], file_.path);
        }
        return materials;
    }

    PlyRecords& records_;
    std::uint64_t points_;
    const ModelFile& file_;
    RawMesh mesh_;
    std::vector<glm::vec2> corner_uvs_;
    std::map<std::size_t, std::uint32_t> materials_;  // by texture
};

}  // namespace

RawModel read_ply(const ModelFile& file) {
    const PlyCounts counts = check_ply_counts(PlyRecords(file).header(), file);
    if (counts.could_pass_limit) count_ply_triangles(file);

    PlyRecords records(file);
    PlyMeshBuilder builder(records, counts.points, file);
    for (const PlyElement& element : records.header().elements)
        if (element.count > 0) builder.add(element);
    return builder.finish();
}

}  // namespace ssao
