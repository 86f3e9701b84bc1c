#include "study/check/causes.h"

#include <glm/geometric.hpp>

namespace ssao {
namespace {

using Causes = std::vector<std::string>;

constexpr glm::vec3 kFacing(0.0F, 0.0F, 1.0F);
constexpr glm::vec3 kTilted(0.5F, 0.6F, 0.7F);

/// A sample that is all but at its pixel must be projected back onto that pixel.
Causes projection_causes(Trials& trials, const Fit& fit) {
    const TestScene scene = plane_scene(kFacing);
    const glm::ivec2 pixel(250, 60);
    const std::vector<TracedSample> samples = trials.samples(scene, fit, pixel, {{0.01F, 0.0F, 0.01F, 0.0F}});
    if (samples.empty() && trials.whole().mentions("endif") && trials.middle_reads(fit)[0].empty())
        return {
            "It reads no texture: an #ifdef may need a macro that your program defines. --bind NAME=1 "
            "defines one."};
    if (samples.empty())
        return {
            "The depth or position buffer is read only at the pixel itself: the sample's projected position "
            "may not be used for the lookup.",
            "The loop over the samples may never run, or the samples may all be taken to be off the screen."};
    glm::vec2 mean(0.0F);
    for (const TracedSample& sample : samples) mean += sample.uv / static_cast<float>(samples.size());

    const glm::vec2 uv = (glm::vec2(pixel) + 0.5F) / glm::vec2(scene.camera.size);
    const glm::vec2 ndc = 2.0F * uv - 1.0F;
    const glm::vec3 position =
        trials.run_on(scene, fit).camera().scale * scene.at(glm::vec2(pixel) + 0.5F).position;
    const std::vector<std::pair<glm::vec2, const char*>> slips = {
        {1.0F - uv,
         "Samples are read from the opposite side of the screen: view-space z may be negated (made positive) "
         "before it is projected. The camera looks down -Z."},
        {{uv.x, 1.0F - uv.y},
         "Samples are read upside down: y may be flipped, as Direct3D needs and OpenGL does not."},
        {ndc,
         "The sample's NDC, from -1 to 1, is used as a texture coordinate: '* 0.5 + 0.5' may be missing."},
        {0.5F * ndc,
         "The sample's NDC is halved but not shifted: the '+ 0.5' of '* 0.5 + 0.5' may be missing."},
        {0.5F - 0.5F * ndc * position.z,
         "The perspective divide may be missing: divide the projected sample by its w."},
        {(0.5F - 0.5F * ndc * position.z) / -position.z,
         "'* 0.5 + 0.5' may come before the perspective divide; it belongs after it."},
        {0.5F + 0.5F * glm::vec2(position), "The sample may not be multiplied by the projection matrix."}};
    constexpr float kNear = 0.06F;
    if (glm::distance(mean, uv) < kNear) return {};
    const auto nearest = std::min_element(slips.begin(), slips.end(), [&](const auto& a, const auto& b) {
        return glm::distance(mean, a.first) < glm::distance(mean, b.first);
    });
    if (glm::distance(mean, nearest->first) < kNear) return {nearest->second};
    return {
        "Samples are not projected to near their pixel: the pixel's position may not be added to the offset, "
        "or the projection may be wrong, as with 'vector * matrix' for 'matrix * vector'.",
        "The pixel's own position may be wrong: if it is rebuilt from depth, that needs the inverse "
        "projection."};
}

/// A kernel of the three axes comes out as the columns of the TBN matrix.
Causes frame_causes(Trials& trials, const Fit& fit) {
    if (!fit.takes(WholeInput::Kernel)) return {};
    constexpr float kLength = 0.2F;
    const TestScene scene = plane_scene(kTilted);
    for (const glm::ivec2 pixel : {glm::ivec2(160, 120), glm::ivec2(161, 120)}) {  // two turns of the noise
        const TestScene::Point surface = scene.at(glm::vec2(pixel) + 0.5F);
        std::vector<glm::vec3> axes;
        for (const TracedSample& sample :
             trials.samples(scene, fit, pixel, {{kLength, 0, 0, 0}, {0, kLength, 0, 0}, {0, 0, kLength, 0}}))
            if (sample.point) axes.push_back(glm::normalize(*sample.point - surface.position));
        if (axes.size() < 3) return {};
        const auto is_normal = [&](glm::vec3 axis) { return glm::dot(axis, surface.normal) > 0.98F; };
        if (is_normal(axes[2])) {
            if (std::abs(glm::dot(axes[0], surface.normal)) + std::abs(glm::dot(axes[1], surface.normal)) <
                0.15F)
                continue;
            return {
                "The tangent is not perpendicular to the normal: the Gram-Schmidt step, t - n * dot(t, n), "
                "may be missing or wrong."};
        }
        if (is_normal(-axes[2]))
            return {
                "The hemisphere is upside down: the normal may be negated, or the offset subtracted from the "
                "position."};
        if (is_normal({axes[0].z, axes[1].z, axes[2].z}))
            return {
                "The TBN matrix may be transposed: write TBN * sample, not sample * TBN, with tangent, "
                "bitangent and normal as its columns."};
        if (is_normal(axes[0]) || is_normal(axes[1]))
            return {
                "The columns of the TBN matrix may be in the wrong order: the kernel's z goes along the "
                "normal, so the normal comes last."};
        if (axes[2].z > 0.999F)
            return {
                "The kernel is not turned to the normal: the samples may not be multiplied by the TBN "
                "matrix."};
        return {
            "The hemisphere does not stand on the normal: the normal may be decoded wrongly, or be in "
            "another space than the positions."};
    }
    return {};
}

/// Long samples, well above the surface, are open whatever the bias.
Causes depth_test_causes(Trials& trials, const Fit& fit, const Symptoms& seen) {
    const std::vector<glm::vec4> lifted = {
        {0.7F, 0, 0.3F, 0}, {0, 0.7F, 0.3F, 0}, {-0.7F, 0, 0.3F, 0}, {0, -0.7F, 0.3F, 0}};
    constexpr int kStride = 16;
    const float facing = trials.means(plane_scene(kFacing), fit, kStride, lifted).open();
    const float tilted = trials.means(plane_scene(kTilted), fit, kStride, lifted).open();
    if (facing < 0.5F)
        return {
            "The depth test may be reversed: the camera looks down -Z, so a surface hides a sample when its "
            "z is the greater.",
            "The output may be occlusion, where 1.0 - occlusion is wanted."};
    if (facing < 0.96F)
        return {
            "Samples well above a plane count as hidden: the two depths in the test may be in different "
            "spaces, such as view-space z and the depth buffer's value.",
            "The sum may be scaled wrongly, so that no occlusion does not give 1."};
    if (tilted < 0.96F && fit.takes(WholeInput::Kernel))
        return {
            "The surface's depth may be compared with the pixel's own depth, where it should be compared "
            "with the sample's."};
    if (seen.facing_plane < 0.985F)
        return {"The bias may have the wrong sign: it should make a sample harder to hide, not easier."};
    Causes causes = {
        "The plane shadows itself (acne): the bias may be missing from the depth test, or too small."};
    if (fit.takes(WholeInput::Depth, WholeInput::LinearDepth))
        causes.emplace_back(
            "Positions may be rebuilt from depth off the texel centre: snap the coordinate to the texel that "
            "is read.");
    return causes;
}

/// A sample that is all but at its pixel shows how far away the shader takes that pixel to be.
bool misplaces_pixels(Trials& trials, const Fit& fit) {
    const TestScene scene = plane_scene(kFacing);
    const glm::ivec2 pixel = scene.camera.size / 2;
    const std::vector<TracedSample> samples = trials.samples(scene, fit, pixel, {{0.01F, 0.0F, 0.01F, 0.0F}});
    return !samples.empty() && samples[0].point &&
           std::abs(samples[0].point->z - scene.at(pixel).position.z) > 1.2F * kTestRadius;
}

Causes position_causes(Trials& trials, const Fit& fit, const Symptoms& seen) {
    if (!seen.has_doubled_depth && fit.takes(WholeInput::Depth) &&
        (seen.has_wild_reach || misplaces_pixels(trials, fit)))
        return {
            "The position is rebuilt wrongly from depth: the depth may be made linear before the inverse "
            "projection, which needs the depth buffer's own value, as 2 * depth - 1.",
            "The result of the inverse projection may not be divided by its w."};
    if (seen.has_doubled_depth)
        return {
            "Positions come out twice as far away as they are: depth may not be mapped to NDC, as 2 * depth "
            "- 1. If your clip space runs from 0 to 1, say --assume clip-depth=0-to-1."};
    if (seen.ignores_radius || seen.has_wild_reach)
        return {"The kernel may not be multiplied by the radius, or be multiplied by something else too."};
    return {};
}

/// The stages of the shader in order, as a slip in one upsets all that follow.
Causes sampling_causes(Trials& trials, const Fit& fit, const Symptoms& seen, bool has_grey_planes) {
    if (fit.samples_a_sphere())
        return {
            "The samples fill a whole sphere, as in Crytek's method, so half of them are under any plane. "
            "Turn a hemisphere to the normal with a TBN matrix."};
    const int room = trials.whole().array_size;
    if (room > 0 && std::ssize(trials.samples(plane_scene(kFacing), fit, {160, 120})) > room + 8 &&
        trials.whole().constant(WholeInput::KernelSize))
        return {"The loop may run past the end of the kernel's array."};
    Causes causes = projection_causes(trials, fit);
    if (causes.empty()) causes = position_causes(trials, fit, seen);
    if (causes.empty() && (has_grey_planes || !seen.has_no_crease)) causes = frame_causes(trials, fit);
    if (causes.empty() && has_grey_planes) causes = depth_test_causes(trials, fit, seen);
    return causes;
}

bool has_guesses(const WholeShader& whole) {
    return std::any_of(
        whole.variables.begin(), whole.variables.end(), [](const WholeShader::Variable& variable) {
            return variable.evidence != WholeShader::Evidence::Name && variable.storage == "uniform";
        });
}

const char* noise_cause(const Symptoms& seen) {
    if (!seen.noise_step)
        return "The kernel is not rotated by noise, so the picture shows bands: build the tangent from the "
               "noise texture.";
    if (std::max(seen.noise_step->x, seen.noise_step->y) < 0.1F)
        return "The noise tile is stretched over the picture, or does not repeat: multiply its texture "
               "coordinate by the noise scale, screen size / tile size.";
    return "The noise scale is wrong, so the blur cannot cancel the noise: it should be (width / 4, height / "
           "4) for a 4 x 4 tile.";
}

}  // namespace

Causes find_causes(TestBench& bench, const Setup& setup, const Symptoms& seen,
                   const std::vector<std::string>& failed) {
    const auto fails = [&](const char* check) { return std::count(failed.begin(), failed.end(), check) > 0; };
    Causes causes;
    const auto add = [&](bool is_likely, const Causes& more) {
        if (is_likely) causes.insert(causes.end(), more.begin(), more.end());
    };
    add(seen.is_undivided, {"The sum may not be divided by the number of samples."});
    add(seen.has_one_sample, {"Every sample is the same: the kernel may not be indexed by the loop's "
                              "counter, or the loop may run only once."});
    add(seen.has_nan_in_the_open,
        {"The NaN may come from normalize() of a zero vector, 0 / 0, or a variable that is never set."});
    add(seen.has_nan && !seen.has_nan_in_the_open,
        {"The NaN may come from pow() or sqrt() of a negative number where occlusion is strong: clamp the "
         "value to 0 to 1 first."});
    if (setup.method->whole && (fails("open-plane") || fails("corner") || fails("radius"))) {
        Trials trials = bench.trials(setup);
        add(true, sampling_causes(trials, bench.fit(setup), seen, fails("open-plane")));
    }
    const bool is_explained = !causes.empty();
    add(seen.changes_with_camera, {"World space and view space are mixed: world-space z may be compared as "
                                   "if it were depth. Take both points to view space first.",
                                   "The normals may be in another space than the positions, or be "
                                   "transformed with the view matrix's translation."});
    add(!is_explained && fails("open-plane"),
        {"The plane shadows itself: samples may lie under the surface, or the bias may be too small."});
    add(!is_explained && seen.has_no_crease,
        {"No sample counts as hidden: the bias may be too large, or the depth test or the range check may "
         "never pass.",
         "The sum may be lost: look for integer division, '=' for '+=', or an output that does not use it."});
    add(!is_explained && fails("corner") && !seen.has_no_crease,
        {"The samples may be shifted to one side: look at how the offset is added and projected."});
    add(!is_explained && seen.has_dark_rim,
        {"The depth test may be reversed, with '1.0 -' dropped to match: then samples that fail the range "
         "check count as hidden. Count the hidden samples, and subtract."});
    add(seen.has_halo && (!is_explained || !seen.has_dark_rim),
        {"The range check may be missing, or upside down: fade a sample by radius / abs(the pixel's depth - "
         "the surface's depth)."});
    add(fails("noise"), {noise_cause(seen)});
    const OcclusionSettings& settings = setup.settings.occlusion;
    if (fails("open-plane") || fails("corner") || fails("noise")) {
        add(setup.method->whole && has_guesses(*setup.method->whole),
            {"A guess at what a uniform is may be wrong: --bind NAME=INPUT says what it is."});
        add(settings.bind != "auto", {"A binding may be wrong: " + settings.bind + "."});
        add(settings.assume != "auto", {"What you told it to assume may be wrong: " + settings.assume + "."});
    }
    return causes;
}

}  // namespace ssao
