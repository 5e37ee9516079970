/* Completes the file that libxlsxwriter has written. */
#ifndef RENDER_XLSX_PACKAGE_H
#define RENDER_XLSX_PACKAGE_H

#include "render/xlsx/workbook.h"

/* Checks that every part of the frame at `path` is whole, and sets the cells and shared strings into it.
 * Returns NULL, or the reason why it failed. */
const char *package_complete(Workbook *book, const char *path);

#endif
