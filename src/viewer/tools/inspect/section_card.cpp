#include "viewer/tools/inspect/section_card.h"

#include <algorithm>

#include "viewer/tools/inspect/kernel_drawing.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr float kSumPitchEms = 1.25F;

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

void SectionCard::draw(const Draft& draft, const std::shared_ptr<const Pick>& pick, DiagramDetail detail,
                       float height) {
    const float width = std::max(ImGui::GetContentRegionAvail().x, em(12));
    const glm::ivec2 size(
        width, std::max(std::min(height, width), em(detail == DiagramDetail::Everything ? 19 : 13)));
    if (pick != pick_ || detail != detail_ || size != diagram_.size()) {
        draft.post([this, pick, detail, size](Workspace&) {
            Picture rows =
                draw_diagram(pick->section, size, {kScreenColors, static_cast<int>(em(0.95F)), detail});
            rows.flip_rows();
            diagram_ = gl::Texture({.label = "cross-section", .size = size}, rows.pixels.data());
            pick_ = pick;
            detail_ = detail;
        });
    }
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    ImGui::Dummy(im(size));
    if (pick_) add_texture(*ImGui::GetWindowDrawList(), diagram_, corner, corner + glm::vec2(size));
}

void draw_sum(const Pick& pick) {
    const std::vector<SumLine>& sum = pick.sum;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0.0F, 0.0F});
    for (std::size_t i = 0; i < sum.size(); ++i)
        draw_sum_line(sum[i], i > 0 && sum[i].role != sum[i - 1].role, ImGui::GetContentRegionAvail().x);
    ImGui::PopStyleVar();
    ImGui::Spacing();
}

float sum_height(const Pick& pick) { return em(kSumPitchEms) * static_cast<float>(pick.sum.size()); }

}  // namespace ssao::viewer
