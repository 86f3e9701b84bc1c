#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <map>
#include <span>
#include <variant>

#include "gl/mesh.h"
#include "gl/texture.h"
#include "glsl/shader_source.h"

namespace ssao::gl {

/// What selects a variant of a shader: names to #define, and constants. Empty ones are left out.
using Defines = std::vector<std::string>;

inline std::string define_if(bool condition, const char* name) { return condition ? name : ""; }

/// Gives a new value to the shader's own line `const TYPE name = ...;`. The compiler drops the branches not
/// taken, as with #ifdef, and the shader stays ordinary GLSL.
inline std::string constant(const std::string& name, int value) {
    return name + " = " + std::to_string(value);
}
inline std::string constant(const std::string& name, bool value) {
    return name + (value ? " = true" : " = false");
}

/// The text that the driver's compiler is given.
std::string shader_text(const ShaderSource& source, const Defines& defines, int version = kGlslVersion);

using Uniform = std::variant<int, float, glm::ivec2, glm::ivec3, glm::ivec4, glm::vec2, glm::vec3, glm::vec4,
                             glm::mat3, glm::mat4, std::span<const glm::vec3>, std::span<const glm::vec4>,
                             const Texture*, const Buffer*>;

/// For tests: makes it an Error to draw while a uniform, texture or block is unset. A user must never get
/// that, as a driver may count as active an input that the shader cannot reach. SSAO_LAB_STRICT_GL=1 sets it.
void refuse_unset_inputs(bool refuses);

class Program {
public:
    /// A compile error is an Error that names the file and line.
    Program(const ShaderSource& vertex, const ShaderSource& fragment, const Defines& defines,
            int version = kGlslVersion);

    /// Makes the program current, with no uniform counted as set.
    Program& use();
    /// Ignores uniforms that this variant does not read. A null texture stays unset.
    Program& set(std::string_view name, const Uniform& value);
    /// Leaves a uniform at the value that the shader gives it.
    Program& keep(std::string_view name);
    bool reads(std::string_view name) const { return inputs_.contains(name); }
    /// How much of an array it reads; 0 if none.
    int array_length(std::string_view name) const {
        return reads(name) ? inputs_.find(name)->second.length : 0;
    }

    /// To be called before a draw.
    void check_all_set() const;

private:
    struct Input {
        int location = 0;
        int slot = 0;  // the texture unit, or the block's binding
        bool is_texture = false;
        bool is_unsigned = false;
        int length = 1;
        bool is_set = false;
    };
    void find_inputs();

    Handle handle_;
    std::string label_;
    std::map<std::string, Input, std::less<>> inputs_;
};

/// The variants of one pair of shaders, each compiled when it is first wanted.
class Programs {
public:
    /// Names of built-in shaders.
    Programs(std::string_view vertex, std::string_view fragment);
    Programs(std::string_view vertex, ShaderSource fragment);

    Program& variant(const Defines& defines);
    Program& use(const Defines& defines = {}) { return variant(defines).use(); }

private:
    ShaderSource vertex_;
    ShaderSource fragment_;
    std::map<Defines, Program> variants_;
};

}  // namespace ssao::gl
