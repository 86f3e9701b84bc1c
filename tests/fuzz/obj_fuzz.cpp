#include "import/readers.h"
#include "model_fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return ssao::fuzz_reader(data, size, ssao::read_obj);
}
