#pragma once

#include "study/frame/setup.h"

namespace ssao {

/// The setup's settings, with a picture of about as many pixels that has the shape of the model. An automatic
/// camera frames the model anew; any other stays, and its lens closes in. A model that fills the view, as a
/// building does from inside, changes nothing.
Settings fitted_to_model(const Setup& setup);

}  // namespace ssao
