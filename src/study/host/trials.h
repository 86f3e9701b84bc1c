#pragma once

#include "study/host/shader_host.h"
#include "study/host/test_scenes.h"

namespace ssao {

/// Runs one whole shader on test scenes, with the tutorial's options and its own constants.
class Trials {
public:
    Trials(ShaderHost& host, TestStage& stage, MethodPointer method,
           std::map<std::string, Value> parameters = {})
        : host_(host), stage_(stage), method_(std::move(method)), parameters_(std::move(parameters)) {}

    const Method& method() const { return *method_; }
    const WholeShader& whole() const { return *method_->whole; }
    ShaderHost& host() { return host_; }

    HostRun run_on(const TestScene& scene, const Fit& fit, std::vector<glm::vec4> probe_kernel = {});
    TileMeans means(const TestScene& scene, const Fit& fit, int stride,
                    std::vector<glm::vec4> probe_kernel = {});
    std::vector<TracedSample> samples(const TestScene& scene, const Fit& fit, glm::ivec2 pixel,
                                      std::vector<glm::vec4> probe_kernel = {});

    /// The reads of the tile in the middle of a plane that faces the camera.
    TileReads middle_reads(const Fit& fit, glm::ivec2 size = TestScene().camera.size);
    /// How many texels the noise moves on from one pixel to the next, across and up. It should be 1.
    /// Nothing if the shader reads no noise texture.
    std::optional<glm::vec2> noise_step(const Fit& fit, glm::ivec2 size = TestScene().camera.size);
    /// How far its samples reach, as a share of the radius. Nothing if it takes none.
    std::optional<float> reach(const Fit& fit);

private:
    ShaderHost& host_;
    TestStage& stage_;
    MethodPointer method_;
    std::map<std::string, Value> parameters_;
};

/// Whether the result of Trials::noise_step is right.
bool is_one_texel(glm::vec2 step);

}  // namespace ssao
