#include "import/readers.h"

#include <algorithm>
#include <utility>

#include "import/gltf/gltf_materials.h"
#include "import/gltf/gltf_nodes.h"
#include "import/gltf/gltf_primitive.h"

namespace ssao {
namespace {

class GltfReader {
public:
    explicit GltfReader(const ModelFile& file) : file_(file) {}

    RawModel read() {
        count_scene();
        nodes_.for_each_mesh_node([&](const GltfValue& node, const glm::dmat4& to_world) {
            mesh_named(node["mesh"]).uses.push_back({node, to_world});
        });
        // Each primitive is decoded once, however many nodes show it.
        for (const Mesh* mesh : meshes_in_order_)
            for (const GltfValue& primitive : mesh->primitives) add_primitive(primitive, *mesh);
        return std::move(model_);
    }

private:
    struct Use {
        GltfValue node;
        glm::dmat4 to_world;
    };
    struct Mesh {
        GltfValue weights;
        std::vector<GltfValue> primitives;  // those with triangles
        MeshCounts counts;
        std::vector<Use> uses;
    };

    Mesh& mesh_named(const GltfValue& index) {
        const GltfValue source = document_.entry("meshes", index);
        const auto [entry, is_new] = meshes_.try_emplace(index.whole(), Mesh{source["weights"]});
        Mesh& mesh = entry->second;
        if (!is_new) return mesh;
        meshes_in_order_.push_back(&mesh);
        for (const GltfValue& primitive : source["primitives"].items()) {
            const MeshCounts counts = count_primitive(primitive, document_, buffers_);
            if (counts.triangles == 0) {
                loose_points_ += counts.vertices;
                continue;
            }
            add_copies(counts, 1, mesh.counts);
            mesh.primitives.push_back(primitive);
        }
        return mesh;
    }

    void add_copies(const MeshCounts& each, std::uint64_t copies, MeshCounts& total) const {
        copies = std::min(copies, limits::kTriangles + 1);  // so that the products cannot overflow
        file_.check_count(total.triangles += copies * each.triangles, limits::kTriangles, "triangles");
        file_.check_count(total.vertices += copies * each.vertices, kMostModelVertices, "vertices");
    }

    /// Refuses a scene that is past a limit once every instance is a copy, before any is made.
    void count_scene() {
        nodes_.for_each_mesh_node([&](const GltfValue& node, const glm::dmat4& /*to_world*/) {
            add_copies(mesh_named(node["mesh"]).counts, GltfInstances::count_of(node, document_), total_);
        });
        if (total_.triangles == 0) file_.refuse_as_faceless(loose_points_);
    }

    std::uint32_t material_named(const GltfValue& index) {
        const auto [entry, is_new] = used_materials_.try_emplace(
            index ? index.whole() + 1 : 0, static_cast<std::uint32_t>(used_materials_.size()));
        if (is_new) model_.materials.push_back(materials_.convert(index));
        return entry->second;
    }

    /// Empty if all are zero.
    static std::vector<double> morph_weights(const GltfValue& node, const Mesh& mesh) {
        std::vector<double> weights;
        for (const GltfValue& weight : (node["weights"] ? node["weights"] : mesh.weights).items())
            weights.push_back(weight.number_or(0.0));
        while (!weights.empty() && weights.back() == 0.0) weights.pop_back();
        return weights;
    }

    void add_primitive(const GltfValue& source, const Mesh& mesh) {
        const auto is_shown = [&](const Use& use) {
            return GltfInstances::count_of(use.node, document_) > 0;
        };
        if (std::none_of(mesh.uses.begin(), mesh.uses.end(), is_shown)) return;
        GltfPrimitive primitive(source, document_, buffers_, accessors_);
        if (!primitive.has_triangles()) return;
        const std::uint32_t material = material_named(source["material"]);
        Piece at_rest = primitive.piece(model_.materials[material]);
        at_rest.material = material;

        for (const Use& use : mesh.uses) {
            const std::vector<double> weights = morph_weights(use.node, mesh);
            const bool is_skinned = use.node["skin"] && source["attributes"]["JOINTS_0"];
            if (weights.empty() && !is_skinned) {
                place_instances(at_rest, use.node, use.to_world);
                continue;
            }
            Piece piece = at_rest;
            primitive.morph(piece, weights);
            if (is_skinned) {
                // A skinned mesh follows its joints, and not its node.
                const std::vector<glm::dmat4>& joints = nodes_.joint_matrices(use.node["skin"], accessors_);
                piece = posed(std::move(piece), primitive.influences(joints.size()), joints, use.to_world);
            }
            place_instances(piece, use.node, is_skinned ? glm::dmat4(1.0) : use.to_world);
        }
    }

    void place_instances(const Piece& piece, const GltfValue& node, const glm::dmat4& to_world) {
        const GltfInstances instances(node, document_, accessors_);
        for (std::uint64_t i = 0; i < instances.size(); ++i) {
            if (const std::size_t done = model_.mesh.faces.size(); done >= next_report_) {
                file_.progress("Placing meshes",
                               static_cast<double>(done) / static_cast<double>(total_.triangles));
                next_report_ = done + (1 << 16);
            }
            place(piece, to_world * instances[i], model_.mesh, file_);
        }
    }

    const ModelFile& file_;
    GltfDocument document_{file_};
    FileFinder finder_{file_.path, file_.warnings};
    GltfBuffers buffers_{document_, finder_};
    GltfAccessors accessors_{document_, buffers_};
    GltfMaterials materials_{document_, buffers_, finder_};
    GltfNodes nodes_{document_};

    std::map<std::uint64_t, Mesh> meshes_;
    std::vector<const Mesh*> meshes_in_order_;
    std::map<std::uint64_t, std::uint32_t> used_materials_;
    MeshCounts total_;
    std::uint64_t loose_points_ = 0;
    std::size_t next_report_ = 0;
    RawModel model_{.names_up_axis = true, .means_its_black = true};
};

}  // namespace

RawModel read_gltf(const ModelFile& file) { return GltfReader(file).read(); }

}  // namespace ssao
