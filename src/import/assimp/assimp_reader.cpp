#include "import/readers.h"

#include <assimp/BaseImporter.h>
#include <assimp/config.h>

#include <assimp/Importer.hpp>
#include <new>
#include <set>

#include <algorithm>
#include <glm/geometric.hpp>
#include <limits>
#include <map>
#include <span>
#include <utility>
#include "base/error.h"
#include "import/assimp/assimp_instances.h"
#include "import/assimp/assimp_materials.h"
#include "import/mesh/piece.h"

namespace ssao {
namespace {

/// Left to itself, Assimp offers a file that one importer declines to its forty others.
void keep_importers_of(const std::string& extension, Assimp::Importer& importer) {
    for (std::size_t i = importer.GetImporterCount(); i-- > 0;) {
        Assimp::BaseImporter* const candidate = importer.GetImporter(i);
        std::set<std::string> extensions;
        candidate->GetExtensionList(extensions);
        if (!extensions.contains(extension) && importer.UnregisterLoader(candidate) == aiReturn_SUCCESS)
            delete candidate;
    }
}

void skip_what_is_not_drawn(Assimp::Importer& importer) {
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    for (const char* part : {AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, AI_CONFIG_IMPORT_FBX_READ_CAMERAS,
                             AI_CONFIG_IMPORT_FBX_READ_LIGHTS})
        importer.SetPropertyBool(part, false);
}

glm::dvec3 from_assimp_vector(const aiVector3D& v) { return {v.x, v.y, v.z}; }

Piece piece_of(const aiMesh& source, const RawMaterial& material, const ModelFile& file) {
    Piece piece;
    for (unsigned i = 0; i < source.mNumVertices; ++i) {
        piece.positions.push_back(from_assimp_vector(source.mVertices[i]));
        if (source.HasNormals()) piece.normals.emplace_back(from_assimp_vector(source.mNormals[i]));
    }
    // Beside a texture, the colours of FBX and Collada are mostly a game's blend weights.
    if (source.HasVertexColors(0) && !material.diffuse_map)
        for (const aiColor4D& color : std::span(source.mColors[0], source.mNumVertices))
            piece.colors.emplace_back(as_byte(color.r), as_byte(color.g), as_byte(color.b), 255);

    for (std::size_t set = 0; set < material.uv_sources.size(); ++set) {
        auto in_file = static_cast<unsigned>(material.uv_sources[set].set_in_file);
        if (!source.HasTextureCoords(in_file)) in_file = 0;
        if (!source.HasTextureCoords(in_file)) continue;
        for (const aiVector3D& uv : std::span(source.mTextureCoords[in_file], source.mNumVertices))
            piece.uvs[set].emplace_back(uv.x, uv.y);
    }

    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        if (face.mNumIndices < 3) continue;
        piece.face_sizes.push_back(face.mNumIndices);
        for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
            if (index >= source.mNumVertices)
                throw Error("{}: a face uses vertex {}, but they run from 0 to {}", file.name,
                            static_cast<int>(index), source.mNumVertices - 1);
            piece.indices.push_back(index);
        }
    }
    return piece;
}

/// Shapes seldom say how the normals change, so a mesh that they move gets new ones.
void add_blend_shapes(const aiMesh& source, const PreparedModel& prepared, Piece& piece) {
    std::map<std::string, std::size_t> seen;
    for (const aiAnimMesh* shape : std::span(source.mAnimMeshes, source.mNumAnimMeshes)) {
        const std::string name = shape->mName.C_Str();  // in some versions, "channel.shape"
        const auto weights = prepared.shape_weights.find(name.substr(0, name.find('.')));
        const std::size_t place = seen[name]++;
        if (weights == prepared.shape_weights.end() || place >= weights->second.size()) continue;
        if (!shape->HasPositions() || shape->mNumVertices != source.mNumVertices) continue;
        for (unsigned i = 0; i < source.mNumVertices; ++i)
            piece.positions[i] +=
                weights->second[place] * from_assimp_vector(shape->mVertices[i] - source.mVertices[i]);
        piece.normals.clear();
    }
}

/// Copies every instance into one mesh in world space, with the materials that its faces use.
class SceneFlattener {
public:
    SceneFlattener(const aiScene& scene, AssimpFormat format, const PreparedModel& prepared,
                   const ModelFile& file)
        : prepared_(prepared),
          file_(file),
          materials_(scene, file),
          instances_(list_instances(scene, format, file)) {}

    RawModel flatten() {
        const std::vector<MeshInstance>& meshes = instances_.meshes;
        std::uint64_t points = 0;
        for (std::size_t i = 0; i < meshes.size(); ++i) {
            file_.progress("Placing meshes", static_cast<double>(i) / static_cast<double>(meshes.size()));
            points += meshes[i].mesh->mNumVertices;
            if (meshes[i].mesh->HasPositions() && count_triangles(*meshes[i].mesh) > 0) add(meshes[i]);
        }
        if (model_.mesh.faces.empty()) file_.refuse_as_faceless(points);
        // Assimp keeps floats, so by now the digits that survey coordinates need are gone.
        if (coarsest_step_ > 1e-3 * glm::length(high_ - low_))
            file_.warnings.add("{}: lies so far from zero that detail is lost; recentre it, or export OBJ",
                               file_.name);
        return std::move(model_);
    }

private:
    void add(const MeshInstance& instance) {
        const aiMesh& source = *instance.mesh;
        const auto [material, is_new] = used_materials_.try_emplace(
            source.mMaterialIndex, static_cast<std::uint32_t>(used_materials_.size()));
        if (is_new) model_.materials.push_back(materials_.convert(source.mMaterialIndex));

        Piece piece = piece_of(source, model_.materials[material->second], file_);
        piece.material = material->second;
        add_blend_shapes(source, prepared_, piece);
        if (source.HasBones()) piece = in_pose(std::move(piece), instance);
        place(piece, source.HasBones() ? glm::dmat4(1.0) : instance.to_world, model_.mesh, file_);

        for (const glm::dvec3& position : std::span(model_.mesh.positions).last(piece.positions.size())) {
            low_ = glm::min(low_, position);
            high_ = glm::max(high_, position);
            const double reach = glm::length(position - glm::dvec3(instance.to_world[3]));
            coarsest_step_ = std::max(coarsest_step_, reach * std::numeric_limits<float>::epsilon());
        }
    }

    Piece in_pose(Piece piece, const MeshInstance& instance) {
        const aiMesh& source = *instance.mesh;
        const std::size_t copy = skinned_copies_[&source]++;  // a copied figure has a copied skeleton
        std::vector<glm::dmat4> joints;
        std::vector<Influence> influences;
        for (const aiBone* bone : std::span(source.mBones, source.mNumBones)) {
            const auto node = instances_.nodes_to_world.find(bone->mName.C_Str());
            if (node == instances_.nodes_to_world.end()) continue;
            for (const aiVertexWeight& weight : std::span(bone->mWeights, bone->mNumWeights))
                if (weight.mVertexId < source.mNumVertices)
                    influences.push_back(
                        {weight.mVertexId, static_cast<std::uint32_t>(joints.size()), weight.mWeight});
            const auto noted = prepared_.mesh_to_bone.find({source.mName.C_Str(), bone->mName.C_Str()});
            const glm::dmat4 to_bone = noted != prepared_.mesh_to_bone.end()
                                           ? noted->second
                                           : from_assimp_matrix(bone->mOffsetMatrix);
            joints.push_back(node->second[copy % node->second.size()] * to_bone * instance.to_node);
        }
        return posed(std::move(piece), influences, joints, instance.to_world);
    }

    const PreparedModel& prepared_;
    const ModelFile& file_;
    AssimpMaterials materials_;
    SceneInstances instances_;
    RawModel model_{.names_up_axis = true};
    std::map<unsigned, std::uint32_t> used_materials_;
    std::map<const aiMesh*, std::size_t> skinned_copies_;
    glm::dvec3 low_{std::numeric_limits<double>::max()};
    glm::dvec3 high_{std::numeric_limits<double>::lowest()};
    double coarsest_step_ = 0.0;  // between neighbouring floats, in world units
};

}  // namespace

RawModel read_with_assimp(const ModelFile& file, AssimpFormat format) {
    const bool is_fbx = format == AssimpFormat::Fbx;
    PreparedModel prepared = is_fbx ? prepare_fbx(file) : prepare_collada(file);
    const char* const extension = is_fbx ? "fbx" : "dae";
    Assimp::Importer importer;
    keep_importers_of(extension, importer);
    skip_what_is_not_drawn(importer);

    // No post-processing: polygons and normals are mended by the code that mends them for OBJ.
    file.progress("Reading the model", 0.0);
    const aiScene* const scene =
        importer.ReadFileFromMemory(prepared.bytes.data(), prepared.bytes.size(), 0, extension);
    if (scene == nullptr && std::string_view(importer.GetErrorString()).ends_with("bad_alloc"))
        throw std::bad_alloc();
    if (scene == nullptr)
        throw Error("{}: is damaged, or uses a part of {} that cannot be read; export it again, best as glTF",
                    file.name, is_fbx ? "FBX" : "Collada");
    std::string().swap(prepared.bytes);
    return SceneFlattener(*scene, format, prepared, file).flatten();
}

}  // namespace ssao
