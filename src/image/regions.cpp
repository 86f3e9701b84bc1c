#include "image/regions.h"

#include <glm/common.hpp>
#include <glm/vec3.hpp>

namespace ssao {
namespace {

/// Crow's summed-area table, with a row and a column of zeroes in front.
Image<double> summed(const GreyImage& weights) {
    Image<double> sums(weights.size + 1);
    for (int y = 0; y < weights.size.y; ++y) {
        double row = 0.0;
        for (int x = 0; x < weights.size.x; ++x) {
            row += weights.at(x, y);
            sums.at(x + 1, y + 1) = sums.at(x + 1, y) + row;
        }
    }
    return sums;
}

double sum_in(const Image<double>& sums, Rect area) {
    const glm::ivec2 low = area.corner;
    const glm::ivec2 high = low + area.size;
    return sums.at(high.x, high.y) - sums.at(low.x, high.y) - sums.at(high.x, low.y) + sums.at(low.x, low.y);
}

glm::dvec2 centre_of_weight(const GreyImage& weights, Rect area, double total) {
    glm::dvec2 sum(0.0);
    for (int y = area.corner.y; y < area.corner.y + area.size.y; ++y)
        for (int x = area.corner.x; x < area.corner.x + area.size.x; ++x)
            sum += (glm::dvec2(x, y) + 0.5) * static_cast<double>(weights.at(x, y));
    return sum / total;
}

}  // namespace

GreyImage spread_of(std::span<const Picture* const> pictures) {
    glm::ivec2 size = pictures.front()->size;
    for (const Picture* picture : pictures) size = glm::min(size, picture->size);
    GreyImage spread(size);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            glm::ivec3 least(255 * 255);
            glm::ivec3 most(0);
            for (const Picture* picture : pictures) {
                const Color pixel = picture->at(x, y);
                const glm::ivec3 ink = (255 - glm::ivec3(pixel)) * static_cast<int>(pixel.a);
                least = glm::min(least, ink);
                most = glm::max(most, ink);
            }
            const glm::ivec3 range = most - least;
            spread.at(x, y) = static_cast<float>(range.r + range.g + range.b) / (3.0F * 255.0F * 255.0F);
        }
    }
    return spread;
}

Rect heaviest_region(const GreyImage& weights, glm::ivec2 size) {
    size = glm::clamp(size, glm::ivec2(1), weights.size);
    const glm::ivec2 last = weights.size - size;
    const Image<double> sums = summed(weights);
    Rect best{last / 2, size};
    double most = 0.0;
    for (int y = 0; y <= last.y; ++y) {
        for (int x = 0; x <= last.x; ++x) {
            const double sum = sum_in(sums, {{x, y}, size});
            if (sum > most) best.corner = {x, y};
            most = std::max(most, sum);
        }
    }
    if (most == 0.0) return best;

    constexpr double kTie = 0.98;
    const glm::ivec2 corner = glm::round(centre_of_weight(weights, best, most) - 0.5 * glm::dvec2(size));
    const Rect centred{glm::clamp(corner, glm::ivec2(0), last), size};
    return sum_in(sums, centred) >= kTie * most ? centred : best;
}

GreyImage box_mean(const GreyImage& image, int reach) {
    const Image<double> sums = summed(image);
    GreyImage means(image.size);
    for (int y = 0; y < image.size.y; ++y) {
        for (int x = 0; x < image.size.x; ++x) {
            const glm::ivec2 low = glm::max(glm::ivec2(x, y) - reach, 0);
            const glm::ivec2 size = glm::min(glm::ivec2(x, y) + reach + 1, image.size) - low;
            means.at(x, y) = static_cast<float>(sum_in(sums, {low, size}) / (size.x * size.y));
        }
    }
    return means;
}

}  // namespace ssao
