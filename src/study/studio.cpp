#include "study/studio.h"

#include "base/error.h"
#include "study/check/checks.h"

namespace ssao {
namespace {

constexpr std::size_t kScenesKept = 2;
constexpr std::size_t kReferencesKept = 12;

template <class Item>
void keep_latest(std::deque<Item>& kept, Item item, std::size_t most) {
    kept.push_front(std::move(item));
    if (kept.size() > most) kept.pop_back();
}

}  // namespace

Studio::Studio(Progress progress, Warn warn, Timing timing)
    : progress_(std::move(progress)), warn_(std::move(warn)), renderer_(timing) {}

Setup Studio::set_up(const Settings& settings) { return load(settings).finish(); }

Task<Setup> Studio::load(const Settings& settings) {
    Setup setup{.settings = settings};
    const std::string& method = settings.occlusion.method;
    if (!methods_.contains(method)) methods_.emplace(method, load_method(method));
    setup.method = methods_.at(method);
    renderer_.compile(setup);  // a mistake in the shader should not wait for the scene
    if (warn_ && noted_.insert(method + settings.occlusion.bind + settings.occlusion.assume).second)
        for (const std::string& note : loading_notes(renderer_.test_bench(), setup)) warn(note);
    if (needs_bent_normals(settings) && !settings.lighting.use_reference && !setup.method->notes_bent_normal)
        warn(fmt::format(
            "the method {} finds no bent normals, so the surface normals stand in; gtao and hemisphere do",
            method));

    for (const Setup& kept : scenes_)
        if (kept.settings.scene == settings.scene)
            co_return Setup{settings, setup.method, kept.scene, kept.rays};

    co_await setup.load_scene(progress_);
    for (const std::string& warning : setup.stage().scene.warnings) warn(warning);
    adopt(setup);
    co_return setup;
}

Renderer& Studio::renderer_a() {
    if (!renderer_a_) renderer_a_ = std::make_unique<Renderer>();
    return *renderer_a_;
}

void Studio::adopt(const Setup& setup) {
    methods_[setup.settings.occlusion.method] = setup.method;
    std::erase_if(scenes_, [&](const Setup& kept) { return kept.settings.scene == setup.settings.scene; });
    keep_latest(scenes_, setup, kScenesKept);
}

void Studio::adopt_reference(const Setup& setup, std::shared_ptr<const GreyImage> reference,
                             std::shared_ptr<const FloatImage> bent_normals) {
    for (const KeptReference& kept : references_)
        if (kept.image == reference && (kept.bent_normals || !bent_normals)) return;
    keep_latest(
        references_,
        {ReferenceKey(setup), setup.settings.reference_rays, std::move(reference), std::move(bent_normals)},
        kReferencesKept);
}

Task<std::shared_ptr<const GreyImage>> Studio::reference(const Setup& setup) {
    co_return (co_await traced(setup, needs_bent_normals(setup.settings)))->image;
}

Task<std::shared_ptr<const FloatImage>> Studio::reference_bent_normals(const Setup& setup) {
    co_return (co_await traced(setup, true))->bent_normals;
}

Task<const Studio::KeptReference*> Studio::traced(const Setup& setup, bool with_bent_normals) {
    const int rays = setup.settings.reference_rays;
    if (rays == 0)
        throw UsageError("reference-rays: this needs the ray-traced reference, which 0 leaves out");
    const ReferenceKey key(setup);
    for (const KeptReference& kept : references_)
        if (kept.key == key && kept.rays == rays && (kept.bent_normals || !with_bent_normals))
            co_return &kept;

    ReferenceTracer tracer(setup.ray_scene(), renderer_.surface_points(setup), key.radius, with_bent_normals);
    co_await tracer.trace_to(rays, progress_);
    adopt_reference(setup, std::make_shared<GreyImage>(tracer.image()),
                    with_bent_normals ? std::make_shared<FloatImage>(tracer.bent_normals()) : nullptr);
    co_return &references_.front();
}

}  // namespace ssao
