#pragma once

#include <cstddef>
#include <cstdint>
#include <glm/vec2.hpp>
#include <initializer_list>
#include <span>
#include <vector>

#include "gl/framebuffer.h"
#include "gl/handle.h"

namespace ssao::gl {

/// Bytes on the GPU: vertices, indices or a uniform block.
class Buffer {
public:
    Buffer() = default;
    explicit Buffer(std::size_t size, const void* bytes = nullptr);

    void write(std::size_t offset, std::span<const std::byte> bytes) const;
    unsigned id() const { return handle_.id(); }

private:
    Handle handle_;
};

/// One shader input. They take locations 0, 1, 2... in the order given.
struct Attribute {
    int components = 0;
    std::size_t offset = 0;
    bool is_bytes = false;  // 0 to 255 for 0 to 1; otherwise floats
};

struct IndexRun {
    std::size_t first = 0;
    std::size_t count = 0;
};

struct MeshDescription {
    std::span<const std::byte> vertices;
    std::size_t stride = 0;
    std::initializer_list<Attribute> attributes;
    std::size_t index_count = 0;
    bool per_instance = false;  // the attributes advance with each instance, not each vertex
};

class Program;

class Mesh {
public:
    Mesh() = default;
    explicit Mesh(const MeshDescription& description);

    /// Takes the next location, and a buffer of its own. `values` may end before the vertices do.
    void add_attribute(std::span<const glm::vec2> values, std::size_t vertex_count);
    void write_indices(std::size_t first, std::span<const std::uint32_t> indices) const;

    void draw(const Program& program, std::span<const IndexRun> runs) const;
    /// For shaders that make their corners from gl_VertexID.
    void draw_instances(const Program& program, int corners, std::size_t instances) const;

private:
    Buffer vertices_;
    Buffer indices_;
    Handle array_;
    std::vector<Buffer> added_;
    std::size_t attribute_count_ = 0;
};

/// Overrides the bound target's choice of faces. Faces that yield ties get a polygon offset, so that they
/// lose the depth test to any coplanar face, however the two are cut into triangles.
void show_faces(Faces faces, bool yields_ties);

}  // namespace ssao::gl
