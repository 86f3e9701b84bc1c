#include "study/host/fitting.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "base/text.h"
#include "study/host/fit_messages.h"
#include "study/host/noise_fitting.h"

namespace ssao {
namespace {

class Fitter {
public:
    using enum WholeInput;
    using Evidence = WholeShader::Evidence;

    Fitter(Trials& trials, const Given& given) : trials_(trials), whole_(trials.whole()), given_(given) {}

    Fit run() {
        start_from_text();
        find_kernel_texture();
        const bool is_good = search();
        if (best_.samples_a_sphere()) choose_camera_for_a_sphere();
        if (trials_.means(corner_scene(), best_, kStride).has_run_out) throw EndlessLoop(trials_.method());
        tile_noise();
        refuse_unfilled(is_good);
        if (is_good) mend_reach();
        if (best_.conventions.is(Constants::Kept)) keep_own_values();
        count_samples();
        choose_space();
        if (best_.takes(Noise) && given_.conventions.is_open<NoiseCoding>())
            choose_noise_coding(trials_, best_);
        return best_;
    }

private:
    static constexpr int kStride = 16;
    static constexpr int kMostTrials = 160;
    static constexpr float kNoCorner = 1.0F;  // errors: see corner_error()
    static constexpr float kGood = 0.08F;
    static constexpr float kPerfect = 0.015F;

    /// The things to try for one topic or variable, the likeliest first.
    using Alternatives = std::vector<std::function<void(Fit&)>>;

    void start_from_text() {
        best_.conventions = given_.conventions;
        Conventions& assumed = best_.conventions;
        if (assumed.is(Constants::Follow)) {
            if (!assumed.near_plane) assumed.near_plane = whole_.constant(Near);
            if (!assumed.far_plane && whole_.constant(Far) > assumed.near_plane)
                assumed.far_plane = whole_.constant(Far);
        }
        if (assumed.is_open<ClipDepth>() && whole_.is_for_vulkan) assumed.set(ClipDepth::ZeroToOne);
        if (assumed.is_open<GBufferSpace>()) assumed.set(GBufferSpace::Camera);
        for (const WholeShader::Variable& variable : whole_.variables) {
            candidates_.push_back(variable.candidates);
            if (const Binding* bound = given_binding(given_.bindings, variable)) {
                refuse_unsuitable(trials_.method(), variable, *bound);
                candidates_.back() = {*bound};
            }
            best_.bindings.push_back(candidates_.back().front());
        }
        for (const auto& [name, binding] : given_.bindings)
            if (is_undefined_macro(name) && binding.input == Numbers)
                best_.macros[name] = fmt::format("{}", binding.numbers.x);
        // The driver knows best what is read, after the preprocessor and dead code.
        const gl::Program& program = trials_.host().program(trials_.run_on(corner_scene(), best_), true);
        for (std::size_t n = 0; n < candidates_.size(); ++n) {
            const Declaration& variable = whole_.variables[n];
            if (!program.reads(variable.storage == "in" ? fmt::format("lab_in_{}", n) : variable.name)) {
                candidates_[n] = {best_.bindings[n] = {Own}};
            } else if (best_.bindings[n].input == Nothing) {
                is_hopeless_ = true;
            }
        }
    }

    bool is_undefined_macro(const std::string& name) const {
        const auto has_name = [&](const Declaration& declared) { return declared.own_name() == name; };
        const Declarations& text = whole_.text;
        return whole_.mentions(name) &&
               std::none_of(text.variables.begin(), text.variables.end(), has_name) &&
               std::none_of(text.locals.begin(), text.locals.end(), has_name);
    }

    bool is_open(std::size_t n) const {
        return given_binding(given_.bindings, whole_.variables[n]) == nullptr;
    }

    /// A kernel is read many times, and at the same places for every pixel.
    void find_kernel_texture() {
        if (best_.takes(Kernel)) return;
        const TileReads tile = trials_.middle_reads(best_);
        for (std::size_t n = 0; n < candidates_.size(); ++n) {
            std::array<std::vector<TextureRead>, 2> reads;
            for (int i = 0; i < 2; ++i)
                std::copy_if(tile[i].begin(), tile[i].end(), std::back_inserter(reads[i]),
                             [&](const TextureRead& read) { return read.variable == static_cast<int>(n); });
            if (!is_open(n) || reads[0].size() < 4 || reads[0] != reads[1] || reads[0][0] == reads[0][3] ||
                (whole_.variables[n].evidence != Evidence::Type && best_.bindings[n].input != Noise))
                continue;
            candidates_[n] = {best_.bindings[n] = {Kernel}};
            return;
        }
    }

    template <class Choice>
    void add_topic(std::vector<Alternatives>& all, const std::vector<Choice>& choices) const {
        if (!given_.conventions.is_open<Choice>()) return;
        all.emplace_back();
        for (const Choice choice : choices)
            all.back().emplace_back([=](Fit& fit) { fit.conventions.set(choice); });
    }

    bool is_expanded(WholeInput input) const {
        return best_.takes(input) && whole_.variables[best_.variable_for(input)].is_read_as_0_to_1;
    }

    std::vector<Alternatives> list_alternatives() const {
        std::vector<Alternatives> all;
        for (std::size_t n = 0; n < candidates_.size(); ++n) {
            if (candidates_[n].size() > 1) all.emplace_back();
            for (const Binding& binding : candidates_[n])
                if (candidates_[n].size() > 1)
                    all.back().emplace_back([=](Fit& fit) { fit.bindings[n] = binding; });
        }
        std::vector normals = {NormalCoding::Signed, NormalCoding::ZeroToOne};
        if (is_expanded(Normals) || is_expanded(NormalsAndDepth)) std::swap(normals[0], normals[1]);
        if (std::any_of(whole_.text.mentions.begin(), whole_.text.mentions.end(), [](const auto& mention) {
                const std::string word = lower(mention.first);
                return word.find("oct") != std::string::npos || word.find("decode") != std::string::npos ||
                       word.find("pack") != std::string::npos;
            }))
            normals.insert(normals.end(), {NormalCoding::OctahedralZeroToOne, NormalCoding::Octahedral,
                                           NormalCoding::Spheremap, NormalCoding::Stereographic});
        add_topic(all, normals);

        std::vector depths = {DepthCoding::Standard, DepthCoding::Linear,    DepthCoding::OverFar,
                              DepthCoding::ViewZ,    DepthCoding::NearToFar, DepthCoding::Reversed};
        if (best_.takes(LinearDepth) ||
            (best_.takes(PositionsAndDepth, NormalsAndDepth) && !best_.takes(Depth)))
            std::swap(depths[0], depths[1]);
        add_topic(all, depths);
        add_topic<CameraAxis>(all, {CameraAxis::MinusZ, CameraAxis::PlusZ});
        add_topic<OutputCoding>(all,
                                {OutputCoding::Visibility, OutputCoding::Occlusion, OutputCoding::Alpha});

        const bool has_normals = !best_.takes(Positions, Depth, LinearDepth) || whole_.mentions("cross") ||
                                 whole_.mentions("dot") ||
                                 std::any_of(whole_.text.variables.begin(), whole_.text.variables.end(),
                                             [](const Declaration& v) { return input_named(v) == Normals; });
        if (best_.takes(Kernel))
            add_topic<KernelCoding>(
                all, {static_cast<KernelCoding>((has_normals ? 0 : 1) + (is_expanded(Kernel) ? 2 : 0))});
        if (is_expanded(Noise)) add_topic<NoiseCoding>(all, {NoiseCoding::ZeroToOne});
        return all;
    }

    bool is_worth_trying(const Fit& fit) const {
        const Conventions& assumed = fit.conventions;
        const Conventions& given = given_.conventions;
        if (!fit.takes(Normals, NormalsAndDepth) && assumed.get<NormalCoding>() != given.get<NormalCoding>())
            return false;
        if (!fit.takes(Depth, LinearDepth, PositionsAndDepth, NormalsAndDepth) &&
            assumed.get<DepthCoding>() != given.get<DepthCoding>())
            return false;
        // Each of these turns the result over, so two of them would cancel a bug.
        const auto flips = [](const Conventions& c) {
            return (c.is(CameraAxis::PlusZ) ? 1 : 0) + (c.is(OutputCoding::Occlusion) ? 1 : 0) +
                   (c.is(DepthCoding::Reversed) ? 1 : 0);
        };
        if (flips(assumed) - flips(given) > 1) return false;
        // A guess must not repeat what another variable gets.
        for (std::size_t n = 0; n < candidates_.size(); ++n) {
            const WholeInput input = fit.bindings[n].input;
            const bool is_unknown = whole_.variables[n].evidence == Evidence::Type;
            const auto repeats =
                std::count_if(fit.bindings.begin(), fit.bindings.end(), [&](const Binding& other) {
                    return other.input == input ||
                           (is_unknown && holds_depth(input) && holds_depth(other.input));
                });
            if (candidates_[n].size() > 1 && input < Own && repeats > 1) return false;
        }
        return true;
    }

    /// Scales the scene, unless both radius and bias are ours to set and no far plane is in the way.
    void choose_scale(Fit& fit) {
        const bool reads_depth = std::any_of(fit.bindings.begin(), fit.bindings.end(),
                                             [](const Binding& b) { return holds_depth(b.input); });
        if (given_.conventions.radius) fit.radius = static_cast<float>(*given_.conventions.radius);
        if (given_.conventions.radius || !reads_depth ||
            (fit.takes(Radius) && fit.takes(Bias) && !fit.conventions.far_plane))
            return;
        fit.radius = static_cast<float>(
            fit.takes(Radius) ? kTutorialRadius : whole_.constant(Radius).value_or(kTutorialRadius));
        if (fit.takes(Radius) || whole_.constant(Radius)) return;
        // This settles only for a radius in scene units: one in pixels does not change with the scale.
        Fit measured = fit;
        for (int i = 0; i < 3; ++i) {
            const float reach = trials_.reach(measured).value_or(1.0F);
            measured.radius *= std::clamp(reach, 0.05F, 20.0F);
            if (std::abs(reach - 1.0F) > 0.15F) continue;
            fit.radius = static_cast<float>(
                parse_number(fmt::format("{:.3g}", measured.radius)).value_or(kTutorialRadius));
            return;
        }
    }

    /// How far the open planes are from white, or more than kNoCorner if the crease is no darker.
    float corner_error(const TileMeans& means) const {
        const float error = 1.0F - means.open();
        return error + (means.open() - means.crease() > std::max(0.02F, error) ? 0.0F : kNoCorner);
    }

    /// A wrong convention can hide a bug in one scene, but hardly in four, unless there are next to no
    /// samples.
    bool holds_elsewhere(const Fit& fit) {
        return trials_.samples(corner_scene(), fit, {160, 120}).size() >= 4 &&
               trials_.means(plane_scene({0.0F, 1.0F, 1.0F}), fit, kStride).open() > 1.0F - kGood &&
               trials_.means(plane_scene({0.0F, 0.0F, 1.0F}), fit, kStride).open() > 1.0F - kGood &&
               trials_.means(halo_scene(), fit, kStride / 2).rim() < kGood;
    }

    /// Calls `visit` for each combination whose places in their lists add up to `rank`.
    static void for_each_of_rank(std::span<const Alternatives> all, int rank, const Fit& fit,
                                 const std::function<void(Fit)>& visit) {
        if (all.empty()) return rank == 0 ? visit(fit) : void();
        for (int i = 0; i <= rank && i < std::ssize(all[0]); ++i) {
            Fit changed = fit;
            all[0][i](changed);
            for_each_of_rank(all.subspan(1), rank - i, changed, visit);
        }
    }

    /// Returns whether the best fit draws the corner rightly.
    bool search() {
        constexpr std::size_t kMostLists = 12;
        constexpr int kHighestRank = 8;
        std::vector<Alternatives> all = list_alternatives();
        if (all.size() > kMostLists) all.erase(all.begin(), all.end() - kMostLists);
        const Fit start = best_;
        std::optional<float> least;
        int trials_left = kMostTrials;
        for (int rank = 0; rank <= kHighestRank && trials_left > 0; ++rank)
            for_each_of_rank(all, rank, start, [&](Fit fit) {
                if (trials_left == 0 || (least && !is_worth_trying(fit))) return;
                choose_scale(fit);
                const TileMeans means = trials_.means(corner_scene(), fit, kStride);
                const float error = corner_error(means);
                if (!least || (error < kGood && error < 0.5F * *least && holds_elsewhere(fit))) {
                    least = error;
                    best_ = fit;
                }
                trials_left = *least < kPerfect || means.has_run_out || is_hopeless_ ? 0 : trials_left - 1;
            });
        return least < kGood && !is_hopeless_;
    }

    /// A sphere of samples leaves planes grey under any convention, but it must still darken a crease.
    void choose_camera_for_a_sphere() {
        if (!given_.conventions.is_open<CameraAxis>()) return;
        const TileMeans means = trials_.means(corner_scene(), best_, kStride);
        if (means.crease() > means.open() + 0.02F) best_.conventions.set(CameraAxis::PlusZ);
    }

    /// A float that has no value may be the radius under another name, or a term that stretches the radius.
    void mend_reach() {
        const auto reaches_the_radius = [&](const Fit& fit) {
            return std::abs(trials_.reach(fit).value_or(0.0F) - 1.0F) < 0.05F;
        };
        for (std::size_t n = 0; n < candidates_.size(); ++n) {
            if (whole_.variables[n].type != "float" || candidates_[n].size() < 2 ||
                best_.bindings[n].input != Own)
                continue;
            const bool has_radius = best_.takes(Radius) || whole_.constant(Radius);
            if (has_radius ? reaches_the_radius(best_) : best_.radius != 1.0F) return;
            Fit fit = best_;
            fit.bindings[n] = {has_radius ? Numbers : Radius};
            fit.radius = 0.0F;
            choose_scale(fit);
            if (reaches_the_radius(fit) && corner_error(trials_.means(corner_scene(), fit, kStride)) < kGood)
                best_ = fit;
        }
    }

    void keep_own_values() {
        best_.radius = 0.0F;
        for (std::size_t n = 0; n < candidates_.size(); ++n)
            if (is_open(n) && parameter_of(trials_.method(), whole_.variables[n]) != nullptr)
                best_.bindings[n] = {Own};
    }

    void refuse_unfilled(bool is_good) {
        std::vector<const Declaration*> unfilled;
        for (std::size_t n = 0; n < candidates_.size(); ++n) {
            const WholeInput input = best_.bindings[n].input;
            const bool is_unproven = !is_good && is_open(n) && whole_.variables[n].evidence == Evidence::Type;
            const bool tiles_noise = is_unproven && whole_.variables[n].type == "vec2" &&
                                     is_one_texel(trials_.noise_step(best_).value_or(glm::vec2(0.0F)));
            if (input == Nothing || (is_unproven && input < Own && input != Kernel && !tiles_noise))
                unfilled.push_back(&whole_.variables[n]);
        }
        if (!unfilled.empty()) throw UnfilledInputs(whole_, unfilled);
    }

    /// A loop with a literal bound may take fewer points than the array holds, and they should span the
    /// radius.
    void count_samples() {
        if (!best_.takes(Kernel) || best_.takes(KernelSize) || whole_.constant(KernelSize) ||
            best_.conventions.is(Constants::Kept))
            return;
        const TestScene scene = plane_scene({0.0F, 0.0F, 1.0F});
        best_.samples_read = static_cast<int>(trials_.samples(scene, best_, scene.camera.size / 2).size());
    }

    /// So far the view matrix was the identity. In the right space, turning the camera changes nothing.
    void choose_space() {
        if (!given_.conventions.is_open<GBufferSpace>()) return;
        const TileMeans unturned = trials_.means(corner_scene(), best_, kStride);
        Fit fit = best_;
        best_.conventions.set(best_.takes_view_matrix() ? GBufferSpace::World : GBufferSpace::View);
        if (!best_.takes_view_matrix()) return;
        float least = 0.04F;
        for (const GBufferSpace space : {GBufferSpace::View, GBufferSpace::World, GBufferSpace::WorldNormals,
                                         GBufferSpace::WorldPositions}) {
            fit.conventions.set(space);
            const TileMeans means = trials_.means(turned(corner_scene()), fit, kStride);
            const float change =
                std::abs(means.open() - unturned.open()) + std::abs(means.crease() - unturned.crease());
            if (change >= least) continue;
            least = 0.5F * change;
            best_ = fit;
        }
    }

    void tile_noise() {
        const std::optional<glm::vec2> step = trials_.noise_step(best_);
        if (!step || is_one_texel(*step)) return;
        for (std::size_t n = 0; n < candidates_.size(); ++n)
            for (const Binding& binding : candidates_[n]) {
                Fit fit = best_;
                fit.bindings[n] = binding;
                if (whole_.variables[n].type != "vec2" ||
                    !is_one_texel(trials_.noise_step(fit).value_or(glm::vec2(0.0F))))
                    continue;
                best_ = fit;
                return;
            }
        if (best_.conventions.is(Constants::Follow)) adapt_fixed_noise_scale(trials_, *step, best_);
    }

    Trials& trials_;
    const WholeShader& whole_;
    const Given& given_;
    std::vector<std::vector<Binding>> candidates_;  // for each variable
    bool is_hopeless_ = false;                      // it reads something that we have nothing for
    Fit best_;
};

}  // namespace

Fit fit_shader(Trials& trials, const Given& given) { return Fitter(trials, given).run(); }

}  // namespace ssao
