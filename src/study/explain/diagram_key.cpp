#include "study/explain/diagram_key.h"

#include <algorithm>

#include "image/lettering.h"
#include "study/explain/diagram_strokes.h"

namespace ssao {
namespace {

/// Only what this diagram has in it.
std::vector<KeyEntry> key_entries(const CrossSection& section, const DiagramStyle& style) {
    const DiagramColors colors = style.colors;
    const auto em = static_cast<float>(style.text_height);
    std::vector<KeyEntry> entries;
    const auto add_line = [&](std::string_view text, glm::vec2 half, float width, Color color) {
        entries.push_back({text, [=](Pen& pen, glm::vec2 at) {
                               pen.line(at - em * half, at + em * half, width * em, color);
                           }});
    };
    const auto add_mark = [&](std::string_view text, SampleState state) {
        entries.push_back({text, [=](Pen& pen, glm::vec2 at) {
                               draw_sample_mark(pen, at, kMarkRadius * em, state, colors);
                           }});
    };
    const auto any_sample = [&](const auto& is_so) {
        return std::any_of(section.samples.begin(), section.samples.end(), is_so);
    };
    const auto has = [&](SampleState state) {
        return any_sample([&](const CutSample& sample) { return sample.state == state; });
    };

    entries.push_back({"the pixel", [=](Pen& pen, glm::vec2 at) { draw_pixel_mark(pen, at, em); }});
    add_line("depth buffer", {0.3F, 0.0F}, kProfileWidth, colors.depth);
    if (!section.rays.empty()) add_line("ray", {0.35F, -0.2F}, kHairline, colors.open);
    if (style.detail == DiagramDetail::Kernel) {
        add_mark("sample", SampleState::Open);
        return entries;
    }
    if (has(SampleState::Open)) add_mark("open", SampleState::Open);
    if (has(SampleState::Occluded)) add_mark("occluded", SampleState::Occluded);
    if (has(SampleState::Dropped)) add_mark("out of range", SampleState::Dropped);
    if (style.detail == DiagramDetail::Tests) return entries;

    add_line("hidden from the eye", {0.1F, 0.0F}, 0.75F, colors.hidden);
    add_line("real geometry", {0.4F, 0.0F}, kGeometryWidth, colors.ink);
    if (!section.truly_blocked.empty()) add_line("truly blocked", {0.35F, 0.0F}, kTruthWidth, colors.truth);
    if (!section.halves.empty())
        add_line(section.halves[0].sector_edges.empty() ? "under the horizon" : "blocked sectors",
                 {0.1F, 0.0F}, 0.75F, faded(colors.occluded, kWedge));
    if (any_sample([](const CutSample& sample) { return sample.tested.has_value(); }))
        add_line("to the depth it read", {0.0F, 0.35F}, kGeometryWidth, colors.occluded);
    if (any_sample([](const CutSample& s) { return s.thickness > 0.0F && s.state != SampleState::Open; }))
        add_line("its thickness", {0.0F, 0.35F}, kGeometryWidth, colors.occluded);
    if (any_sample([](const CutSample& sample) { return !sample.is_in_plane; }))
        add_line("beside this cut", glm::vec2(0.0F), 2.0F * kFaintMarkRadius, faded(colors.open, 0.55F));
    return entries;
}

/// The top left of each entry, in rows no wider than `width`.
std::vector<glm::ivec2> key_places(const std::vector<KeyEntry>& entries, int width, int em) {
    std::vector<glm::ivec2> places;
    glm::ivec2 next(0);
    for (const KeyEntry& entry : entries) {
        const int length = em * 5 / 4 + text_width(entry.text, em);
        if (next.x > 0 && next.x + length > width) next = {0, next.y + em * 5 / 4};
        places.push_back(next);
        next.x += length + em * 3 / 4;
    }
    return places;
}

}  // namespace

DiagramKey::DiagramKey(const CrossSection& section, const DiagramStyle& style, int width)
    : style_(style),
      entries_(key_entries(section, style)),
      places_(key_places(entries_, width - style.text_height / 2, style.text_height)) {}

int DiagramKey::height() const { return places_.back().y + style_.text_height * 5 / 4; }

void DiagramKey::draw(Picture& picture, int top) const {
    const int em = style_.text_height;
    Pen pen(picture, {{0, 0}, picture.size});
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const glm::ivec2 corner = places_[i] + glm::ivec2(em / 4, top);
        entries_[i].draw_sign(pen, glm::vec2(corner) + 0.5F * static_cast<float>(em));
        draw_text(picture, corner + glm::ivec2(em * 5 / 4, 0), entries_[i].text, em, style_.colors.ink);
    }
}

}  // namespace ssao
