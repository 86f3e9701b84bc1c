#include "import/assimp/fbx/fbx_objects.h"

#include <algorithm>
#include <set>

#include "base/error.h"
#include "base/text.h"

namespace ssao {
namespace {

enum class FbxShown { Yes, Hidden, Coarser };

/// Game engines take "rock_LOD1" beside "rock_LOD0" for a level of detail. This gives the name of level 0.
std::string finest_level_name(std::string_view name) {
    const std::string text = lower(name);
    const std::size_t mark = text.rfind("_lod");
    const bool is_level =
        mark != std::string::npos && mark + 5 == text.size() && text.back() >= '0' && text.back() <= '9';
    return is_level ? text.substr(0, mark) + "_lod0" : "";
}

class FbxNodeSettler {
public:
    FbxNodeSettler(FbxTree& tree, FbxObjects& objects, const ModelFile& file)
        : tree_(tree), objects_(objects), file_(file) {}

    void settle() {
        for (const auto& [id, object] : objects_) {
            if (object.is("Model")) names_.insert(lower(tree_.name_of(*object.record)));
            if (object.is("CollectionExclusive") && tree_.property(*object.record, "Show", 1.0) == 0.0)
                for (const FbxObject::Link& member : object.links) on_hidden_layers_.insert(member.source);
        }
        visit(objects_.at(0), FbxShown::Yes, 0);
        drop_meshes_not_shown();
        report_what_is_no_mesh();
        give_instances_their_materials();
    }

private:
    void visit(const FbxObject& parent, FbxShown inherited, std::size_t depth) {
        file_.check_nesting(depth);
        const bool has_levels =
            parent.type == "LodGroup" || !parent.linked("NodeAttribute", "LodGroup").empty();
        const std::vector<FbxObject::Link> children = parent.linked("Model");
        for (const FbxObject::Link& child : children) {
            file_.check_count(++nodes_, kMostModelNodes, "nodes");
            const FbxObject& node = *child.source;
            const FbxShown shown = has_levels && &child != children.data()
                                       ? FbxShown::Coarser
                                       : shown_by_itself(node, inherited, has_levels);
            if (const auto [entry, is_new] = shown_.try_emplace(node.id, shown); !is_new)
                entry->second = std::min(entry->second, shown);
            if (shown == FbxShown::Yes) count_meshes_of(node);
            visit(node, shown, depth + 1);
        }
    }

    /// Which level is visible in the file tells only where the camera was when it was saved.
    FbxShown shown_by_itself(const FbxObject& node, FbxShown inherited, bool is_finest_level) const {
        const std::string_view name = tree_.name_of(*node.record);
        const std::string finest = finest_level_name(name);
        if (inherited == FbxShown::Coarser ||
            (!finest.empty() && !name.ends_with('0') && names_.contains(finest)))
            return FbxShown::Coarser;
        const auto is_on = [&](std::string_view property) {
            return tree_.property(*node.record, property, 1.0) != 0.0;
        };
        const bool is_visible = is_on("Visibility") && is_on("Show") && !on_hidden_layers_.contains(&node);
        const bool is_under_hidden = inherited == FbxShown::Hidden && is_on("Visibility Inheritance");
        return (is_visible || is_finest_level) && !is_under_hidden ? FbxShown::Yes : FbxShown::Hidden;
    }

    /// A polygon makes at least a triangle for every three corners.
    void count_meshes_of(const FbxObject& node) {
        for (const FbxObject::Link& mesh : node.linked("Geometry", "Mesh"))
            triangles_ += tree_.array_length((*mesh.source->record)["PolygonVertexIndex"]) / 3;
        file_.check_count(triangles_, limits::kTriangles, "triangles");
    }

    void drop_meshes_not_shown() {
        const bool shows_nothing = triangles_ == 0;
        std::map<FbxShown, std::size_t> counts;
        for (auto& [id, shown] : shown_) {
            const std::vector<FbxObject::Link> meshes = objects_.at(id).linked("Geometry");
            if (shown == FbxShown::Yes || meshes.empty()) continue;
            ++counts[shown];
            if (shows_nothing && shown == FbxShown::Hidden) {
                count_meshes_of(objects_.at(id));
            } else {
                std::for_each(meshes.begin(), meshes.end(), cut);
            }
        }
        if (counts[FbxShown::Hidden] > 0 && shows_nothing) {
            file_.warnings.add("{}: all of it is hidden, and is drawn so that there is something to see",
                               file_.name);
        } else if (counts[FbxShown::Hidden] > 0) {
            file_.warnings.add("{}: left out hidden objects ({})", file_.name, counts[FbxShown::Hidden]);
        }
        if (counts[FbxShown::Coarser] > 0)
            file_.warnings.add("{}: has levels of detail, and only the finest is drawn", file_.name);
    }

    void report_what_is_no_mesh() const {
        bool has_surfaces = false;
        for (const auto& [id, shown] : shown_) {
            for (const FbxObject::Link& link : objects_.at(id).linked("Geometry")) {
                const std::string_view type = link.source->type;
                has_surfaces |=
                    type == "Nurb" || type == "Nurbs" || type == "Patch" || type.ends_with("NurbsSurface");
                if ((*link.source->record)["LayerElementHole"].has_body)
                    file_.warnings.add(
                        "{}: has polygons with holes, which are drawn filled; export it triangulated",
                        file_.name);
                // Assimp fails on some curves, and none can be drawn.
                if (type != "Mesh" && triangles_ > 0) cut(link);
            }
        }
        if (!has_surfaces) return;
        constexpr std::string_view kAdvice = "convert them to polygons, and export it again";
        if (triangles_ == 0)
            throw Error("{}: has only NURBS surfaces, which cannot be drawn; {}", file_.name, kAdvice);
        file_.warnings.add("{}: its NURBS surfaces are left out; {}", file_.name, kAdvice);
    }

    /// Assimp gives a mesh the materials of the first node that it finds it on.
    void give_instances_their_materials() {
        std::map<std::int64_t, std::map<std::vector<std::int64_t>, std::int64_t>>
            copies;  // by mesh and materials
        for (const auto& [id, shown] : shown_) {
            std::vector<std::int64_t> materials;
            for (const FbxObject::Link& link : objects_.at(id).linked("Material"))
                materials.push_back(link.source->id);
            for (const FbxObject::Link& link : objects_.at(id).linked("Geometry", "Mesh")) {
                auto& of_mesh = copies[link.source->id];
                const auto [copy, is_new] = of_mesh.try_emplace(materials, link.source->id);
                if (is_new && of_mesh.size() > 1) copy->second = copy_mesh(*link.source);
                tree_.set_id(*link.record, 1, copy->second);
            }
        }
    }

    std::int64_t copy_mesh(const FbxObject& mesh) {
        while (objects_.contains(++last_new_id_)) {
        }
        FbxRecord& record = tree_.root.find("Objects")->children.emplace_back(*mesh.record);
        tree_.set_id(record, 0, last_new_id_);
        FbxObject& copy = objects_[last_new_id_] = {last_new_id_, &record, mesh.type};
        for (const FbxObject::Link& deformer : mesh.linked("Deformer")) {
            FbxRecord& link = tree_.root.find("Connections")->children.emplace_back(*deformer.record);
            tree_.set_id(link, 2, copy.id);
            copy.links.push_back({deformer.source, &link});
        }
        return copy.id;
    }

    FbxTree& tree_;
    FbxObjects& objects_;
    const ModelFile& file_;
    std::set<std::string> names_;  // in lower case
    std::set<const FbxObject*> on_hidden_layers_;
    std::map<std::int64_t, FbxShown> shown_;  // for each node of the scene
    std::uint64_t nodes_ = 0;
    std::uint64_t triangles_ = 0;
    std::int64_t last_new_id_ = 0;
};

}  // namespace

void settle_fbx_nodes(FbxTree& tree, FbxObjects& objects, const ModelFile& file) {
    FbxNodeSettler(tree, objects, file).settle();
}

bool FbxObject::is(std::string_view of_class, std::string_view of_type) const {
    return record != nullptr && record->name == of_class && (of_type.empty() || type == of_type);
}

std::vector<FbxObject::Link> FbxObject::linked(std::string_view of_class, std::string_view of_type) const {
    std::vector<Link> found;
    for (const Link& link : links)
        if (!link.record->values.empty() && link.source->is(of_class, of_type)) found.push_back(link);
    return found;
}

FbxObjects list_fbx_objects(FbxTree& tree) {
    FbxObjects objects{{0, {}}};
    FbxRecord* const list = tree.root.find("Objects");
    FbxRecord* const connections = tree.root.find("Connections");
    if (list == nullptr || connections == nullptr) return objects;

    for (FbxRecord& record : list->children)
        if (const std::int64_t id = tree.integer(record, 0); id != 0)
            objects[id] = {id, &record, tree.text(record, 2)};
    for (FbxRecord& record : connections->children) {
        const auto source = objects.find(tree.integer(record, 1));
        const auto target = objects.find(tree.integer(record, 2));
        if (tree.text(record, 0) == "OO" && source != objects.end() && target != objects.end())
            target->second.links.push_back({&source->second, &record});
    }
    return objects;
}

void cut(const FbxObject::Link& link) { link.record->values.clear(); }

void drop_cut_links(FbxTree& tree) {
    if (FbxRecord* const connections = tree.root.find("Connections"))
        connections->children.remove_if([](const FbxRecord& record) { return record.values.empty(); });
}

}  // namespace ssao
