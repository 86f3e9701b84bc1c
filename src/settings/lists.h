#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "settings/settings.h"

// The options that are lists of records, to and from JSON text.
namespace ssao {

std::string write_shots(const std::vector<PaintShot>& shots);
std::vector<PaintShot> read_shots(std::string_view json);

std::string write_bookmarks(const std::vector<Bookmark>& bookmarks);
std::vector<Bookmark> read_bookmarks(std::string_view json);

}  // namespace ssao
