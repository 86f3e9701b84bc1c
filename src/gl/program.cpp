#include "gl/program.h"

#include <glad/gl.h>

#include <array>

#include "base/error.h"
#include "base/process.h"
#include "glsl/compile_log.h"

namespace ssao::gl {
namespace {

bool refuses_unset_inputs = environment("SSAO_LAB_STRICT_GL") == "1";

/// The whole log, as any number of warnings may come before the error.
std::string log_of(const Handle& object, PFNGLGETSHADERIVPROC get_number, PFNGLGETSHADERINFOLOGPROC get_log) {
    GLint length = 0;
    get_number(object.id(), GL_INFO_LOG_LENGTH, &length);
    std::string log(length + 1, '\0');
    get_log(object.id(), length + 1, &length, log.data());
    return log.substr(0, length);
}

bool is_2d_sampler(GLenum type) {
    return type == GL_SAMPLER_2D || type == GL_INT_SAMPLER_2D || type == GL_UNSIGNED_INT_SAMPLER_2D;
}

/// Unit 0 is left for making and reading textures, so that doing so never disturbs a draw.
void bind_sampler(GLint location, GLuint unit, GLuint texture) {
    glUniform1i(location, static_cast<GLint>(unit));
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glActiveTexture(GL_TEXTURE0);
}

Handle compile_shader(GLenum stage, const ShaderSource& source, const Defines& defines, int version) {
    Handle shader(glCreateShader(stage), [](unsigned name) { glDeleteShader(name); });
    const std::string text = shader_text(source, defines, version);
    const char* pointer = text.c_str();
    glShaderSource(shader.id(), 1, &pointer, nullptr);
    glCompileShader(shader.id());
    GLint compiled = 0;
    glGetShaderiv(shader.id(), GL_COMPILE_STATUS, &compiled);
    if (compiled != 0) return shader;
    const std::string log = log_of(shader, glGetShaderiv, glGetShaderInfoLog);
    throw Error("{}", first_error(log, source, 1 + static_cast<int>(defines.size())));
}

struct Uploader {
    GLint location;
    GLuint slot;
    bool is_unsigned;

    void operator()(int value) const {
        is_unsigned ? glUniform1ui(location, static_cast<GLuint>(value)) : glUniform1i(location, value);
    }
    void operator()(float value) const { glUniform1f(location, value); }
    void operator()(glm::ivec2 value) const {
        is_unsigned ? glUniform2ui(location, value.x, value.y) : glUniform2iv(location, 1, &value.x);
    }
    void operator()(glm::ivec3 value) const { glUniform3iv(location, 1, &value.x); }
    void operator()(glm::ivec4 value) const { glUniform4iv(location, 1, &value.x); }
    void operator()(glm::vec2 value) const { glUniform2fv(location, 1, &value.x); }
    void operator()(glm::vec3 value) const { glUniform3fv(location, 1, &value.x); }
    void operator()(glm::vec4 value) const { glUniform4fv(location, 1, &value.x); }
    void operator()(const glm::mat3& value) const { glUniformMatrix3fv(location, 1, GL_FALSE, &value[0].x); }
    void operator()(const glm::mat4& value) const { glUniformMatrix4fv(location, 1, GL_FALSE, &value[0].x); }
    void operator()(std::span<const glm::vec3> values) const {
        glUniform3fv(location, static_cast<GLsizei>(values.size()), &values.front().x);
    }
    void operator()(std::span<const glm::vec4> values) const {
        glUniform4fv(location, static_cast<GLsizei>(values.size()), &values.front().x);
    }
    void operator()(const Texture* texture) const { bind_sampler(location, slot, texture->id()); }
    void operator()(const Buffer* block) const { glBindBufferBase(GL_UNIFORM_BUFFER, slot, block->id()); }
};

std::string with_constants(const std::string& line, const Defines& defines) {
    for (const std::string& constant : defines) {
        const std::size_t equals = constant.find('=');
        if (equals == std::string::npos || !line.starts_with("const ")) continue;
        const std::size_t place = line.find(" " + constant.substr(0, equals + 1));
        if (place != std::string::npos) return line.substr(0, place + 1) + constant + ";";
    }
    return line;
}

ShaderSource built_in_source(std::string_view name) {
    ShaderSource source;
    source.add_built_in(name);
    return source;
}

}  // namespace

void refuse_unset_inputs(bool refuses) { refuses_unset_inputs = refuses; }

std::string shader_text(const ShaderSource& source, const Defines& defines, int version) {
    std::string text = fmt::format("#version {} core\n", version);
    for (const std::string& name : defines)
        text += name.empty() || name.find('=') != std::string::npos ? "\n" : "#define " + name + "\n";
    for (const ShaderSource::Line& line : source.lines()) {
        // Some drivers refuse bytes outside ASCII, even in comments.
        for (const char c : with_constants(line.text, defines))
            text += c == '\0' || (c & 0x80) != 0 ? '?' : c;
        text += '\n';
    }
    return text;
}

Program::Program(const ShaderSource& vertex, const ShaderSource& fragment, const Defines& defines,
                 int version)
    : handle_(glCreateProgram(), [](unsigned name) { glDeleteProgram(name); }), label_(main_file(fragment)) {
    const Handle vertex_shader = compile_shader(GL_VERTEX_SHADER, vertex, defines, version);
    const Handle fragment_shader = compile_shader(GL_FRAGMENT_SHADER, fragment, defines, version);
    glAttachShader(handle_.id(), vertex_shader.id());
    glAttachShader(handle_.id(), fragment_shader.id());
    glLinkProgram(handle_.id());
    GLint linked = 0;
    glGetProgramiv(handle_.id(), GL_LINK_STATUS, &linked);
    if (linked == 0) {
        const std::string log = log_of(handle_, glGetProgramiv, glGetProgramInfoLog);
        throw Error("{}", first_error(log, fragment, 1 + static_cast<int>(defines.size())));
    }
    find_inputs();
}

void Program::find_inputs() {
    std::array<char, 256> name{};
    GLint count = 0;
    glGetProgramiv(handle_.id(), GL_ACTIVE_UNIFORMS, &count);
    for (int i = 0, units = 0; i < count; ++i) {
        GLint length = 0;
        GLenum type = 0;
        glGetActiveUniform(handle_.id(), i, name.size(), nullptr, &length, &type, name.data());
        const GLint location = glGetUniformLocation(handle_.id(), name.data());
        const std::string text(name.data());
        const bool is_texture = is_2d_sampler(type);
        if (location >= 0)
            inputs_[text.substr(0, text.find('['))] = {
                location, is_texture ? ++units : 0, is_texture,
                type == GL_UNSIGNED_INT || type == GL_UNSIGNED_INT_VEC2, length};
    }
    glGetProgramiv(handle_.id(), GL_ACTIVE_UNIFORM_BLOCKS, &count);
    for (int i = 0; i < count; ++i) {
        glGetActiveUniformBlockName(handle_.id(), i, name.size(), nullptr, name.data());
        glUniformBlockBinding(handle_.id(), i, i);
        inputs_[name.data()] = {.slot = i};
    }
}

Program& Program::use() {
    glUseProgram(handle_.id());
    for (auto& [name, input] : inputs_) input.is_set = false;
    return *this;
}

Program& Program::set(std::string_view name, const Uniform& value) {
    const auto found = inputs_.find(name);
    const auto* texture = std::get_if<const Texture*>(&value);
    if (found == inputs_.end() || (texture != nullptr && *texture == nullptr)) return *this;
    std::visit(
        Uploader{found->second.location, static_cast<GLuint>(found->second.slot), found->second.is_unsigned},
        value);
    found->second.is_set = true;
    return *this;
}

Program& Program::keep(std::string_view name) {
    if (const auto found = inputs_.find(name); found != inputs_.end()) found->second.is_set = true;
    return *this;
}

void Program::check_all_set() const {
    for (const auto& [name, input] : inputs_) {
        if (input.is_set) continue;
        if (refuses_unset_inputs) throw Error("{}: the uniform '{}' was never set", label_, name);
        // Whatever was left on its unit may be the target, and a draw that could read its target is
        // undefined.
        if (input.is_texture) bind_sampler(input.location, input.slot, 0);
    }
}

Programs::Programs(std::string_view vertex, std::string_view fragment)
    : Programs(vertex, built_in_source(fragment)) {}

Programs::Programs(std::string_view vertex, ShaderSource fragment)
    : vertex_(built_in_source(vertex)), fragment_(std::move(fragment)) {}

Program& Programs::variant(const Defines& defines) {
    return variants_.try_emplace(defines, vertex_, fragment_, defines).first->second;
}

}  // namespace ssao::gl
