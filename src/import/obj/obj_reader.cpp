#include "import/readers.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "import/file_finder.h"
#include "import/file_kind.h"
#include "import/obj/mtl_parser.h"
#include "import/obj/obj_parser.h"
#include "import/statements.h"

namespace ssao {
namespace {

constexpr std::uint64_t kMaterialLibraryBytes = 256 << 20;

/// Splits `a.mtl "b c.mtl" d e.mtl` after each closing quote and each ".mtl".
std::vector<std::string> split_library_names(std::string_view text) {
    std::vector<std::string> names;
    std::string name;
    for (std::string_view word = take_word(text); !word.empty(); word = take_word(text)) {
        if (word == "#" || (name.empty() && !names.empty() && word.starts_with('#'))) break;
        name.append(name.empty() ? "" : " ").append(word);
        if (name.starts_with('"') ? name.size() > 1 && name.ends_with('"') : lower(word).ends_with(".mtl"))
            names.emplace_back(name_in(std::exchange(name, "")));
    }
    if (!name.empty()) names.emplace_back(name_in(name));
    return names;
}

/// Forgives what exporters change between the two files: letter case, spaces for underscores, a comment.
std::string loose_material_name(std::string_view name) {
    std::string loose;
    name = before_hash(name);
    for (std::string_view word = take_word(name); !word.empty(); word = take_word(name))
        loose.append(lower(word)).append("_");
    return loose;
}

/// The materials of all the libraries of one model.
class MaterialCatalog {
public:
    MaterialCatalog(const fs::path& model, Warnings& warnings)
        : model_(model), warnings_(warnings), finder_(model, warnings) {}

    void add_libraries(const std::string& statement) {
        if (!statements_.insert(statement).second) return;
        const std::vector<std::string> names = split_library_names(statement);
        if (names.size() == 1 || !add_library(name_in(statement))) {
            for (const std::string& name : names) {
                if (add_library(name)) continue;
                warnings_.add("{}: cannot find the material library '{}'", utf8(model_), path_excerpt(name));
                is_complete_ = false;
            }
        }
    }

    /// People rename both files and leave the `mtllib` line as it was.
    void fall_back_on_namesake() {
        if (files_.empty()) add_library(utf8(model_.stem()) + ".mtl");
    }

    RawMaterial material_named(const std::string& name) {
        const Entry* entry = find(name);
        if (entry == nullptr) {
            // A missing library has had its warning. Blender writes "None" or "(null)" for no material.
            if (is_complete_ && !name.empty() && name != "None" && name != "(null)")
                warnings_.add("{}: no library defines the material '{}'", utf8(model_), excerpt(name));
            return {.name = name.empty() ? "default" : name};
        }
        const MtlMaterial& source = entry->material;
        const fs::path& library = *entry->library;
        // Maya writes a black colour where a map takes its place.
        const bool is_placeholder = !source.diffuse_map.empty() && source.diffuse == glm::vec3(0.0F);
        const glm::mat3x2 transform{{source.uv_scale.x, 0.0F}, {0.0F, source.uv_scale.y}, source.uv_offset};
        return {.name = source.name,
                .diffuse = is_placeholder ? std::nullopt : source.diffuse,
                .specular = source.specular,
                .diffuse_map = finder_.find_texture(source.diffuse_map, library),
                .specular_map = finder_.find_texture(source.specular_map, library),
                .bump_map = finder_.find_texture(source.bump_map, library),
                .mask = finder_.find_texture(source.mask, library),
                .uv_sources = {{.transform = transform}}};
    }

private:
    struct Entry {
        MtlMaterial material;
        const fs::path* library;
    };

    /// False if there is no such file.
    bool add_library(std::string_view name) {
        const std::optional<fs::path> path = finder_.find(name, model_);
        if (!path) return false;
        const auto [file, is_new] = files_.insert(path->lexically_normal());
        if (!is_new) return true;
        try {
            std::ifstream input = open_checked(*path, kMaterialLibraryBytes);
            check_file_kind(first_bytes(input), utf8(*path), "a material library", true);
            for (const MtlMaterial& material : parse_mtl(input, utf8(*path), warnings_)) {
                const auto [entry, is_first] = entries_.try_emplace(material.name, Entry{material, &*file});
                if (is_first) by_loose_name_.emplace(loose_material_name(material.name), &entry->second);
            }
        } catch (const Error& error) {
            warnings_.add("{} (material library left out)", error.what());
            is_complete_ = false;
        }
        return true;
    }

    const Entry* find(const std::string& name) const {
        if (const auto exact = entries_.find(name); exact != entries_.end()) return &exact->second;
        const auto [first, last] = by_loose_name_.equal_range(loose_material_name(name));
        return first != last && std::next(first) == last ? first->second : nullptr;
    }

    const fs::path& model_;
    Warnings& warnings_;
    FileFinder finder_;
    std::set<std::string> statements_;
    std::set<fs::path> files_;
    std::map<std::string, Entry> entries_;
    std::multimap<std::string, const Entry*> by_loose_name_;
    bool is_complete_ = true;
};

}  // namespace

RawModel read_obj(const ModelFile& file) {
    ObjContent content = parse_obj(file);
    MaterialCatalog catalog(file.path, file.warnings);
    for (const std::string& statement : content.libraries) {
        file.progress("Reading materials", 0.0);
        catalog.add_libraries(statement);
    }
    const std::vector<std::string>& names = content.material_names;
    if (std::any_of(names.begin(), names.end(), [](const std::string& name) { return !name.empty(); }))
        catalog.fall_back_on_namesake();

    RawModel model{.mesh = std::move(content.mesh)};
    for (const std::string& name : names) {
        file.progress("Reading materials",
                      static_cast<double>(model.materials.size()) / static_cast<double>(names.size()));
        model.materials.push_back(catalog.material_named(name));
    }
    return model;
}

}  // namespace ssao
