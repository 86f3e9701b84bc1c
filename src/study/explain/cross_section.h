#pragma once

#include <optional>
#include <vector>

#include "study/explain/pen.h"
#include "study/frame/inspection.h"
#include "study/frame/setup.h"

// A cut through one pixel. Its plane holds the eye, so each line of sight lies in it, and the depth buffer
// meets it in a curve. In the plane, the pixel is at the origin, y points to the eye, and lengths are in
// radii. Angles are in radians from y toward x.
namespace ssao {

struct CutPlane {
    glm::vec3 origin{0.0F};  // these three are in world space
    glm::vec3 across{0.0F};
    glm::vec3 to_eye{0.0F};
    float radius = 1.0F;
    float degrees = 0.0F;  // of `across` on the screen, anticlockwise from the right: -90 to 90

    /// z is the distance from the plane.
    glm::vec3 from_world(glm::vec3 point) const;
    glm::vec3 to_world(glm::vec2 point) const {
        return origin + radius * (point.x * across + point.y * to_eye);
    }
};

struct AngleRange {
    float from = 0.0F;
    float to = 0.0F;  // never less
};

/// Moved straight onto the plane.
struct CutSample {
    glm::vec2 at{0.0F};
    SampleState state = SampleState::Open;
    std::optional<glm::vec2> tested;  // none for a sample that is itself on a surface
    float thickness = 0.0F;
    bool is_in_plane = false;  // near it, and read from the same surface as the profile shows there
};

/// Points in space that a method tested for one term of its sum, as the default kernel does along each ray.
struct KernelRay {
    glm::vec3 end{0.0F};   // its last point, in world space
    float blocked = 0.0F;  // the term
    SampleState state() const { return blocked > 0.0F ? SampleState::Occluded : SampleState::Open; }
};

/// What a horizon method made of one half of the plane.
struct CutHalf {
    float sign = 1.0F;                // of x
    std::vector<float> sector_edges;  // none if it keeps a horizon
    float horizon = 0.0F;
    std::vector<AngleRange> blocked;
    std::optional<float> term;
};

struct CrossSection {
    CutPlane plane;
    glm::vec2 eye{0.0F};
    glm::vec2 normal{0.0F};    // shorter than 1 where it leans out of the plane
    float pixel_width = 0.0F;  // at the origin

    /// The depth buffer from left to right, each pixel a flat step. The background parts it into runs.
    std::vector<std::vector<Segment>> profile;
    std::vector<glm::vec2> screen_edges;  // the directions from the eye at which it ends, if near

    std::vector<Segment> geometry;          // where the scene's triangles cross the plane
    std::vector<AngleRange> truly_blocked;  // by those, within the reference's radius

    std::vector<CutSample> samples;  // for a horizon method, only those of this slice
    std::vector<CutHalf> halves;
    std::vector<KernelRay> rays;  // none unless every term has several points
    bool fills_sphere = false;    // the kernel has points under the surface

    float normal_angle() const;
    /// Whether two neighbouring steps of the profile are on one surface, and not across a silhouette.
    bool joins(Segment step, Segment next) const;
};

/// How far a cross-section reaches from the pixel along each axis, in radii.
constexpr float kSectionReach = 3.0F;

/// With no angle, the plane is the one that shows most of what occludes the pixel. A horizon method is always
/// cut along one of its slices.
CrossSection cut_through(const Inspection& inspection, const Setup& setup, std::optional<float> degrees = {});

}  // namespace ssao
