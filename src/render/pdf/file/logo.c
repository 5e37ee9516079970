/* libpng reads every kind of PNG, which libharu's own loader does not. */
#include "render/pdf/file/logo.h"

#include "base/file.h"

#include <png.h>
#include <string.h>

enum { MOST_BYTES = 32 << 20, MOST_PIXELS = 25000000 };

static HPDF_Image load_png(Arena *arena, HPDF_Doc pdf, const char *bytes, size_t size)
{
    png_image png = {.version = PNG_IMAGE_VERSION};
    HPDF_Image image = NULL;
    if (png_image_begin_read_from_memory(&png, bytes, size) != 0 &&
        (size_t)png.width * png.height <= MOST_PIXELS) {
        png.format = PNG_FORMAT_RGB;
        HPDF_BYTE *pixels = NEW(arena, HPDF_BYTE, 3 * (size_t)png.width * png.height);
        if (png_image_finish_read(&png, &(png_color){0xFF, 0xFF, 0xFF}, pixels, 0, NULL) != 0)
            image = HPDF_LoadRawImageFromMem(pdf, pixels, png.width, png.height, HPDF_CS_DEVICE_RGB, 8);
    }
    png_image_free(&png);
    return image;
}

HPDF_Image logo_load(Arena *arena, HPDF_Doc pdf, Path path, Error *error)
{
    size_t size;
    const char *bytes = file_read(arena, path, MOST_BYTES, &size, error);
    if (bytes == NULL)
        return NULL;
    HPDF_Image image = size > 2 && memcmp(bytes, "\xFF\xD8", 2) == 0
                           ? HPDF_LoadJpegImageFromMem(pdf, (const HPDF_BYTE *)bytes, (HPDF_UINT)size)
                           : load_png(arena, pdf, bytes, size);
    if (image != NULL && HPDF_Image_GetWidth(image) > 0 && HPDF_Image_GetHeight(image) > 0 &&
        strcmp(HPDF_Image_GetColorSpace(image), "DeviceCMYK") != 0)
        return image;
    error_set(error, path.named_at,
              "the logo '%s' cannot be used; save it as a PNG or JPEG in RGB, of at most %d million pixels",
              path.path, MOST_PIXELS / 1000000);
    return NULL;
}
