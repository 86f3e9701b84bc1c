#include "import/obj/obj_collector.h"

#include <tiny_obj_loader.h>

#include <cmath>
#include <limits>
#include <span>
#include <sstream>
#include <utility>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <glm/common.hpp>
#include <string>
#include "base/error.h"
#include "base/text.h"
#include "import/statements.h"

namespace ssao {
namespace {

bool fits_in_float(double x, double y, double z) {
    constexpr double kLargest = std::numeric_limits<float>::max();
    return std::abs(x) <= kLargest && std::abs(y) <= kLargest && std::abs(z) <= kLargest;
}

}  // namespace

ObjCollector::ObjCollector(std::string file_name) : file_name_(std::move(file_name)) {}

void ObjCollector::parse(const std::string& text, const std::vector<ObjContext>& contexts) {
    tinyobj::callback_t callbacks;
    callbacks.vertex_cb = [](void* data, double x, double y, double z, double /*w*/) {
        auto& self = *static_cast<ObjCollector*>(data);
        self.check_range(x, y, z);
        self.mesh_.positions.emplace_back(x, y, z);
        ++self.context_;
    };
    callbacks.texcoord_cb = [](void* data, double u, double v, double /*w*/) {
        auto& self = *static_cast<ObjCollector*>(data);
        self.check_range(u, v, 0.0);
        self.mesh_.uvs.emplace_back(u, v);
        ++self.context_;
    };
    callbacks.normal_cb = [](void* data, double x, double y, double z) {
        auto& self = *static_cast<ObjCollector*>(data);
        self.mesh_.normals.push_back(fits_in_float(x, y, z) ? glm::vec3(x, y, z) : glm::vec3(0.0F));
        ++self.context_;
    };
    callbacks.index_cb = [](void* data, tinyobj::index_t* indices, int count) {
        auto& self = *static_cast<ObjCollector*>(data);
        RawMesh& mesh = self.mesh_;
        mesh.faces.push_back({.first_corner = static_cast<std::uint32_t>(mesh.corners.size()),
                              .corner_count = static_cast<std::uint32_t>(count),
                              .material = self.context_->material,
                              .smoothing = self.context_->smoothing});
        for (const tinyobj::index_t& index : std::span(indices, count)) {
            if (index.vertex_index == 0)
                throw Error("{}:{}: a face uses vertex 0, but indices start at 1", self.file_name_,
                            self.context_->line);
            mesh.corners.push_back({self.resolve(index.vertex_index, mesh.positions.size(), self.positions_),
                                    self.resolve(index.texcoord_index, mesh.uvs.size(), self.uvs_),
                                    self.resolve(index.normal_index, mesh.normals.size(), self.normals_)});
        }
        ++self.context_;
    };

    context_ = contexts.data();
    std::istringstream stream(text);
    tinyobj::LoadObjWithCallback(stream, callbacks, this);
}

void ObjCollector::check_range(double x, double y, double z) const {
    if (!fits_in_float(x, y, z)) throw Error("{}:{}: a number is too large", file_name_, context_->line);
}

std::uint32_t ObjCollector::resolve(int index, std::size_t count, IndexedList& list) const {
    if (index == 0) return kNoIndex;
    const auto distance = static_cast<std::size_t>(std::abs(index));
    if (distance > count) {
        if (index < 0)
            throw Error("{}:{}: a face uses {} {}, but only {} come before it", file_name_, context_->line,
                        list.noun, index, count);
        if (list.ahead.empty() || distance > list.ahead.back().index)
            list.ahead.push_back({context_->line, distance});
    }
    return static_cast<std::uint32_t>(index > 0 ? distance - 1 : count - distance);
}

void ObjCollector::check_ahead(const IndexedList& list, std::size_t count) const {
    for (const IndexAhead& use : list.ahead)
        if (use.index > count)
            throw Error("{}:{}: a face uses {} {}, but the file has only {}", file_name_, use.line, list.noun,
                        use.index, count);
}

RawMesh ObjCollector::finish(Warnings& warnings) {
    // Some exporters write "f 1/1/1" even when told to leave out normals or texture coordinates.
    const auto check_optional = [&](const IndexedList& list, std::size_t count, auto field) {
        if (count > 0 || list.ahead.empty()) return check_ahead(list, count);
        warnings.add("{}:{}: a face uses a {}, but the file has none", file_name_, list.ahead.front().line,
                     list.noun);
        for (RawCorner& corner : mesh_.corners) corner.*field = kNoIndex;
    };
    check_ahead(positions_, mesh_.positions.size());
    check_optional(uvs_, mesh_.uvs.size(), &RawCorner::uv);
    check_optional(normals_, mesh_.normals.size(), &RawCorner::normal);
    return std::move(mesh_);
}

void ObjColors::add_after_position(std::size_t vertex, std::string_view words) {
    glm::vec3 color(0.0F);
    for (int channel = 0; channel < 3; ++channel) {
        std::string number;
        if (!append_number(number, take_word(words))) return;  // one number alone is a weight
        color[channel] = static_cast<float>(std::clamp(parse_number(trim(number)).value_or(0.0), 0.0, 255.0));
    }
    brightest_ = std::max({brightest_, color.r, color.g, color.b});
    written_.resize(vertex, glm::vec3(-1.0F));
    written_.push_back(color);
}

void ObjColors::add_polypaint(std::string_view digits) {
    for (; digits.size() >= 8; digits.remove_prefix(8)) {
        std::uint32_t mrgb = 0xffffffff;
        std::from_chars(digits.data(), digits.data() + 8, mrgb, 16);
        polypaint_.emplace_back((mrgb >> 16) & 0xffU, (mrgb >> 8) & 0xffU, mrgb & 0xffU, 255);
    }
}

std::vector<glm::u8vec4> ObjColors::finish() const {
    if (written_.empty()) return polypaint_;
    // Nothing says whether white is 1 or 255, and scanners overshoot 1 a little.
    const float scale = brightest_ < 2.0F ? 255.0F : 1.0F;
    std::vector<glm::u8vec4> colors;
    colors.reserve(written_.size());
    for (const glm::vec3& color : written_)
        colors.emplace_back(color.r < 0.0F ? glm::vec3(255.0F) : glm::min(color * scale + 0.5F, 255.0F), 255);
    return colors;
}

}  // namespace ssao
