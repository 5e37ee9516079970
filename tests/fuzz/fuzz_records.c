/* Individual death records. */
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_read(fuzz_file(size % 3 == 0 ? "" : "dob,dod,sex,area,cause\n", data, size), size);
    return 0;
}
