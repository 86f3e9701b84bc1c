#pragma once

#include <glm/vec3.hpp>

#include <span>
#include "import/texture/decoded_image.h"
#include "scene/scene.h"
#include "scene/texture.h"

/// Each of these makes one of Material's maps from a picture.
namespace ssao {

TexturePointer color_map_of(const DecodedImage& picture);
TexturePointer grey_map_of(const DecodedImage& picture);

/// A specular map that is bright where the green channel, times `factor`, says smooth.
TexturePointer gloss_map_of(const DecodedImage& roughness, float factor);

/// A specular map from a picture that has the specular colour, and glossiness in alpha.
TexturePointer specular_gloss_map_of(const DecodedImage& picture);

/// The blue channel. Null if nothing is metal.
TexturePointer metal_map_of(const DecodedImage& roughness);

/// A metal's base colour is what it mirrors, and drawn as diffuse it glares beside wood or leather.
TexturePointer with_dimmed_metal(const TextureImage& color, const TextureImage& metal, float metalness);

/// Specular-glossiness gives a metal a black diffuse colour. This puts its specular colour there, dimmed as
/// other metals are. Each map has its factor multiplied in, and `diffuse` may be null.
TexturePointer with_metal_from_specular(const TextureImage* diffuse, glm::vec3 diffuse_factor,
                                        const TextureImage& specular, glm::vec3 specular_factor);

/// The same for one linear colour, undimmed.
glm::vec3 metal_in(glm::vec3 diffuse, glm::vec3 specular);

/// Tells from the pixels whether `bump` holds heights or normals. Null if it is flat.
TexturePointer normal_map_of(const DecodedImage& bump);

/// For a picture that is said to hold normals. Only a grey one is taken for heights.
TexturePointer declared_normal_map_of(const DecodedImage& bump);

/// The alpha channel. Null if there is none.
TexturePointer opacity_map_of(const DecodedImage& picture);

/// How much light does not go through, if the red channel times `factor` does.
TexturePointer opacity_from_transmission(const DecodedImage& picture, float factor);

/// The masks are null if they would cut out nothing or everything.
TexturePointer alpha_mask_of(const DecodedImage& picture);

/// For a diffuse map whose alpha may as well be gloss, a tint of glass or left-over data.
TexturePointer guessed_alpha_mask_of(const DecodedImage& picture);

/// For a file that is meant as a mask: its alpha if that cuts, else its brightness.
TexturePointer mask_of(const DecodedImage& picture);

/// Games keep glow and detail masks in a diffuse map's alpha, and those look just like cut-outs. What
/// gives them away is that they would hide triangles that someone both modelled and painted.
/// The part's mask must have been made from its diffuse map.
bool is_false_cut_out(const Part& part, std::span<const Vertex> vertices);

}  // namespace ssao
