#pragma once

/// The atrium's dimensions, in metres. The court is centred on the origin and runs along Z. Its width and
/// length are measured between the centres of the columns.
namespace ssao::builtin {

constexpr float kBay = 3.0F;
constexpr int kBaysAcross = 3;
constexpr int kBaysAlong = 5;
constexpr float kCourtWidth = kBaysAcross * kBay;
constexpr float kCourtLength = kBaysAlong * kBay;
constexpr float kAisleDepth = 2.6F;

/// Heights above the court's floor. An arch starts at its springing.
constexpr float kAisleLevel = 0.45F;
constexpr float kLowerSpringing = 3.45F;
constexpr float kLowerCornice = 5.1F;
constexpr float kGalleryLevel = 5.6F;
constexpr float kUpperSpringing = 7.6F;
constexpr float kUpperCornice = 8.5F;
constexpr float kVaultSpringing = 9.0F;

}  // namespace ssao::builtin
