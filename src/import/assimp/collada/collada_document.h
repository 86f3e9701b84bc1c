#pragma once

#include <map>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "import/model_file.h"

namespace ssao {

/// A Collada file as XML that can be changed and written again. Text has lost the spaces around it, which
/// Assimp would take for zeros.
class ColladaDocument {
public:
    /// Refuses a file that nests too deep, or declares more than it holds.
    explicit ColladaDocument(const ModelFile& source);

    std::string write() const;

    /// Every element of that name, as the file had them.
    const std::vector<pugi::xml_node>& all(std::string_view name) const;
    /// The element of that name which `url` ("#id") refers to. Ids should be unique, but often are only among
    /// their own kind.
    pugi::xml_node find(std::string_view name, std::string_view url) const;
    /// Gives `element` an id that no other has, and returns its URL.
    std::string give_new_id(pugi::xml_node element);
    /// Takes `node` out of what is written. It stays alive, because all() and find() may still give it.
    void discard(pugi::xml_node node) { discarded_.append_move(node); }

    const ModelFile& file;

private:
    void index(pugi::xml_node parent, std::size_t depth);

    std::string text_;
    pugi::xml_document xml_;
    pugi::xml_node discarded_;
    std::map<std::string_view, std::vector<pugi::xml_node>> by_name_;
    std::map<std::pair<std::string_view, std::string>, pugi::xml_node> by_id_;
    std::size_t new_ids_ = 0;
};

/// The <input> of `parent` that has this semantic.
inline pugi::xml_node collada_input(pugi::xml_node parent, const char* semantic) {
    return parent.find_child_by_attribute("input", "semantic", semantic);
}

/// The <source> child of `holder` that an <input> names.
pugi::xml_node collada_source(pugi::xml_node holder, pugi::xml_node input);
/// The <source> of a <mesh>'s positions.
pugi::xml_node collada_positions(pugi::xml_node mesh);
/// The children of a <mesh> that list faces.
std::vector<pugi::xml_node> collada_face_lists(pugi::xml_node mesh);

std::vector<std::string_view> collada_words(pugi::xml_node element);
/// What is not a number reads as zero.
std::vector<double> collada_numbers(pugi::xml_node element);

/// Makes each morph part of its geometry, which Assimp cannot do, and ties each skin to the nodes of its own
/// skeleton. A skin that Assimp could not follow becomes static geometry in its bind shape.
void settle_collada_controllers(ColladaDocument& document);

}  // namespace ssao
