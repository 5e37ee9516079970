/* Configs, with all their keys. */
#include "fuzz/fuzz.h"

#include "batch/job.h"
#include "study/load.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    Config config;
    Study study;
    Error error;
    if (config_load(arena, fuzz_file("", data, size), (Texts){0}, &config, &error))
        study_configure(arena, &config, job_sections(arena), &study, &error);
    arena_free(arena);
    return 0;
}
