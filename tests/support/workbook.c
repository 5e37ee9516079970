/* Parses a workbook's sheets, shared strings and number formats. */
#include "support/workbook.h"

#include <expat.h>
#include <zip.h>

typedef struct {
    Book book;
    Texts strings, formats; /* by the numbers that cells give */
    Texts code_ids, codes;
    bool in_cell_formats;
    BookSheet *sheet;
    BookCell cell;
    const char *cell_type;
    Buffer text;
    bool in_text;
} Reader;

static const char *member_text(zip_t *zip, const char *name)
{
    zip_stat_t status;
    if (zip_stat(zip, name, 0, &status) != 0)
        return NULL;
    char *text = NEW(test_arena(), char, status.size + 1);
    zip_file_t *file = zip_fopen(zip, name, 0);
    assert_non_null(file);
    assert_int_equal(zip_fread(file, text, status.size + 1), status.size);
    assert_int_equal(zip_fclose(file), 0); /* which checks the CRC */
    return text;
}

const char *book_part(const Book *book, const char *name)
{
    zip_t *zip = zip_open(book->path, ZIP_RDONLY, NULL);
    assert_non_null(zip);
    const char *text = member_text(zip, name);
    zip_discard(zip);
    return text;
}

static const char *attribute(const char **attributes, const char *name)
{
    for (; *attributes != NULL; attributes += 2)
        if (text_equal(attributes[0], name))
            return arena_text(test_arena(), attributes[1]);
    return "";
}

static void start_cell(Reader *reader, const char **attributes)
{
    const char *name = attribute(attributes, "r"), *at = name;
    size_t column = 0;
    for (; *at >= 'A'; at++)
        column = 26 * column + (size_t)(*at - 'A' + 1);
    const size_t format = strtoul(attribute(attributes, "s"), NULL, 10);
    assert_true(format < reader->formats.count);
    reader->cell = (BookCell){.row = strtoul(at, NULL, 10) - 1,
                              .column = column - 1,
                              .name = name,
                              .format = reader->formats.items[format],
                              .number = NAN};
    reader->cell_type = attribute(attributes, "t");
}

static void start_element(void *data, const char *name, const char **attributes)
{
    Reader *reader = data;
    Arena *arena = test_arena();
    reader->in_text = text_equal(name, "t") || text_equal(name, "v") || text_equal(name, "f");
    if (text_equal(name, "c")) {
        start_cell(reader, attributes);
    } else if (text_equal(name, "si") || text_equal(name, "v") || text_equal(name, "f")) {
        reader->text = (Buffer){.arena = arena};
    } else if (text_equal(name, "sheet")) {
        APPEND(arena, reader->book.sheets, (BookSheet){.name = attribute(attributes, "name")});
    } else if (text_equal(name, "numFmt")) {
        APPEND(arena, reader->code_ids, attribute(attributes, "numFmtId"));
        APPEND(arena, reader->codes, attribute(attributes, "formatCode"));
    } else if (text_equal(name, "cellXfs")) {
        reader->in_cell_formats = true;
    } else if (text_equal(name, "xf") && reader->in_cell_formats) {
        const size_t code = texts_find(reader->code_ids, attribute(attributes, "numFmtId"));
        APPEND(arena, reader->formats, code < reader->codes.count ? reader->codes.items[code] : "");
    }
}

static void take_value(Reader *reader, const char *value)
{
    BookCell *cell = &reader->cell;
    cell->is_error = text_equal(reader->cell_type, "e");
    if (text_equal(reader->cell_type, "s")) {
        const size_t string = strtoul(value, NULL, 10);
        assert_true(string < reader->strings.count);
        cell->text = reader->strings.items[string];
    } else if (cell->is_error || text_equal(reader->cell_type, "str")) {
        cell->text = value;
    } else {
        assert_true(text_to_number(value, &cell->number));
    }
    APPEND(test_arena(), reader->sheet->cells, *cell);
}

static void end_element(void *data, const char *name)
{
    Reader *reader = data;
    reader->in_text = false;
    if (text_equal(name, "si"))
        APPEND(test_arena(), reader->strings, buffer_text(&reader->text));
    else if (text_equal(name, "f"))
        reader->cell.formula = buffer_text(&reader->text);
    else if (text_equal(name, "v"))
        take_value(reader, buffer_text(&reader->text));
}

static void take_text(void *data, const char *text, int length)
{
    Reader *reader = data;
    for (const char *end = text + length; reader->in_text && text < end;) {
        const char *start = text;
        const uint32_t code = (unsigned char)*text < 0x80 ? (uint32_t)*text++ : utf8_next(&text);
        buffer_add_n(&reader->text, code == 0xA0 ? " " : start, code == 0xA0 ? 1 : (size_t)(text - start));
    }
}

static const char *parse_member(Reader *reader, zip_t *zip, const char *name)
{
    const char *xml = member_text(zip, name);
    assert_non_null(xml);
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, reader);
    XML_SetElementHandler(parser, start_element, end_element);
    XML_SetCharacterDataHandler(parser, take_text);
    if (XML_Parse(parser, xml, (int)strlen(xml), true) != XML_STATUS_OK)
        fail_msg("%s: %s", name, XML_ErrorString(XML_GetErrorCode(parser)));
    XML_ParserFree(parser);
    return xml;
}

Book book_load(const char *path)
{
    zip_t *zip = zip_open(path, ZIP_RDONLY | ZIP_CHECKCONS, NULL);
    if (zip == NULL)
        fail_msg("%s is no workbook", path);
    Reader reader = {.book = {.path = path}};
    parse_member(&reader, zip, "xl/workbook.xml");
    parse_member(&reader, zip, "xl/styles.xml");
    parse_member(&reader, zip, "xl/sharedStrings.xml");
    for (size_t i = 0; i < reader.book.sheets.count; i++) {
        reader.sheet = &reader.book.sheets.items[i];
        reader.sheet->xml = parse_member(&reader, zip, TEXT("xl/worksheets/sheet%zu.xml", i + 1));
    }
    zip_discard(zip);
    return reader.book;
}

Book book_of_report(const char *folder)
{
    return book_load(TEXT("%s/%s.xlsx", folder, path_name(folder)));
}

const BookSheet *book_sheet(const Book *book, const char *text)
{
    const BookSheet *found = NULL;
    for (const BookSheet *sheet = book->sheets.items; sheet < book->sheets.items + book->sheets.count;
         sheet++) {
        const char *title = sheet == book->sheets.items ? NULL : book_cell(sheet, 1, 0).text;
        if (text_equal(sheet->name, text))
            return sheet;
        if (found == NULL &&
            (strstr(sheet->name, text) != NULL || (title != NULL && strstr(title, text) != NULL)))
            found = sheet;
    }
    if (found == NULL)
        fail_msg("no sheet has '%s' in its name or title", text);
    return found;
}

static int by_position(const void *first, const void *second)
{
    const BookCell *a = first, *b = second;
    return a->row != b->row ? (a->row > b->row) - (a->row < b->row)
                            : (a->column > b->column) - (a->column < b->column);
}

BookCell book_cell(const BookSheet *sheet, size_t row, size_t column)
{
    const BookCell empty = {.row = row, .column = column, .name = "", .format = "", .number = NAN};
    const BookCell *cell = sheet->cells.count == 0 ? NULL
                                                   : bsearch(&empty, sheet->cells.items, sheet->cells.count,
                                                             sizeof empty, by_position);
    return cell != NULL ? *cell : empty;
}

const BookCell *book_find_text(const BookSheet *sheet, const char *text)
{
    for (size_t i = 0; i < sheet->cells.count; i++)
        if (sheet->cells.items[i].text != NULL && strstr(sheet->cells.items[i].text, text) != NULL)
            return &sheet->cells.items[i];
    return NULL;
}

const BookCell *book_find_number(const BookSheet *sheet, double number, double tolerance)
{
    for (size_t i = 0; i < sheet->cells.count; i++)
        if (fabs(sheet->cells.items[i].number - number) <= tolerance)
            return &sheet->cells.items[i];
    return NULL;
}
