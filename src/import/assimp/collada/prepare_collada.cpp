#include <algorithm>
#include <map>

#include "base/error.h"
#include "base/text.h"
#include "import/assimp/collada/collada_document.h"
#include "import/assimp/prepared_model.h"
#include "import/mesh/triangulate.h"

namespace ssao {
namespace {

/// Adds up what the scene will hold once every instance is a copy.
class ColladaCensus {
public:
    explicit ColladaCensus(const ColladaDocument& document) : document_(document) {}

    void visit(pugi::xml_node parent, std::size_t depth) {
        const ModelFile& file = document_.file;
        file.check_nesting(depth);
        for (const pugi::xml_node child : parent.children()) {
            const std::string_view name = child.name();
            const char* const url = child.attribute("url").value();
            if (name == "node" || name == "instance_node") {
                file.check_count(++nodes_, kMostModelNodes, "nodes");
                visit(name == "node" ? child : document_.find("node", url), depth + 1);
            } else if (name == "instance_geometry" || name == "instance_controller") {
                const char* const skinned =
                    document_.find("controller", url).first_child().attribute("source").value();
                const pugi::xml_node geometry =
                    document_.find("geometry", name == "instance_geometry" ? url : skinned);
                for (const pugi::xml_node list : collada_face_lists(geometry.child("mesh")))
                    file.check_count(faces_ += list.attribute("count").as_uint(), limits::kTriangles,
                                     "triangles");
            }
        }
    }

    std::uint64_t faces() const { return faces_; }

private:
    const ColladaDocument& document_;
    std::uint64_t nodes_ = 0;
    std::uint64_t faces_ = 0;
};

/// Turns each <ph>, a polygon with holes, into an ordinary <p>.
void join_collada_holes(ColladaDocument& document, pugi::xml_node mesh, pugi::xml_node list) {
    const ModelFile& file = document.file;
    if (list.child("ph").empty()) return;
    const pugi::xml_node source = collada_positions(mesh);
    const std::vector<double> numbers = collada_numbers(source.child("float_array"));
    const std::size_t stride =
        std::max(source.child("technique_common").child("accessor").attribute("stride").as_uint(), 3U);
    const std::size_t vertex_place = collada_input(list, "VERTEX").attribute("offset").as_uint();
    std::size_t width = vertex_place + 1;  // indices for each corner
    for (const pugi::xml_node input : list.children("input"))
        width = std::max(width, std::size_t{1} + input.attribute("offset").as_uint());

    for (pugi::xml_node polygon = list.child("ph"); !polygon.empty(); polygon = polygon.next_sibling("ph")) {
        std::vector<std::vector<glm::dvec3>> loops;
        std::vector<std::string_view> indices;
        for (const pugi::xml_node loop : polygon.children()) {
            const std::vector<std::string_view> words = collada_words(loop);
            std::vector<glm::dvec3>& corners = loops.emplace_back();
            for (auto corner = words.begin(); words.end() - corner >= static_cast<std::ptrdiff_t>(width);
                 corner += width) {
                const double first =
                    parse_number(corner[vertex_place]).value_or(-1.0) * static_cast<double>(stride);
                if (!(first >= 0.0 && first + 3.0 <= static_cast<double>(numbers.size())))
                    throw Error("{}: a polygon with a hole uses a vertex that does not exist", file.name);
                const double* const xyz = &numbers[static_cast<std::size_t>(first)];
                file.check_position(corners.emplace_back(xyz[0], xyz[1], xyz[2]));
                indices.insert(indices.end(), corner, corner + width);
            }
        }
        const std::optional<std::vector<std::size_t>> outline = join_holes(loops);
        if (!outline)
            throw Error("{}: has a polygon whose holes cannot be cut; export it triangulated", file.name);
        std::string text;
        for (const std::size_t corner : *outline)
            for (std::size_t i = 0; i < width; ++i) text.append(indices[corner * width + i]).append(" ");
        polygon.set_name("p");
        while (!polygon.first_child().empty()) document.discard(polygon.first_child());
        polygon.text() = text.c_str();
    }
}

void mend_collada_mesh(ColladaDocument& document, pugi::xml_node mesh) {
    const std::string vertices = fmt::format("#{}", mesh.child("vertices").attribute("id").value());
    for (const pugi::xml_node list : collada_face_lists(mesh)) {
        // Assimp crashes on a list of polygons that does not give their sizes.
        if (std::string_view(list.name()) == "polylist" && list.attribute("count").as_uint() > 0 &&
            list.child("vcount").empty())
            throw Error("{}: a <polylist> has no <vcount>", document.file.name);
        // Some exporters name the positions here, and not the <vertices> that hold them.
        collada_input(list, "VERTEX").attribute("source") = vertices.c_str();
        join_collada_holes(document, mesh, list);
    }
}

/// Where instances of a mesh differ in some materials and agree in others, Assimp mixes up its faces.
void give_collada_instances_their_materials(ColladaDocument& document) {
    std::map<pugi::xml_node, std::map<std::string, std::string>> copies;  // URLs, by geometry and materials
    for (const pugi::xml_node instance : document.all("instance_geometry")) {
        const pugi::xml_node geometry = document.find("geometry", instance.attribute("url").value());
        if (collada_face_lists(geometry.child("mesh")).size() < 2) continue;
        std::string materials;
        for (const pugi::xml_node bound :
             instance.child("bind_material").child("technique_common").children())
            materials +=
                fmt::format("{} {} ", bound.attribute("symbol").value(), bound.attribute("target").value());
        const auto [copy, is_new] =
            copies[geometry].try_emplace(materials, instance.attribute("url").value());
        if (is_new && copies[geometry].size() > 1)
            copy->second = document.give_new_id(geometry.parent().insert_copy_after(geometry, geometry));
        instance.attribute("url") = copy->second.c_str();
    }
}

void report_what_collada_cannot_show(ColladaDocument& document, bool has_faces) {
    const ModelFile& file = document.file;
    for (const char* kind : {"instance_node", "instance_geometry", "instance_controller"}) {
        for (const pugi::xml_node instance : document.all(kind)) {
            const std::string_view url = instance.attribute("url").value();
            if (url.starts_with('#')) continue;
            if (!has_faces)
                throw Error("{}: its parts are in other files ('{}'); export it as one", file.name,
                            excerpt(url));
            file.warnings.add("{}: left out '{}', which is in another file; export it as one", file.name,
                              excerpt(url));
            document.discard(instance);
        }
    }
    if (document.all("brep").empty() && document.all("nurbs_surface").empty()) return;
    constexpr std::string_view kAdvice = "convert them to polygons, and export it again";
    if (!has_faces)
        throw Error("{}: has only NURBS or other CAD surfaces, which cannot be drawn; {}", file.name,
                    kAdvice);
    file.warnings.add("{}: its NURBS or other CAD surfaces are left out; {}", file.name, kAdvice);
}

}  // namespace

PreparedModel prepare_collada(const ModelFile& file) {
    ColladaDocument document(file);
    ColladaCensus census(document);
    for (const pugi::xml_node scene : document.all("visual_scene")) census.visit(scene, 0);

    report_what_collada_cannot_show(document, census.faces() > 0);
    for (const pugi::xml_node mesh : document.all("mesh")) mend_collada_mesh(document, mesh);
    settle_collada_controllers(document);
    give_collada_instances_their_materials(document);
    return {.bytes = document.write()};
}

}  // namespace ssao
