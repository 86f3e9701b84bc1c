#include "viewer/state/document.h"

#include <utility>

#include "base/error.h"
#include "settings/files/file_role.h"
#include "settings/presets.h"

namespace ssao::viewer {

bool differs_beyond_framing(Settings a, const Settings& b) {
    a.camera = b.camera;
    a.size = b.size;
    a.split = b.split;
    return a != b;
}

Document::Document(Settings settings, Progress progress, Compile compile)
    : progress_(std::move(progress)), compile_(std::move(compile)), draft_(std::move(settings)) {}

Task<bool> Document::commit() {
    const bool is_first = !setup_.scene;
    if (!is_first && draft_ == setup_.settings) co_return false;
    const bool is_edit = differs_beyond_framing(draft_, setup_.settings);
    const bool reads_method = is_first || draft_.occlusion.method != setup_.settings.occlusion.method;
    co_await apply_draft(reads_method);
    if (is_first) end_step();
    co_return is_edit;
}

Setup Document::without_ao() const {
    Setup off = setup_.without_ao();
    if (off.settings.view == View::Reference) off.settings.view = View::Ao;
    return off;
}

void Document::end_step() {
    history_.record(setup_.settings);
    if (last_step_.scene != setup_.scene) last_step_ = setup_;
}

Task<bool> Document::travel(Travel way) {
    end_step();
    const Settings* next = history_.next(way);
    if (next == nullptr) co_return false;
    draft_ = *next;
    draft_.size = setup_.settings.size;
    try {
        co_await commit();
    } catch (const Error&) {  // its model or its shader has gone
        history_.drop_next(way);
        throw;
    }
    history_.step(way);
    co_return true;
}

void Document::reload_shader() {
    const std::string name = watch_.changed_method().value_or(draft_.occlusion.method);
    const bool is_running = name == setup_.settings.occlusion.method;
    try {
        if (!is_running) choose_method(draft_, name);
        apply_draft(true).finish();  // the scene stays, so this is quick
    } catch (const Error& error) {
        if (is_running) shader_error_ = error.what();
        throw;
    }
}

Task<> Document::apply_draft(bool reads_method) {
    Setup next{std::exchange(draft_, setup_.settings), setup_.method, setup_.scene, setup_.rays};
    const Settings& settings = next.settings;
    if (reads_method) next.method = read_method(settings.occlusion.method);
    if (last_step_.scene && settings.scene == last_step_.settings.scene) {
        next.scene = last_step_.scene;
        next.rays = last_step_.rays;
    } else if (!next.scene || settings.scene != setup_.settings.scene) {
        co_await next.load_scene(progress_);
    }
    next.camera();  // throws now what drawing would throw later
    if (reads_method || differs_beyond_framing(settings, setup_.settings)) options_ = compile_(next);

    if (reads_method || settings.preset != setup_.settings.preset) {
        defaults_ = {};
        apply_preset(defaults_, settings.preset);
        choose_method(defaults_, settings.occlusion.method);
    }
    if (reads_method) {
        watch_.forget_all_but(settings.occlusion.method);
        shader_error_.clear();
    }
    draft_ = settings;
    setup_ = std::move(next);
}

MethodPointer Document::read_method(const std::string& name) {
    if (is_shader_name(name)) watch_.add(name, name);
    MethodPointer method = load_method(name);
    for (const std::string& file : method->source.disk_files()) watch_.add(name, file);
    return method;
}

}  // namespace ssao::viewer
