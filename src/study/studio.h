#pragma once

#include <deque>
#include <map>
#include <memory>
#include <set>

#include "study/frame/renderer.h"

namespace ssao {

/// What decides a reference image, apart from the number of rays.
struct ReferenceKey {
    std::shared_ptr<const GpuScene> scene;
    Camera camera;
    Surface surface = Surface::Textured;
    float radius = 0.0F;

    explicit ReferenceKey(const Setup& setup)
        : scene(setup.scene),
          camera(setup.camera()),
          surface(setup.settings.geometry.surface),
          radius(static_cast<float>(setup.radius())) {}
    bool operator==(const ReferenceKey&) const = default;
};

/// Turns settings into pictures, keeping the scenes, methods and references that it has lately needed.
/// It needs a current gl::Context.
class Studio {
public:
    using Warn = std::function<void(std::string_view message)>;

    explicit Studio(Progress progress = ignore_progress, Warn warn = {}, Timing timing = Timing::Off);

    /// Loads the scene and the method that the settings name. A scene's warnings go to `warn` once.
    Setup set_up(const Settings& settings);
    /// The same, in slices.
    Task<Setup> load(const Settings& settings);
    /// Takes over what the caller has loaded or traced already.
    void adopt(const Setup& setup);
    void adopt_reference(const Setup& setup, std::shared_ptr<const GreyImage> reference,
                         std::shared_ptr<const FloatImage> bent_normals = nullptr);

    /// Traced with the setup's reference-rays. Throws a UsageError if that is 0.
    Task<std::shared_ptr<const GreyImage>> reference(const Setup& setup);

    /// The true bent normals, likewise: see ReferenceTracer::bent_normals.
    Task<std::shared_ptr<const FloatImage>> reference_bent_normals(const Setup& setup);

    Renderer& renderer() { return renderer_; }
    /// A second one, for side A of a comparison.
    Renderer& renderer_a();
    void warn(std::string_view message) const {
        if (warn_) warn_(message);
    }
    const Progress& progress() const { return progress_; }
    void set_progress(Progress progress) { progress_ = std::move(progress); }

private:
    struct KeptReference {
        ReferenceKey key;
        int rays = 0;
        std::shared_ptr<const GreyImage> image;
        std::shared_ptr<const FloatImage> bent_normals;  // may be null
    };
    Task<const KeptReference*> traced(const Setup& setup, bool with_bent_normals);

    Progress progress_;
    Warn warn_;
    Renderer renderer_;
    std::unique_ptr<Renderer> renderer_a_;
    std::deque<Setup> scenes_;  // a setup of each
    std::map<std::string, MethodPointer> methods_;
    std::set<std::string> noted_;  // shaders whose notes have been told
    std::deque<KeptReference> references_;
};

}  // namespace ssao
