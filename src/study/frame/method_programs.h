#pragma once

#include <list>

#include "gl/program.h"
#include "study/frame/setup.h"

namespace ssao {

/// The whole fragment shader of a method.
ShaderSource occlusion_source(const Method& method, const Settings& settings);

/// The compiled shaders of the methods that were used lately.
class MethodPrograms {
public:
    /// `variant` is empty, INSPECT or COUNT_READS.
    gl::Program& get(const Setup& setup, const std::string& variant = {});

private:
    struct Entry {
        MethodPointer method;
        std::vector<Value> constants;
        gl::Programs programs;
    };
    std::list<Entry> entries_;  // the latest first
};

/// Sets the method's own parameters, but for those that are constants.
void set_parameters(gl::Program& program, const Setup& setup);

}  // namespace ssao
