#include "render/frame.h"

namespace ssao {
namespace {

constexpr bool kForAo = true;

}  // namespace

void Frame::draw(const Setup& setup, const FrameRequest& request) {
    const Settings& settings = setup.settings;
    Camera camera = setup.camera();
    camera.jitter = request.jitter;
    schedule.begin_frame();

    const Revision surfaces =
        schedule.run("g-buffer", !kForAo, std::tuple(setup.scene, camera, settings.geometry),
                     [&] { buffers.surfaces = geometry.draw(*setup.scene, camera, settings.geometry); });
    const Revision painted = draw_paint(setup, surfaces);

    Revision ao = 0;
    buffers.noisy_ao = buffers.ao = nullptr;
    frames_to_come = 0;
    if (settings.occlusion.method != "none") {
        const Revision inputs = draw_method_inputs(setup, surfaces);
        const Revision noisy = draw_occlusion(setup, inputs, request.to_convergence);
        ao = draw_filters(setup, noisy);
    }

    buffers.reference = reference.description().size == camera.size ? &reference : nullptr;
    const auto inputs = std::tuple(surfaces, painted, ao, needs_reference(settings) ? reference_revision : 0,
                                   settings.view, settings.lighting, request.antialias_frame);
    schedule.run("composite", !kForAo, inputs, [&] {
        values = &composite.draw(buffers, setup, request.antialias_frame);
        picture = &display.draw(*values, setup);
    });
}

Frame::Revision Frame::draw_paint(const Setup& setup, Revision surfaces) {
    const PaintSettings& settings = setup.settings.paint;
    buffers.paint = nullptr;
    if (settings.shots.empty()) return 0;

    if (const auto wanted = std::tie(setup.scene, setup.settings.geometry.surface, settings);
        wanted != prepared_paint_) {
        paint.update_shots(setup);
        prepared_paint_ = wanted;
    }
    const Revision painted = schedule.run("paint", !kForAo, std::tuple(surfaces, settings),
                                          [&] { paint_layer_ = &paint.draw(buffers.surfaces, settings); });
    buffers.paint = paint_layer_;
    return painted;
}

Frame::Revision Frame::draw_method_inputs(const Setup& setup, Revision surfaces) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    Revision latest = surfaces;
    method_inputs.surfaces = buffers.surfaces;

    if (settings.normals == Normals::Depth) {
        latest = schedule.run("normals", kForAo, std::tuple(surfaces),
                              [&] { rebuilt_normals_ = &normals.draw(buffers.surfaces); });
        method_inputs.surfaces.normals = rebuilt_normals_;
    }
    if (occlusion.reads(setup, "depth_pyramid")) {
        latest = std::max(latest, schedule.run("depth-pyramid", kForAo, std::tuple(surfaces), [&] {
            method_inputs.pyramid = &pyramid.draw(buffers.surfaces);
        }));
    }
    if (occlusion.reads(setup, "depth_layers")) {
        const auto radius = static_cast<float>(settings.layers.second_layer ? setup.radius() : 0.0);
        latest = std::max(
            latest, schedule.run("depth-layers", kForAo, std::tuple(surfaces, settings.layers, radius), [&] {
                method_inputs.layers = &layers.draw(*setup.scene, buffers.surfaces,
                                                    setup.settings.geometry.surface, settings.layers, radius);
            }));
    }
    return latest;
}

Frame::Revision Frame::draw_occlusion(const Setup& setup, Revision inputs, bool to_convergence) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    const auto add_frame = [&] { noisy_ = &occlusion.draw(method_inputs, setup, accumulated_++); };

    bool restarted = false;
    Revision noisy =
        schedule.run("occlusion", kForAo,
                     std::tuple(inputs, setup.method, settings, occlusion_format(setup.settings)), [&] {
                         restarted = true;
                         accumulated_ = 0;
                         add_frame();
                     });
    const int wanted = to_convergence ? settings.accumulate
                                      : std::min(accumulated_ + (restarted ? 0 : 1), settings.accumulate);
    while (accumulated_ < wanted) noisy = schedule.extend("occlusion", add_frame);

    frames_to_come = settings.accumulate - accumulated_;
    buffers.noisy_ao = noisy_;
    return noisy;
}

Frame::Revision Frame::draw_filters(const Setup& setup, Revision noisy) {
    const Settings& settings = setup.settings;
    Revision latest = noisy;
    buffers.ao = noisy_;
    if (settings.blur.size > 1) {
        latest = schedule.run("blur", kForAo, std::tuple(latest, settings.blur),
                              [&] { blurred_ = &blur.draw(*buffers.ao, method_inputs.surfaces, setup); });
        buffers.ao = blurred_;
    }
    if (settings.occlusion.resolution != Resolution::Full) {
        latest = schedule.run("upsample", kForAo, std::tuple(latest), [&] {
            upsampled_ = &upsample.draw(*buffers.ao, method_inputs.surfaces, setup);
        });
        buffers.ao = upsampled_;
    }
    return latest;
}

}  // namespace ssao
