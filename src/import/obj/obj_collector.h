#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <cstddef>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec3.hpp>
#include <string_view>
#include "import/raw_model.h"
#include "import/warnings.h"

namespace ssao {

/// What tinyobjloader's callbacks do not say about a statement.
struct ObjContext {
    std::uint64_t line = 0;
    std::uint32_t material = 0;
    std::uint32_t smoothing = kSmoothUpToCreases;
};

/// Runs tinyobjloader on clean text, and checks what comes out. It uses the callback interface, the only
/// one that passes on polygons whole and indices as written.
class ObjCollector {
public:
    explicit ObjCollector(std::string file_name);

    /// `text` holds only v, vt, vn and f statements, and `contexts` has an entry for each.
    void parse(const std::string& text, const std::vector<ObjContext>& contexts);
    RawMesh finish(Warnings& warnings);

private:
    /// A face may come before what it uses, so an index that is too large is known only at the end.
    struct IndexAhead {
        std::uint64_t line;
        std::size_t index;
    };
    struct IndexedList {
        const char* noun;
        std::vector<IndexAhead> ahead;  // each larger than the last
    };

    void check_range(double x, double y, double z) const;
    std::uint32_t resolve(int index, std::size_t count, IndexedList& list) const;
    void check_ahead(const IndexedList& list, std::size_t count) const;

    std::string file_name_;
    RawMesh mesh_;
    const ObjContext* context_ = nullptr;
    IndexedList positions_{"vertex", {}};
    IndexedList uvs_{"texture coordinate", {}};
    IndexedList normals_{"normal", {}};
};

/// Gathers vertex colours, which OBJ does not define and exporters write in two ways.
class ObjColors {
public:
    /// MeshLab, Blender and scanners write "v x y z r g b". `words` is what follows z.
    void add_after_position(std::size_t vertex, std::string_view words);

    /// ZBrush writes "#MRGB" comments with eight hexadecimal digits a vertex: mask, red, green and blue.
    void add_polypaint(std::string_view digits);

    std::vector<glm::u8vec4> finish() const;

private:
    std::vector<glm::vec3> written_;  // negative for a vertex with no colour
    std::vector<glm::u8vec4> polypaint_;
    float brightest_ = 0.0F;
};

}  // namespace ssao
