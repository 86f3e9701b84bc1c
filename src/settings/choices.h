#pragma once

// The choices that the passes themselves tell apart. options.cpp names their values in this order.
namespace ssao {

enum class Surface { Textured, Clay, Bare };
enum class KernelShape { Rays, Spiral, Clustered };
enum class LayerMethod { OneDraw, Peeling };
enum class Shading { BlinnPhong, Phong, AoOnly };
enum class ToneCurve { Soft, Clip };
enum class View {
    Final,
    Ao,
    AoRaw,
    Positions,
    Normals,
    Depth,
    Albedo,
    Reference,
    Error,
    BentNormals,
    ShaderOutput
};

}  // namespace ssao
