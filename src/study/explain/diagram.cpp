#include "study/explain/diagram.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/gtc/constants.hpp>

#include "image/drawing.h"
#include "study/explain/diagram_key.h"
#include "study/explain/diagram_strokes.h"

namespace ssao {
namespace {

constexpr float kNarrowAngle = 0.15F;  // radians

glm::vec2 unit_at(float angle) { return {std::sin(angle), std::cos(angle)}; }

/// Fits what matters of a section into a rectangle of the picture.
class Plot {
public:
    Plot(const CrossSection& section, Rect area) {
        glm::vec2 low(-1.25F, -0.5F);
        glm::vec2 high(1.25F, 1.4F);
        const auto include = [&](glm::vec2 point) {
            if (!glm::all(glm::lessThan(glm::abs(point), glm::vec2(kSectionReach - 0.5F)))) return;
            low.y = std::min(low.y, point.y - 0.25F);
            high.y = std::max(high.y, point.y + 0.4F);
        };
        include({0.0F, section.fills_sphere ? -1.0F : -std::abs(std::sin(section.normal_angle()))});
        for (const CutSample& sample : section.samples)
            if (sample.is_in_plane && sample.tested && sample.state != SampleState::Open)
                include(*sample.tested);

        const glm::vec2 size = area.size;
        scale_ = std::max(std::min(size.x / (high.x - low.x), size.y / (high.y - low.y)),
                          size.x / (2.0F * kSectionReach));
        origin_ = glm::vec2(area.corner) + size / 2.0F + glm::vec2(0.0F, scale_ * (low.y + high.y) / 2.0F);
        top_ = (origin_.y - static_cast<float>(area.corner.y)) / scale_;
        half_width_ = size.x / (2.0F * scale_);
    }

    glm::vec2 operator()(glm::vec2 point) const { return origin_ + scale_ * glm::vec2(point.x, -point.y); }
    Segment operator()(Segment segment) const { return {(*this)(segment.from), (*this)(segment.to)}; }

    std::vector<glm::vec2> arc(AngleRange range, float radius) const {
        constexpr int kSteps = 96;
        std::vector<glm::vec2> points;
        for (int i = 0; i <= kSteps; ++i)
            points.push_back(
                (*this)(radius * unit_at(glm::mix(range.from, range.to, static_cast<float>(i) / kSteps))));
        return points;
    }

    /// A length in pixels, in radii.
    float radii(float pixels) const { return pixels / scale_; }
    float top() const { return top_; }
    float half_width() const { return half_width_; }

private:
    glm::vec2 origin_{0.0F};
    float scale_ = 1.0F;
    float top_ = 0.0F;
    float half_width_ = 0.0F;
};

class SectionPainter {
public:
    SectionPainter(const CrossSection& section, Picture& picture, Rect area, const DiagramStyle& style)
        : section_(section),
          style_(style),
          colors_(style.colors),
          em_(static_cast<float>(style.text_height)),
          plot_(section, area),
          pen_(picture, area) {}

    void draw() {
        const bool shows_all = style_.detail == DiagramDetail::Everything;
        for (const std::vector<Segment>& run : section_.profile) draw_hidden_space(run);
        draw_kernel_shape();
        for (const CutHalf& half : section_.halves) draw_half(half);
        for (const std::vector<Segment>& run : section_.profile) draw_profile(run);
        if (shows_all) {
            draw_geometry();
            for (const AngleRange range : section_.truly_blocked) draw_blocked_rays(range);
        }
        draw_directions();

        for (const KernelRay& ray : section_.rays) draw_ray(ray);

        std::vector<CutSample> samples = section_.samples;
        for (CutSample& sample : samples) sample.is_in_plane = sample.is_in_plane || !shows_all;
        std::stable_partition(samples.begin(), samples.end(),
                              [](const CutSample& sample) { return !sample.is_in_plane; });
        for (CutSample& sample : samples) {
            if (style_.detail == DiagramDetail::Kernel) {
                sample.state = SampleState::Open;
            } else if (section_.rays.empty() ||
                       sample.state != SampleState::Open) {  // more lines would hide the rays
                draw_test(sample);
            }
        }
        draw_labels();
        for (const CutSample& sample : samples) draw_sample(sample);
        draw_pixel_mark(pen_, plot_(glm::vec2(0.0F)), em_);
    }

private:
    /// The point at height `y` on another's line of sight.
    glm::vec2 sighted_at(glm::vec2 point, float y) const {
        return {point.x * (section_.eye.y - y) / (section_.eye.y - point.y), y};
    }
    /// Keeps a far point's line of sight, at a distance that floats can draw.
    glm::vec2 brought_near(glm::vec2 point) const {
        constexpr float kFar = 2.0F * kSectionReach;
        return std::abs(point.y) > kFar ? sighted_at(point, std::copysign(kFar, point.y)) : point;
    }

    void draw_hidden_space(const std::vector<Segment>& run) {
        std::vector<glm::vec2> outline = {plot_(sighted_at(run.front().from, -3.0F * kSectionReach))};
        for (const Segment step : run)
            outline.insert(outline.end(), {plot_(brought_near(step.from)), plot_(brought_near(step.to))});
        outline.push_back(plot_(sighted_at(run.back().to, -3.0F * kSectionReach)));
        pen_.polygon(outline, colors_.hidden);
    }

    void draw_profile(const std::vector<Segment>& run) {
        std::vector<Segment> lines;
        for (std::size_t i = 0; i < run.size(); ++i) {
            if (std::abs(run[i].from.y) > 2.0F * kSectionReach) continue;
            lines.push_back(plot_(run[i]));
            if (i > 0 && section_.joins(run[i - 1], run[i]))
                lines.push_back(plot_(Segment{run[i - 1].to, run[i].from}));
        }
        pen_.lines(lines, kProfileWidth * em_, colors_.depth);
    }

    void draw_geometry() {
        std::vector<Segment> lines;
        lines.reserve(section_.geometry.size());
        for (const Segment segment : section_.geometry) lines.push_back(plot_(segment));
        pen_.lines(lines, kGeometryWidth * em_, colors_.ink);
    }

    /// An arc on the rim. The rays to its ends graze what casts it, which may be small and far from the rim.
    void draw_blocked_rays(AngleRange range) {
        const float rim = 1.0F + plot_.radii(0.3F * em_);
        pen_.polyline(plot_.arc(range, rim), kTruthWidth * em_, colors_.truth);
        if (range.to - range.from < kNarrowAngle) return;
        for (const float end : {range.from, range.to})
            if (std::abs(end - section_.normal_angle()) < glm::half_pi<float>() - kNarrowAngle)
                pen_.dashes(plot_(glm::vec2(0.0F)), plot_(rim * unit_at(end)), kHairline * em_,
                            colors_.truth);
    }

    void draw_kernel_shape() {
        const float half = section_.fills_sphere ? glm::pi<float>() : glm::half_pi<float>();
        std::vector<glm::vec2> rim =
            plot_.arc({section_.normal_angle() - half, section_.normal_angle() + half}, 1.0F);
        pen_.polygon(rim, faded(colors_.open, 0.08F));
        rim.push_back(rim.front());
        pen_.polyline(rim, kHairline * em_, faded(colors_.open, 0.7F));
    }

    void draw_ray(const KernelRay& ray) {
        const bool is_blocked = ray.state() != SampleState::Open && style_.detail != DiagramDetail::Kernel;
        pen_.line(plot_(glm::vec2(0.0F)), plot_(glm::vec2(section_.plane.from_world(ray.end))),
                  kHairline * em_, faded(is_blocked ? colors_.occluded : colors_.open, 0.7F));
    }

    void draw_half(const CutHalf& half) {
        const glm::vec2 origin = plot_(glm::vec2(0.0F));
        for (const AngleRange range : half.blocked) {
            std::vector<glm::vec2> wedge = plot_.arc(range, 1.0F);
            wedge.push_back(origin);
            pen_.polygon(wedge, faded(colors_.occluded, kWedge));
        }
        for (const float edge : half.sector_edges)
            pen_.line(plot_(0.9F * unit_at(edge)), plot_(unit_at(edge)), kHairline * em_,
                      faded(colors_.open, 0.7F));
        if (!half.sector_edges.empty() || half.blocked.empty()) return;
        pen_.line(origin, plot_(unit_at(half.horizon)), 1.5F * kGeometryWidth * em_, colors_.occluded);
    }

    float eye_arrow_tip() const { return std::min(plot_.top() - plot_.radii(0.3F * em_), section_.eye.y); }

    void draw_directions() {
        const glm::vec2 origin = plot_(glm::vec2(0.0F));
        const glm::vec2 tip = plot_(glm::vec2(0.0F, eye_arrow_tip()));
        pen_.dashes(origin, tip, kHairline * em_, colors_.dim);
        pen_.arrow(tip + glm::vec2(0.0F, em_), tip, kGeometryWidth * em_, colors_.dim);
        pen_.arrow(origin, plot_(unit_at(section_.normal_angle())), kGeometryWidth * em_, colors_.dim);
        for (const glm::vec2 edge : screen_edges())
            pen_.dashes(plot_(sighted_at(edge, eye_arrow_tip())), plot_(sighted_at(edge, -kSectionReach)),
                        kHairline * em_, colors_.depth);
    }

    /// A point on each edge of the screen that is near enough to be labelled.
    std::vector<glm::vec2> screen_edges() const {
        std::vector<glm::vec2> points;
        for (const glm::vec2 edge : section_.screen_edges) {
            const glm::vec2 at = sighted_at(section_.eye + edge * section_.eye.y, -0.3F);
            if (std::abs(at.x) < plot_.half_width()) points.push_back(at);
        }
        return points;
    }

    void label(glm::vec2 at, glm::vec2 pivot, std::string_view text, Color color) {
        pen_.label(at, pivot, text, style_.text_height, color, faded(colors_.paper, 0.75F));
    }

    void draw_labels() {
        // The two words go left and right of their arrows, as the normal may point at the eye.
        const float sign = section_.normal.x < 0.0F ? -1.0F : 1.0F;
        label(plot_(glm::vec2(0.0F, eye_arrow_tip())) - glm::vec2(0.4F * sign * em_, 0.0F),
              {0.5F + 0.5F * sign, 0.0F}, "to the eye", colors_.ink);
        label(plot_((1.0F + plot_.radii(0.5F * em_)) * unit_at(section_.normal_angle())) +
                  glm::vec2(0.2F * sign * em_, 0.0F),
              {0.5F - 0.5F * sign, 1.0F}, "normal", colors_.ink);
        label(plot_(glm::vec2(-kSectionReach, plot_.top())), glm::vec2(0.0F), "L", colors_.ink);
        label(plot_(glm::vec2(kSectionReach, plot_.top())), glm::vec2(0.0F), "R", colors_.ink);
        for (const glm::vec2 edge : screen_edges())
            label(plot_(edge), {edge.x < 0.0F ? 1.0F : 0.0F, 0.5F}, "off screen", colors_.dim);
    }

    Color color_of(const CutSample& sample) const {
        return sample.state == SampleState::Open       ? colors_.open
               : sample.state == SampleState::Occluded ? colors_.occluded
                                                       : colors_.dim;
    }

    /// What the sample was compared with: a surface on its line of sight, or else the pixel.
    void draw_test(const CutSample& sample) {
        const glm::vec2 at = plot_(brought_near(sample.at));
        const bool counts = sample.state != SampleState::Open;
        const Color color =
            faded(color_of(sample), (sample.is_in_plane ? 1.0F : kFaint) * (counts ? 1.0F : 0.45F));
        const float width = (counts && sample.is_in_plane ? kGeometryWidth : kHairline) * em_;
        if (sample.tested) {
            const glm::vec2 end = plot_(brought_near(*sample.tested));
            const glm::vec2 tick((sample.is_in_plane ? kMarkRadius : kFaintMarkRadius) * em_, 0.0F);
            pen_.lines(std::array{Segment{at, end}, Segment{end - tick, end + tick}}, width, color);
        } else if (counts && sample.thickness > 0.0F) {
            pen_.line(at, plot_(brought_near(sighted_at(sample.at, sample.at.y - sample.thickness))), width,
                      color);
        } else if (counts && section_.halves.empty()) {
            pen_.line(at, plot_(glm::vec2(0.0F)), width, color);
        }
    }

    void draw_sample(const CutSample& sample) {
        const glm::vec2 at = plot_(brought_near(sample.at));
        if (sample.is_in_plane) {
            draw_sample_mark(pen_, at, kMarkRadius * em_, sample.state, colors_);
        } else {
            pen_.disc(at, kFaintMarkRadius * em_, faded(color_of(sample), 0.55F));
        }
    }

    const CrossSection& section_;
    const DiagramStyle& style_;
    const DiagramColors& colors_;
    float em_;
    Plot plot_;
    Pen pen_;
};

}  // namespace

void draw_sample_mark(Pen& pen, glm::vec2 at, float radius, SampleState state, const DiagramColors& colors) {
    pen.disc(at, 1.25F * radius, colors.paper);
    if (state == SampleState::Dropped) {
        pen.ring(at, 0.85F * radius, 0.4F * radius, colors.ink);
    } else {
        pen.disc(at, radius, state == SampleState::Open ? colors.open : colors.occluded);
    }
}

void draw_pixel_mark(Pen& pen, glm::vec2 at, float text_height) {
    pen.ring(at, 0.3F * text_height, 0.18F * text_height, kWhite);
    pen.ring(at, 0.3F * text_height, 0.1F * text_height, kPixelMarkColor);
}

Picture draw_diagram(const CrossSection& section, glm::ivec2 size, const DiagramStyle& style) {
    const int em = style.text_height;
    const DiagramKey key(section, style, size.x);
    const int key_top = std::max(size.y - key.height(), em);

    Picture picture(size, style.colors.paper);
    const int border = std::max(em / 20, 1);
    const Rect area{glm::ivec2(border), glm::max(glm::ivec2(size.x, key_top - em / 2) - 2 * border, 1)};
    SectionPainter(section, picture, area, style).draw();
    outline(picture, area, border, faded(style.colors.dim, 0.5F));
    key.draw(picture, key_top);
    return picture;
}

}  // namespace ssao
