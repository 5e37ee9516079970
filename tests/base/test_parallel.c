/* Tasks run once each, and none shares an arena with the caller. */
#include "base/parallel.h"
#include "support/testing.h"

static void note_arena(Arena *arena, size_t index, void *context)
{
    ((Arena **)context)[index] = arena;
}

static void no_task_gets_the_callers_arena(void **state)
{
    (void)state;
    for (size_t jobs = 1; jobs <= 3; jobs++) {
        Arena *given[100] = {NULL};
        parallel_for(test_arena(), (Workforce){.jobs = jobs}, "testing", COUNT_OF(given), note_arena, given);
        for (size_t i = 0; i < COUNT_OF(given); i++)
            assert_true(given[i] != NULL && given[i] != test_arena());
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_task_gets_the_callers_arena)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
