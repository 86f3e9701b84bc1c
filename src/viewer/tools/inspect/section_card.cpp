#include "viewer/tools/inspect/section_card.h"

#include <fmt/format.h>

#include <algorithm>

#include "study/explain/diagram.h"
#include "viewer/tools/inspect/kernel_drawing.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr float kCardMarginEms = 0.75F;
constexpr float kSumPitchEms = 1.25F;

float diagram_width(int window_width) {
    return std::floor(std::clamp(0.32F * static_cast<float>(window_width), em(18.5F), em(36)));
}

void draw_sum_line(const SumLine& line, bool is_ruled, float width) {
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    const glm::vec2 size(width, em(kSumPitchEms));
    ImGui::Dummy(im(size));
    tooltip(line.help);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (line.role == SumLine::Role::Result)
        list.AddRectFilled(im(corner), im(corner + size), ImGui::GetColorU32(ImGuiCol_Header));
    if (is_ruled)
        list.AddRectFilled(im(corner), im(corner + glm::vec2(width, 1.0F)),
                           ImGui::GetColorU32(ImGuiCol_Separator));
    if (line.mark) add_sample_mark(list, corner + glm::vec2(em(0.5F), size.y / 2.0F), *line.mark, em(0.22F));

    const ImU32 color = line.role == SumLine::Role::Truth ? packed_color(kScreenColors.truth) : kTextColor;
    const auto put_text = [&](float x, ImU32 ink, const std::string& text) {
        list.AddText(im(corner + glm::vec2(x, em(0.125F))), ink, text.c_str());
    };
    const std::string value = line.value_text();
    put_text(em(line.mark ? 1.0F : 0.25F), color, line.name);
    put_text(em(std::min(width / em(3), 8.5F) + 0.75F), kDimTextColor, line.working);
    put_text(width - em(0.25F) - ImGui::CalcTextSize(value.c_str()).x, color, value);
}

}  // namespace

float SectionCard::left_edge(int window_width) {
    return static_cast<float>(window_width) - diagram_width(window_width) - em(kCardMarginEms) -
           2.0F * ImGui::GetStyle().WindowPadding.x;
}

void SectionCard::follow(const std::shared_ptr<const Pick>& pick, const Canvas& canvas, bool shows_tests) {
    if (!pick) return clear();
    const bool has_label = !canvas.strips().empty() && !canvas.strips().back().label.empty();
    top_ = em(has_label ? 3.0F : kCardMarginEms);
    const float width = diagram_width(canvas.size().x);
    const float rest =
        em(4.5F) + (shows_tests ? em(kSumPitchEms) * static_cast<float>(pick->sum.size()) : 0.0F);
    const glm::ivec2 size(
        width, std::clamp(static_cast<float>(canvas.size().y) - top_ - rest, em(12), 1.05F * width));
    if (pick == pick_ && shows_tests == shows_tests_ && size == diagram_.size()) return;

    Picture rows =
        draw_diagram(pick->section, size, {kScreenColors, static_cast<int>(em(0.9F)), shows_tests});
    rows.flip_rows();
    diagram_ = gl::Texture({.label = "cross-section", .size = size}, rows.pixels.data());
    pick_ = pick;
    shows_tests_ = shows_tests;
}

void SectionCard::draw() const {
    if (!pick_) return;
    ImGui::SetNextWindowSizeConstraints({0.0F, 0.0F},
                                        {display_size().x, std::max(display_size().y - top_, em(4))});
    begin_card("cross-section", {display_size().x - em(kCardMarginEms), top_}, {1.0F, 0.0F},
               ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoBringToFrontOnFocus);
    const glm::ivec2 pixel = pick_->inspection.pixel;
    draw_text(fmt::format("{} through pixel {},{}",
                          pick_->section.halves.empty() ? "Cross-section" : "One slice", pixel.x, pixel.y));

    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    const glm::vec2 size = diagram_.size();
    ImGui::Dummy(im(size));
    add_texture(*ImGui::GetWindowDrawList(), diagram_, corner, corner + size);
    if (shows_tests_) {
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0.0F, 0.0F});
        const std::vector<SumLine>& sum = pick_->sum;
        for (std::size_t i = 0; i < sum.size(); ++i)
            draw_sum_line(sum[i], i > 0 && sum[i].role != sum[i - 1].role, size.x);
        ImGui::PopStyleVar();
    }
    ImGui::End();
}

}  // namespace ssao::viewer
