#pragma once

#include "study/explain/cross_section.h"

// The one drawing of a cross-section, for the window and for print.
namespace ssao {

/// Blue, orange and green differ enough in lightness for any common colour blindness.
struct DiagramColors {
    Color paper;
    Color ink;
    Color dim;
    Color hidden;  // behind the depth buffer
    Color depth;
    Color open;
    Color occluded;
    Color truth;
};

constexpr DiagramColors kPrintColors{{255, 255, 255, 255}, {24, 26, 30, 255},   {104, 110, 122, 255},
                                     {226, 238, 232, 255}, {70, 196, 150, 255}, {16, 104, 200, 255},
                                     {232, 110, 0, 255},   {150, 50, 140, 255}};
constexpr DiagramColors kScreenColors{{14, 15, 19, 255},   {236, 238, 242, 255}, {150, 156, 168, 255},
                                      {28, 48, 44, 255},   {20, 150, 110, 255},  {86, 190, 255, 255},
                                      {255, 140, 30, 255}, {226, 130, 216, 255}};

constexpr Color kPixelMarkColor{225, 20, 60, 255};

/// Each adds to the one before, so that the tour can introduce one idea at a time.
enum class DiagramDetail {
    Kernel,      // where the samples are
    Tests,       // what each of them found
    Everything,  // with the real geometry, the true answer, and faint marks for samples beside the cut
};

struct DiagramStyle {
    DiagramColors colors = kPrintColors;
    int text_height = 16;  // in pixels; lines and marks follow it
    DiagramDetail detail = DiagramDetail::Everything;
};

/// The diagram with its key under it.
Picture draw_diagram(const CrossSection& section, glm::ivec2 size, const DiagramStyle& style);

/// A ring round the inspected pixel, which shows on any ground.
void draw_pixel_mark(Pen& pen, glm::vec2 at, float text_height);

/// A disc, or a ring for a sample that is out of range.
void draw_sample_mark(Pen& pen, glm::vec2 at, float radius, SampleState state, const DiagramColors& colors);

}  // namespace ssao
