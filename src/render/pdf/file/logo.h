/* An office's logo, from a PNG or JPEG file. */
#ifndef RENDER_PDF_FILE_LOGO_H
#define RENDER_PDF_FILE_LOGO_H

#include "base/parameter.h"

#include <hpdf.h>

/* What is transparent in a PNG becomes white. NULL on failure. */
HPDF_Image logo_load(Arena *arena, HPDF_Doc pdf, Path path, Error *error);

#endif
