/* Composes an error message, keeping it to one line of valid UTF-8 whatever input it quotes. */
#include "base/error.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

void error_set(Error *error, Place place, const char *format, ...)
{
    Error made;
    const char *file = place.file != NULL ? place.file : "tafelwerk";
    if (place.line > 0)
        snprintf(made.text, sizeof made.text, "%.900s:%ld: error: ", file, place.line);
    else
        snprintf(made.text, sizeof made.text, "%.900s: error: ", file);
    size_t used = strlen(made.text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text + used, sizeof made.text - used, format, arguments);
    va_end(arguments);
    text_make_printable(made.text);
    *error = made;
}
