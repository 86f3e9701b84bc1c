#pragma once

// The two calls that differ between Embree 3 and 4.
#if SSAO_LAB_EMBREE >= 4
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

namespace ssao::embree {

#if SSAO_LAB_EMBREE >= 4
inline void occluded(RTCScene scene, RTCRay& ray) { rtcOccluded1(scene, &ray); }
inline void intersect(RTCScene scene, RTCRayHit& ray) { rtcIntersect1(scene, &ray); }
#else
inline void occluded(RTCScene scene, RTCRay& ray) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcOccluded1(scene, &context, &ray);
}
inline void intersect(RTCScene scene, RTCRayHit& ray) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcIntersect1(scene, &context, &ray);
}
#endif

}  // namespace ssao::embree
