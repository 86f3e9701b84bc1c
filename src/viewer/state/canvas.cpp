#include "viewer/state/canvas.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "settings/assign.h"
#include "study/capture.h"

namespace ssao::viewer {
namespace {

bool shows_side_a(const Settings& settings) {
    return settings.comparison == Comparison::Flip ? settings.split > 0.5
                                                   : settings.comparison != Comparison::Off;
}

bool shows_side_b(const Settings& settings) {
    return settings.comparison != Comparison::Flip || !shows_side_a(settings);
}

std::pair<std::string, std::string> labels_of(Setup a, Setup b) {
    // The sides share their shots, and thousands of them are slow to compare.
    a.settings.paint.shots.clear();
    b.settings.paint.shots.clear();
    return comparison_labels(a, b);
}

bool shows_true_bent_normals(const Settings& settings) {
    return settings.lighting.use_reference && needs_bent_normals(settings);
}

int preview_shrink(double frame_milliseconds) {
    return frame_milliseconds < 60.0 ? 1 : frame_milliseconds < 400.0 ? 2 : 3;
}

}  // namespace

std::vector<const Option*> Canvas::compile(const Setup& setup) {
    shader_status_.compile(b_.renderer, setup);
    if (setup.settings.pinned && setup.settings.comparison != Comparison::Off)
        a_.renderer.compile(setup.side_a());

    std::vector<const Option*> options = options_for(*setup.method);
    std::erase_if(options, [&](const Option* option) {
        try {
            return !b_.renderer.applies(*option, setup);
        } catch (const Error&) {  // a user's shader would not compile with this option on
            return true;
        }
    });
    return options;
}

bool Canvas::draw(const Document& document, const Activity& activity) {
    Setup b = document.setup();
    const Setup a = activity.holds_ao_off ? document.without_ao() : b.side_a();
    if (activity.holds_ao_off) {  // a flip to A, which leaves B's passes as they are for when AO comes back
        b.settings.comparison = Comparison::Flip;
        b.settings.split = 1.0;
    }
    const bool was_tracing = std::exchange(tracing_, std::nullopt).has_value();
    const std::vector<Strip> old_strips = std::exchange(strips_, {});
    release_other_scenes(b);
    const auto [reference_a, reference_b] = follow_references(a, b, activity);

    shrink_ = activity.moves_camera ? std::max(shrink_, preview_shrink(times_.least_frame_time())) : 1;
    bool is_new = shows_side_a(b.settings) && draw_pane(a_, a, reference_a, activity);
    if (shows_side_b(b.settings)) {
        const Setup before = b_.setup;
        const bool drew_b = draw_pane(b_, b, reference_b, activity);
        times_.note_draw(b_.setup, before);
        is_new = measure(reference_b, drew_b, activity) || drew_b || is_new;
    } else {
        scores_.follow(b_.renderer, nullptr);
    }

    if (!is_new && activity.refines && !activity.reads_pixels && !is_busy()) is_new = refine(b.settings);

    lay_out(a, b, is_new, activity);
    if (activity.holds_ao_off) strips_.front().label = "AO off";
    const auto same_texture = [](const Strip& one, const Strip& other) {
        return one.texture == other.texture;
    };
    if (is_new ||
        !std::equal(strips_.begin(), strips_.end(), old_strips.begin(), old_strips.end(), same_texture))
        ++revision_;
    return is_new || strips_ != old_strips || was_tracing != tracing_.has_value();
}

std::pair<Traced, Traced> Canvas::follow_references(const Setup& a, const Setup& b,
                                                    const Activity& activity) {
    // A hidden side keeps tracing, or each flip would start it anew.
    const bool compares = b.settings.comparison != Comparison::Off;
    const bool a_needs_rays = compares && needs_reference(a.settings);
    const bool a_shares_rays = a_needs_rays && ReferenceKey(a) == ReferenceKey(b) &&
                               a.settings.reference_rays == b.settings.reference_rays;
    const bool b_needs_rays = needs_reference(b.settings) || activity.reads_scores || a_shares_rays;
    if (!b_needs_rays) b_.reference.stop();
    if (!a_needs_rays || a_shares_rays) a_.reference.stop();
    // A studio traces bent normals whenever the settings have them, and should find them done.
    const bool a_bends = needs_bent_normals(a.settings);
    const bool b_bends = needs_bent_normals(b.settings) || (a_shares_rays && a_bends);
    const Traced for_b = b_needs_rays ? reference_for(b_, b, b_bends, activity) : Traced();
    return {a_needs_rays && !a_shares_rays ? reference_for(a_, a, a_bends, activity) : for_b, for_b};
}

bool Canvas::measure(const Traced& reference, bool has_redrawn, const Activity& activity) {
    const bool is_at_rest = !activity.moves_camera && !activity.drags_control;
    const bool is_fresh = has_redrawn && b_.renderer.converged();  // it is shown first, and timed next
    const bool times_again =
        !is_fresh && b_.antialias_frames == 0 && is_at_rest && activity.reads_times && !times_.are_current();
    if (times_again) times_.time_again(b_.renderer, b_.setup);
    const bool has_new_times = shrink_ == 1 && times_.collect(b_.renderer);

    const bool was_scoring = scores_.is_busy();
    if (has_redrawn || times_again) scores_.picture_changed();
    scores_.follow(b_.renderer, !activity.moves_camera && activity.reads_scores ? reference.image : nullptr);
    return times_again || has_new_times || was_scoring != scores_.is_busy();
}

const Strip* Canvas::strip_at(float x) const {
    for (const Strip& strip : strips_)
        if (x >= static_cast<float>(strip.left) && x < static_cast<float>(strip.right)) return &strip;
    return nullptr;
}

std::optional<glm::vec3> Canvas::surface_at(glm::vec2 point) {
    const Strip* strip = strip_at(point.x);
    if (strip == nullptr) return std::nullopt;
    const glm::vec2 scale = glm::vec2(strip->pane->setup.settings.size) / glm::vec2(size());
    const PixelValues values = pane_of(*strip).renderer.values_at(scale * strip->to_picture(point));
    return values.is_background ? std::nullopt : std::optional(values.position);
}

Task<> Canvas::hand_references_to(Studio& studio, const Setup& setup) {
    if (!needs_reference(setup.settings)) co_return;
    co_await a_.reference.hand_to(studio, setup);
    co_await b_.reference.hand_to(studio, setup);
}

Traced Canvas::reference_for(Pane& pane, const Setup& setup, bool with_bent_normals,
                             const Activity& activity) {
    pane.reference.follow(setup, with_bent_normals, pane.renderer,
                          !activity.moves_camera && !activity.drags_control);
    if (!pane.reference.is_finished() && setup.settings.reference_rays > 0)
        tracing_ = std::min(tracing_.value_or(1.0), pane.reference.share_done());
    return pane.reference.traced();
}

bool Canvas::draw_pane(Pane& pane, Setup setup, const Traced& reference, const Activity& activity) {
    Settings& settings = setup.settings;
    settings.size = (settings.size + shrink_ - 1) / shrink_;
    // The method's AO stands in, as nobody can steer by a blank picture.
    if (!reference.image || shrink_ > 1) {
        if (settings.view == View::Reference || settings.view == View::Error) settings.view = View::Ao;
        settings.lighting.use_reference = false;
    }
    settings.split = pane.setup.settings.split;  // the line changes no pixel of either side
    if (pane.antialias_frames > 0 && !activity.reads_pixels && settings == pane.setup.settings &&
        setup.method == pane.setup.method && reference.image == pane.drawn_reference)
        return false;

    pane.antialias_frames = 0;
    pane.drawn_reference = reference.image;
    pane.renderer.set_reference(reference.image);
    pane.renderer.set_reference_bent_normals(
        shows_true_bent_normals(settings) ? reference.bent_normals : nullptr, setup.camera());
    pane.setup = std::move(setup);
    return pane.renderer.draw(pane.setup);
}

bool Canvas::refine(const Settings& settings) {
    bool has_refined = false;
    for (Pane* pane : {&a_, &b_}) {
        if (!(pane == &a_ ? shows_side_a(settings) : shows_side_b(settings))) continue;
        const int frames = pane->setup.antialias();
        if (frames == 1 || pane->antialias_frames == frames) continue;
        pane->renderer.draw_antialias_frame(pane->setup, pane->antialias_frames++, Sequence::Still);
        has_refined = true;
    }
    return has_refined;
}

void Canvas::release_other_scenes(const Setup& setup) {
    for (Pane* pane : {&a_, &b_}) {
        pane->reference.release_other_scene(setup);
        if (!pane->setup.scene || pane->setup.scene == setup.scene) continue;
        pane->setup = {};
        pane->antialias_frames = 0;
        pane->renderer.release_scene();
    }
}

void Canvas::lay_out(const Setup& a, const Setup& b, bool has_redrawn, const Activity& activity) {
    const Settings& settings = b.settings;
    area_ = {{activity.panel_width, 0}, settings.size};
    std::pair<std::string, std::string> labels;
    if (settings.comparison != Comparison::Off) labels = labels_of(a, b);
    strips_ = lay_out_strips(settings, area_, activity.zoom);
    for (Strip& strip : strips_) {
        const bool is_b = &strip == &strips_.back() && shows_side_b(settings);
        strip.pane = is_b ? &b_ : &a_;
        strip.texture = &strip.pane->renderer.picture();
        strip.label = is_b ? labels.second : labels.first;
    }

    if (has_redrawn || settings.comparison != Comparison::Difference) difference_ = nullptr;
    if (settings.comparison == Comparison::Difference) {
        if (difference_ == nullptr) difference_ = &b_.renderer.difference_from(a_.renderer);
        strips_.front().texture = difference_;
        strips_.front().label = labels.second + "  minus  " + labels.first;
    }
    keys_ = color_keys(strips_.back().pane->setup);
    if (keys_.empty()) keys_ = color_keys(strips_.front().pane->setup);
}

}  // namespace ssao::viewer
