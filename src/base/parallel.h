#pragma once

#include <cstddef>
#include <functional>

namespace ssao {

/// Calls `body(i)` for every i below `count`, on all cores. `report` gets the share done, on the calling
/// thread only. The first exception from either stops the loop and is thrown again here.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body,
                  const std::function<void(double)>& report = {});

}  // namespace ssao
