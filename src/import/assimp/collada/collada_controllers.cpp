#include "import/assimp/collada/collada_document.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>

#include "base/text.h"

namespace ssao {
namespace {

pugi::xml_node collada_name_array(pugi::xml_node source) {
    return source.child("Name_array").empty() ? source.child("IDREF_array") : source.child("Name_array");
}

/// Looks through the controllers that a skin or morph is built on.
pugi::xml_node geometry_under(const ColladaDocument& document, pugi::xml_node controller) {
    for (std::size_t depth = 0;; ++depth) {
        document.file.check_nesting(depth);
        const pugi::xml_node kind =
            controller.child("skin").empty() ? controller.child("morph") : controller.child("skin");
        const char* const url = kind.attribute("source").value();
        if (const pugi::xml_node geometry = document.find("geometry", url)) return geometry;
        controller = document.find("controller", url);
        if (controller.empty()) return {};
    }
}

/// Blends the positions, and the normals where every target lists them as the base does.
void bake_morph(const ColladaDocument& document, pugi::xml_node morph, pugi::xml_node mesh) {
    const auto listed = [&](const char* semantic) {
        return collada_source(morph, collada_input(morph.child("targets"), semantic));
    };
    const std::vector<std::string_view> targets = collada_words(collada_name_array(listed("MORPH_TARGET")));
    const std::vector<double> weights = collada_numbers(listed("MORPH_WEIGHT").child("float_array"));
    const double base_share = std::string_view(morph.attribute("method").value()) == "RELATIVE" ? 0.0 : 1.0;

    const auto normals_of = [](pugi::xml_node of) {
        const pugi::xml_node input = collada_input(of.child("vertices"), "NORMAL");
        const std::vector<pugi::xml_node> lists = collada_face_lists(of);
        return collada_source(of,
                              !input.empty() || lists.empty() ? input : collada_input(lists[0], "NORMAL"));
    };
    for (const auto source_of : {collada_positions, +normals_of}) {
        const pugi::xml_node array = source_of(mesh).child("float_array");
        const std::vector<double> base = collada_numbers(array);
        std::vector<double> blend = base;
        for (std::size_t target = 0; target < std::min(targets.size(), weights.size()); ++target) {
            if (weights[target] == 0.0) continue;
            const pugi::xml_node shape = document.find("geometry", targets[target]).child("mesh");
            const std::vector<double> numbers = collada_numbers(source_of(shape).child("float_array"));
            for (std::size_t i = 0; numbers.size() == base.size() && i < base.size(); ++i)
                blend[i] += weights[target] * (numbers[i] - base_share * base[i]);
        }
        if (blend == base) continue;
        std::string text;
        for (const double number : blend) text += fmt::format("{:.9g} ", number);
        array.text() = text.c_str();
    }
}

/// Assimp believes a skin's counts and indices, and knows only one order of its inputs.
bool is_sound_skin(pugi::xml_node skin, pugi::xml_node mesh, std::size_t joints) {
    const pugi::xml_node table = skin.child("vertex_weights");
    const auto numbers_in = [&](pugi::xml_node input) {
        return collada_words(collada_source(skin, input).child("float_array")).size();
    };
    const std::size_t weights = numbers_in(collada_input(table, "WEIGHT"));
    const std::vector<double> counts = collada_numbers(table.child("vcount"));
    const std::vector<double> pairs = collada_numbers(table.child("v"));
    const pugi::xml_node joint_input = collada_input(table, "JOINT");

    bool is_sound =
        joints > 0 && numbers_in(collada_input(skin.child("joints"), "INV_BIND_MATRIX")) >= 16 * joints &&
        collada_source(skin, joint_input) ==
            collada_source(skin, collada_input(skin.child("joints"), "JOINT")) &&
        joint_input.attribute("offset").as_int() == 0 &&
        collada_input(table, "WEIGHT").attribute("offset").as_int() == 1 &&
        counts.size() == table.attribute("count").as_ullong() &&
        counts.size() >= collada_positions(mesh)
                             .child("technique_common")
                             .child("accessor")
                             .attribute("count")
                             .as_ullong() &&
        std::all_of(counts.begin(), counts.end(), [](double count) { return count >= 0.0; }) &&
        !pairs.empty() &&
        2.0 * std::accumulate(counts.begin(), counts.end(), 0.0) == static_cast<double>(pairs.size());
    for (std::size_t i = 0; i < pairs.size(); ++i)
        is_sound =
            is_sound && pairs[i] >= 0.0 && pairs[i] < static_cast<double>(i % 2 == 0 ? joints : weights);
    return is_sound;
}

class ControllerSettler {
public:
    explicit ControllerSettler(ColladaDocument& document) : document_(document) {
        for (const pugi::xml_node node : document.all("node"))
            for (const char* key : {"id", "sid", "name"})
                nodes_.try_emplace(node.attribute(key).value(), node);
    }

    void settle() {
        std::set<pugi::xml_node> morphed;
        for (const pugi::xml_node morph : document_.all("morph")) {
            const pugi::xml_node mesh = geometry_under(document_, morph.parent()).child("mesh");
            if (!mesh.empty() && morphed.insert(mesh).second) bake_morph(document_, morph, mesh);
        }
        // The file's controllers make way for one for each skin and skeleton that is in use.
        for (const pugi::xml_node instance : document_.all("instance_controller")) settle_instance(instance);
        for (const pugi::xml_node library : document_.all("library_controllers")) document_.discard(library);
    }

private:
    void settle_instance(pugi::xml_node instance) {
        const pugi::xml_node controller = document_.find("controller", instance.attribute("url").value());
        const pugi::xml_node geometry = geometry_under(document_, controller);
        if (geometry.empty()) return;
        const std::string geometry_url = fmt::format("#{}", geometry.attribute("id").value());
        const pugi::xml_node skin = controller.child("skin");

        std::vector<pugi::xml_node> skeleton;
        for (const pugi::xml_node root : instance.children("skeleton"))
            skeleton.push_back(document_.find("node", root.child_value()));
        const auto [tied, is_new] = tied_skins_.try_emplace({controller, skeleton});
        if (is_new && !skin.empty()) tied->second = tie_skin(skin, geometry, skeleton);
        instance.attribute("url") = tied->second.value_or(geometry_url).c_str();
        if (tied->second) return;

        instance.set_name("instance_geometry");
        if (collada_words(skin.child("bind_shape_matrix")).size() != 16) return;
        pugi::xml_node node = instance.parent().append_child("node");
        node.append_child("matrix").text() = skin.child_value("bind_shape_matrix");
        node.append_move(instance);
    }

    /// Joints are named by "sid", which is unique only within a skeleton, and Assimp looks through the whole
    /// scene. This makes a copy of the skin that names them by id, and returns its URL.
    std::optional<std::string> tie_skin(pugi::xml_node skin, pugi::xml_node geometry,
                                        const std::vector<pugi::xml_node>& skeleton) {
        const auto names_in = [](pugi::xml_node of) {
            return collada_name_array(collada_source(of, collada_input(of.child("joints"), "JOINT")));
        };
        std::map<std::string, pugi::xml_node, std::less<>> by_sid;
        for (const pugi::xml_node root : skeleton) list_joints(root, by_sid);
        std::vector<std::string> ids;
        for (const std::string_view name : collada_words(names_in(skin))) {
            const auto& candidates = by_sid.contains(name) ? by_sid : nodes_;
            const auto joint = candidates.find(name);
            if (joint == candidates.end()) return std::nullopt;
            const std::string id = joint->second.attribute("id").value();
            const bool is_usable = !id.empty() && id.find(' ') == std::string::npos &&
                                   document_.find("node", id) == joint->second;
            ids.push_back(is_usable ? id : document_.give_new_id(joint->second).substr(1));
        }
        if (!is_sound_skin(skin, geometry.child("mesh"), ids.size())) {
            document_.file.warnings.add(
                "{}: a skin cannot be followed, and shows its bind pose; export it as glTF",
                document_.file.name);
            return std::nullopt;
        }

        if (library_.empty())
            library_ = skin.parent().parent().parent().insert_child_after("library_controllers",
                                                                          skin.parent().parent());
        const pugi::xml_node copy = library_.append_copy(skin.parent());
        const pugi::xml_node new_skin = copy.child("skin");
        new_skin.attribute("source") = fmt::format("#{}", geometry.attribute("id").value()).c_str();
        pugi::xml_node names = names_in(new_skin);
        names.text() = join(ids, " ").c_str();
        names.attribute("count") = ids.size();
        // Assimp keeps all arrays in one table, by id.
        names.parent().child("technique_common").child("accessor").attribute("source") =
            document_.give_new_id(names).c_str();
        const std::string source_url = document_.give_new_id(names.parent());
        for (const char* table : {"joints", "vertex_weights"})
            collada_input(new_skin.child(table), "JOINT").attribute("source") = source_url.c_str();
        return document_.give_new_id(copy);
    }

    static void list_joints(pugi::xml_node node, std::map<std::string, pugi::xml_node, std::less<>>& by_sid) {
        by_sid.try_emplace(node.attribute("sid").value(), node);
        for (const pugi::xml_node child : node.children("node")) list_joints(child, by_sid);
    }

    ColladaDocument& document_;
    std::map<std::string, pugi::xml_node, std::less<>> nodes_;  // by anything that a joint may be called
    std::map<std::pair<pugi::xml_node, std::vector<pugi::xml_node>>, std::optional<std::string>> tied_skins_;
    pugi::xml_node library_;
};

}  // namespace

void settle_collada_controllers(ColladaDocument& document) { ControllerSettler(document).settle(); }

}  // namespace ssao
