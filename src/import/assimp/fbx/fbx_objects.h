#pragma once

#include <map>
#include <vector>

#include "import/assimp/fbx/fbx_tree.h"

namespace ssao {

/// An FBX object, and the objects that are connected to it: a node's meshes, materials and children, a mesh's
/// deformers, and so on.
struct FbxObject {
    struct Link {
        FbxObject* source;
        FbxRecord* record;
    };

    std::int64_t id = 0;
    FbxRecord* record = nullptr;  // null for the root
    std::string_view type;        // within its class: "Mesh", "LodGroup", "Cluster"...
    std::vector<Link> links;      // in the file's order

    bool is(std::string_view of_class, std::string_view of_type = "") const;
    /// Those that are not cut.
    std::vector<Link> linked(std::string_view of_class, std::string_view of_type = "") const;
};

/// By id. The scene's root is 0.
using FbxObjects = std::map<std::int64_t, FbxObject>;

FbxObjects list_fbx_objects(FbxTree& tree);

/// Empties the link's record, for drop_cut_links().
void cut(const FbxObject::Link& link);
void drop_cut_links(FbxTree& tree);

/// Leaves each node with the meshes that it shows close up: none if it is hidden or a coarser level of
/// detail, and copies of its own where its materials differ from those of another node with the same mesh.
/// Reports what cannot be drawn, and refuses a scene that is past a limit.
void settle_fbx_nodes(FbxTree& tree, FbxObjects& objects, const ModelFile& file);

}  // namespace ssao
