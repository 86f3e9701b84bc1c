#include "study/explain/explain_page.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "image/drawing.h"
#include "image/lettering.h"
#include "study/explain/diagram.h"

namespace ssao {
namespace {

// In lines of text.
constexpr int kSumWidth = 20;
constexpr int kTwoColumnsFrom = 42;
constexpr int kWidestPage = 56;  // on a poster, the lettering grows
constexpr int kLeastTileEms = 7;

/// A region of a picture, enlarged or shrunk to a size.
struct Zoom {
    glm::vec2 corner{0.0F};  // in the picture's pixels
    float scale = 1.0F;
    glm::ivec2 size{0};

    glm::vec2 operator()(glm::vec2 point) const { return (point - corner) * scale; }

    /// Each pixel is the mean of the area that it covers, over white, so enlarged pixels stay square.
    Picture of(const Picture& source) const {
        Picture zoomed(size, kWhite);
        for (int y = 0; y < size.y; ++y) {
            for (int x = 0; x < size.x; ++x) {
                const glm::vec2 from = glm::max(corner + glm::vec2(x, y) / scale, 0.0F);
                const glm::vec2 to =
                    glm::min(corner + glm::vec2(x + 1, y + 1) / scale, glm::vec2(source.size));
                glm::vec3 ink(0.0F);
                for (glm::ivec2 at = from; static_cast<float>(at.y) < to.y; ++at.y) {
                    for (at.x = static_cast<int>(from.x); static_cast<float>(at.x) < to.x; ++at.x) {
                        const glm::vec2 cover =
                            glm::min(glm::vec2(at + 1), to) - glm::max(glm::vec2(at), from);
                        const glm::vec4 color = source.at(at.x, at.y);
                        ink += cover.x * cover.y * (color.a / 255.0F) * (255.0F - glm::vec3(color));
                    }
                }
                zoomed.at(x, y) = glm::vec4(glm::max(255.5F - ink * scale * scale, 0.0F), 255.0F);
            }
        }
        return zoomed;
    }
};

void put(Picture& page, glm::ivec2 corner, const Picture& part) {
    paste(page, corner, part, {{0, 0}, part.size});
}

Picture stacked(const std::vector<Picture>& parts, int gap) {
    glm::ivec2 size(0, -gap);
    for (const Picture& part : parts) size = {std::max(size.x, part.size.x), size.y + part.size.y + gap};
    Picture stack(size, kWhite);
    int top = 0;
    for (const Picture& part : parts) {
        put(stack, {0, top}, part);
        top += part.size.y + gap;
    }
    return stack;
}

Picture paragraph(std::string_view text, int width, int height, Color color) {
    const std::vector<std::string> lines = wrap_text(text, height, width);
    Picture picture({width, height * static_cast<int>(lines.size())}, kWhite);
    for (std::size_t i = 0; i < lines.size(); ++i)
        draw_text(picture, {0, height * static_cast<int>(i)}, lines[i], height, color);
    return picture;
}

Picture framed(Picture picture, int em) {
    const int border = std::max(em / 20, 1);
    outline(picture, {glm::ivec2(border), picture.size - 2 * border}, border, kRuleColor);
    return picture;
}

Picture titled(std::string_view title, const Picture& picture, int em) {
    return stacked({paragraph(title, picture.size.x, em, kInk), picture}, em / 4);
}

/// The few pixels round the inspected one, in which the noise shows.
Picture magnified(const Picture& source, glm::ivec2 pixel, int side, int em) {
    constexpr int kPixels = 11;
    const int step = std::max(side / kPixels, 1);
    Picture inset =
        Zoom{pixel - kPixels / 2, static_cast<float>(step), glm::ivec2(step * kPixels)}.of(source);
    outline(inset, {glm::ivec2(step * (kPixels / 2)), glm::ivec2(step)}, std::max(em / 16, 1),
            kPixelMarkColor);
    return inset;
}

Picture pass_tile(const PassPicture& pass, glm::ivec2 pixel, int width, int em) {
    const glm::vec2 size = pass.picture.size;
    const float scale = static_cast<float>(width) / std::max(size.x, size.y);
    const Zoom zoom{glm::vec2(0.0F), scale, glm::max(glm::ivec2(size * scale), 1)};
    Picture tile = zoom.of(pass.picture);
    if (pass.view == View::AoRaw || pass.view == View::Ao) {
        const Picture inset =
            magnified(pass.picture, pixel, std::min(tile.size.y * 3 / 5, tile.size.x * 2 / 5), em);
        const glm::ivec2 corner(2 * pixel.x < pass.picture.size.x ? tile.size.x - inset.size.x : 0,
                                tile.size.y - inset.size.y);
        put(tile, corner, inset);
        outline(tile, {corner, inset.size}, std::max(em / 16, 1), kPixelMarkColor);
    }
    Pen pen(tile, {{0, 0}, tile.size});
    draw_pixel_mark(pen, zoom(glm::vec2(pixel) + 0.5F), static_cast<float>(em));
    return stacked({paragraph(pass.label, width, em, kInk), framed(tile, em)}, em / 4);
}

Picture pass_tiles(const ExplainPage& page, int width, int em) {
    const int count = static_cast<int>(page.passes.size());
    const int gap = em / 3;
    const int columns = width >= count * (kLeastTileEms * em + gap) ? count : (count + 1) / 2;
    const int step = (width + gap) / columns;
    std::vector<Picture> rows;
    for (int first = 0; first < count; first += columns) {
        std::vector<Picture> tiles;
        int height = 0;
        for (int i = first; i < std::min(first + columns, count); ++i)
            height = std::max(
                height,
                tiles.emplace_back(pass_tile(page.passes[i], page.inspection.pixel, step - gap, em)).size.y);
        Picture& row = rows.emplace_back(glm::ivec2(width, height), kWhite);
        for (int i = 0; i < std::ssize(tiles); ++i) put(row, {i * step, height - tiles[i].size.y}, tiles[i]);
    }
    return stacked(rows, gap);
}

/// The kernel as the eye sees it, with the line along which the cross-section is cut.
Picture samples_on_screen(const ExplainPage& page, glm::ivec2 size, int text_height) {
    const Camera& camera = page.inspection.camera;
    const CutPlane& plane = page.section.plane;
    const auto em = static_cast<float>(text_height);
    const glm::vec2 center = glm::vec2(page.inspection.shaded) + 0.5F;
    const float radius =
        std::clamp(1.0F / page.section.pixel_width, 3.0F, 0.5F * static_cast<float>(camera.size.y));
    const float scale = static_cast<float>(size.y) / (2.7F * radius);
    const Zoom zoom{center - glm::vec2(size) / (2.0F * scale), scale, size};
    Picture picture = zoom.of(page.passes.back().picture);
    Pen pen(picture, {{0, 0}, size});

    const float angle = glm::radians(plane.degrees);
    const glm::vec2 rightward = camera.to_picture(plane.to_world({0.1F, 0.0F}))
                                    .value_or(center + glm::vec2(std::cos(angle), -std::sin(angle))) -
                                camera.to_picture(plane.origin).value_or(center);
    const glm::vec2 reach = 1.15F * radius * glm::normalize(rightward);
    pen.line(zoom(center - reach), zoom(center + reach), 0.16F * em, kWhite);
    pen.line(zoom(center - reach), zoom(center + reach), 0.06F * em, kInk);
    pen.label(zoom(center - reach), glm::vec2(0.5F), "L", text_height, kInk, kWhite);
    pen.label(zoom(center + reach), glm::vec2(0.5F), "R", text_height, kInk, kWhite);

    for (const KernelRay& ray : page.section.rays)
        if (const std::optional<glm::vec2> end = camera.to_picture(ray.end))
            pen.line(zoom(center), zoom(*end), 0.05F * em,
                     ray.state() == SampleState::Open ? kPrintColors.open : kPrintColors.occluded);
    const float mark = (page.inspection.samples.size() > 64 ? 0.1F : 0.15F) * em;
    for (const SampleState state : {SampleState::Open, SampleState::Dropped, SampleState::Occluded})
        for (const KernelSample& sample : page.inspection.samples)
            if (const std::optional<glm::vec2> at = camera.to_picture(sample.position);
                at && sample.state == state)
                draw_sample_mark(pen, zoom(*at), mark, state, kPrintColors);
    draw_pixel_mark(pen, zoom(center), em);
    return framed(picture, text_height);
}

Picture sum_table(const std::vector<SumLine>& lines, int width, int em) {
    const int pitch = em * 5 / 4;
    Picture table({width, pitch * static_cast<int>(lines.size())}, kWhite);
    Pen pen(table, {{0, 0}, table.size});
    int names = 0;
    for (const SumLine& line : lines)
        names = std::max(names, text_width(line.name, em) + (line.mark ? em * 3 / 4 : 0));

    const int margin = em / 4;
    for (int i = 0; i < std::ssize(lines); ++i) {
        const SumLine& line = lines[i];
        if (line.role == SumLine::Role::Result)
            fill(table, {{0, i * pitch}, {width, pitch}}, {236, 239, 244, 255});
        if (i == 0 || lines[i - 1].role != line.role)
            fill(table, {{0, i * pitch}, {width, std::max(em / 20, 1)}}, kRuleColor);

        const int top = i * pitch + (pitch - em) / 2;
        if (line.mark)
            draw_sample_mark(pen, glm::ivec2(2 * margin, top + em / 2), 0.21F * static_cast<float>(em),
                             *line.mark, kPrintColors);
        const Color color = line.role == SumLine::Role::Truth ? kPrintColors.truth : kInk;
        draw_text(table, {margin + (line.mark ? em * 3 / 4 : 0), top}, line.name, em, color);
        draw_text(table, {margin + names + em * 3 / 4, top}, line.working, em, kNoteColor);
        draw_text(table, {width - margin - text_width(line.value_text(), em), top}, line.value_text(), em,
                  color);
    }
    return table;
}

}  // namespace

Picture draw_page(const ExplainPage& page, PrintWidth print_width) {
    constexpr double kPixelsInMillimetre = 15.0;  // 381 an inch
    const int whole =
        static_cast<int>(std::clamp(kPixelsInMillimetre * print_width.millimetres, 1260.0, 3600.0));
    const int em = std::clamp(label_height(whole, print_width), whole / kWidestPage, whole / (kSumWidth + 1));
    const int margin = em / 2;
    const int width = whole - 2 * margin;
    const bool has_columns = width >= kTwoColumnsFrom * em;
    const int right = has_columns ? kSumWidth * em : width;
    const int left = has_columns ? width - right - em : width;

    const glm::ivec2 pixel = page.inspection.pixel;
    const Picture heading = stacked(
        {paragraph(fmt::format("How pixel {},{} got its AO", pixel.x, pixel.y), width, em * 4 / 3, kInk),
         paragraph(page.summary, width, em, kNoteColor)},
        em / 8);
    const Picture sum = titled("From the samples to the pixel", sum_table(page.sum, right, em), em);
    const int close_up_height = has_columns ? std::max(22 * em - sum.size.y, 9 * em) : 10 * em;
    const Picture close_up = titled("On the screen, with the line of the cut",
                                    samples_on_screen(page, {right, close_up_height}, em), em);
    const int diagram_height = has_columns ? close_up_height + em * 2 / 3 + sum.size.y : left;
    const Picture diagram =
        titled(page.section.halves.empty() ? "Cross-section from L to R, through the eye and the pixel"
                                           : "One slice, from L to R, through the eye and the pixel",
               draw_diagram(page.section, {left, diagram_height}, {.text_height = em}), em);

    Picture body = has_columns ? Picture({width, diagram.size.y}, kWhite)
                               : stacked({close_up, diagram, sum}, em * 2 / 3);
    if (has_columns) {
        put(body, {0, 0}, diagram);
        put(body, {width - right, 0}, stacked({close_up, sum}, em * 2 / 3));
    }
    const Picture contents = stacked({heading, pass_tiles(page, width, em), body}, em * 2 / 3);
    Picture picture(contents.size + 2 * margin, kWhite);
    put(picture, glm::ivec2(margin), contents);
    return picture;
}

}  // namespace ssao
