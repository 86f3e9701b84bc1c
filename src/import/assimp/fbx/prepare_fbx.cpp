#include <algorithm>
#include <cmath>
#include <glm/gtc/type_ptr.hpp>

#include "import/assimp/fbx/fbx_objects.h"
#include "import/assimp/prepared_model.h"

namespace ssao {
namespace {

/// A channel goes through its shapes in turn, and reaches each at its `full` percentage. At 0 it has none.
std::vector<double> fbx_shape_weights(double percent, const std::vector<double>& full) {
    std::vector<std::pair<double, std::size_t>> stops{{0.0, full.size()}};
    for (std::size_t i = 0; i < full.size(); ++i)
        stops.emplace_back(std::isfinite(full[i]) ? full[i] : 100.0, i);
    std::sort(stops.begin(), stops.end());
    std::size_t next = 1;
    while (next + 1 < stops.size() && stops[next].first < percent) ++next;

    const double span = stops[next].first - stops[next - 1].first;
    const double share = span > 0.0 ? (percent - stops[next - 1].first) / span : 0.0;
    std::vector<double> weights(stops.size(), 0.0);
    weights[stops[next - 1].second] = 1.0 - share;
    weights[stops[next].second] = share;
    weights.pop_back();
    return weights;
}

/// Assimp copies the whole mesh for each shape, so only those that count are kept. It names a shape after
/// itself in some cases and after its channel in others, so they get the same name.
void note_fbx_channel(FbxTree& tree, const FbxObject& channel, PreparedModel& prepared) {
    const std::vector<FbxObject::Link> shapes = channel.linked("Geometry", "Shape");
    if (shapes.empty()) return;
    std::vector<double> full = tree.short_array((*channel.record)["FullWeights"]);
    full.resize(shapes.size(), 100.0);
    const double percent =
        tree.property(*channel.record, "DeformPercent", tree.number((*channel.record)["DeformPercent"], 0));
    const std::vector<double> weights = fbx_shape_weights(percent, full);

    std::vector<double>& kept = prepared.shape_weights[std::to_string(channel.id)];
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        FbxRecord& shape = *shapes[i].source->record;
        if (weights[i] == 0.0 || !std::isfinite(weights[i])) {
            cut(shapes[i]);
            continue;
        }
        kept.push_back(weights[i]);
        tree.set_name(shape, std::to_string(channel.id));
        // Assimp insists on normals, though they are not used.
        if (shape.find("Normals") == nullptr) shape.children.emplace_back(shape["Vertices"]).name = "Normals";
    }
}

void note_fbx_skin(const FbxTree& tree, const FbxObject& mesh, const FbxObject& skin,
                   PreparedModel& prepared) {
    for (const FbxObject::Link& cluster : skin.linked("Deformer", "Cluster")) {
        const std::vector<double> matrix = tree.short_array((*cluster.source->record)["Transform"]);
        const std::vector<FbxObject::Link> bones = cluster.source->linked("Model");
        if (matrix.size() != 16 || bones.empty()) {
            cut(cluster);
            continue;
        }
        prepared.mesh_to_bone[{std::to_string(mesh.id), std::to_string(bones[0].source->id)}] =
            glm::make_mat4(matrix.data());
    }
}

}  // namespace

PreparedModel prepare_fbx(const ModelFile& file) {
    FbxTree tree(file);
    FbxObjects objects = list_fbx_objects(tree);
    settle_fbx_nodes(tree, objects, file);

    PreparedModel prepared;
    for (const auto& [id, object] : objects) {
        // Assimp reports by name, and names repeat.
        const bool is_channel = object.is("Deformer", "BlendShapeChannel");
        if (object.is("Model") || object.is("Geometry", "Mesh") || is_channel)
            tree.set_name(*object.record, std::to_string(id));
        if (is_channel) note_fbx_channel(tree, object, prepared);
        for (const FbxObject::Link& skin : object.linked("Deformer", "Skin"))
            note_fbx_skin(tree, object, *skin.source, prepared);
    }
    drop_cut_links(tree);
    prepared.bytes = tree.write();
    return prepared;
}

}  // namespace ssao
