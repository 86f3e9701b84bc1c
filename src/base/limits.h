#pragma once

#include <cstddef>
#include <cstdint>

/// Input past one of these is refused before anything large is allocated. docs/formats.md lists them.
namespace ssao::limits {

constexpr std::uint64_t kModelBytes = 8ULL << 30;
constexpr std::uint64_t kTriangles = 50'000'000;
constexpr std::uint64_t kTextureBytes = 1ULL << 30;
constexpr int kTextureSide = 16384;
constexpr std::uint64_t kSettingsBytes = 16ULL << 20;
constexpr std::uint64_t kPictureBytes = 1ULL << 30;
constexpr std::uint64_t kShaderBytes = 1ULL << 20;
constexpr int kIncludeDepth = 16;
constexpr int kJsonDepth = 16;
constexpr int kImageSide = 16384;
constexpr std::uint64_t kImagePixels = 8192ULL * 8192;
constexpr std::uint64_t kFigurePixels = 16384ULL * 16384;
constexpr std::size_t kFigureTiles = 144;
constexpr std::size_t kVariants = 4096;  // rows of a benchmark
constexpr int kKernelSize = 256;
constexpr int kBlurSize = 64;
constexpr int kNoiseSize = 1024;
constexpr std::size_t kPaintShots = 4096;

}  // namespace ssao::limits
