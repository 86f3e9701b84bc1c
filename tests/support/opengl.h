#pragma once

#include <gtest/gtest.h>

#include "gl/context.h"
#include "gl/device.h"

namespace ssao::test {

/// Has a context, and fails a test that leaves an OpenGL error behind.
class OpenGlTest : public testing::Test {
protected:
    OpenGlTest() { static const gl::Context context = gl::Context::windowless(); }
    void TearDown() override { EXPECT_NO_THROW(gl::check_errors("testing")); }
};

}  // namespace ssao::test
