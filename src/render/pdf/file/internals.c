/* Builds PDF objects with libharu's object layer. */
#include "render/pdf/file/internals.h"

#include "base/file.h"
#include "render/pdf/file/subset.h"
#include "render/type/system_file.h"
#include "render/type/xml_text.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <zlib.h>

static HPDF_Dict add_dictionary(HPDF_Doc pdf, HPDF_Dict parent, const char *key)
{
    HPDF_Dict dictionary = allocated(HPDF_Dict_New(pdf->mmgr));
    HPDF_Dict_Add(parent, key, dictionary);
    return dictionary;
}

static HPDF_Array add_array(HPDF_Doc pdf, HPDF_Dict parent, const char *key)
{
    HPDF_Array array = allocated(HPDF_Array_New(pdf->mmgr));
    HPDF_Dict_Add(parent, key, array);
    return array;
}

static void add_string(HPDF_Doc pdf, HPDF_Dict parent, const char *key, const char *ascii)
{
    HPDF_Dict_Add(parent, key, HPDF_String_New(pdf->mmgr, ascii, NULL));
}

static HPDF_Dict new_object(HPDF_Doc pdf, const char *type, const char *subtype)
{
    HPDF_Dict object = allocated(HPDF_Dict_New(pdf->mmgr));
    HPDF_Xref_Add(pdf->xref, object);
    if (type != NULL)
        HPDF_Dict_AddName(object, "Type", type);
    if (subtype != NULL)
        HPDF_Dict_AddName(object, "Subtype", subtype);
    return object;
}

static HPDF_Dict add_stream(HPDF_Doc pdf, HPDF_Dict parent, const char *key, const Buffer *bytes,
                            bool compressed)
{
    HPDF_Dict stream = allocated(HPDF_DictStream_New(pdf->mmgr, pdf->xref));
    stream->filter = compressed ? HPDF_STREAM_FILTER_FLATE_DECODE : HPDF_STREAM_FILTER_NONE;
    HPDF_Stream_Write(stream->stream, (const HPDF_BYTE *)bytes->text, (HPDF_UINT)bytes->length);
    HPDF_Dict_Add(parent, key, stream);
    return stream;
}

HPDF_Dict haru_resources(HPDF_Doc pdf)
{
    HPDF_Dict resources = new_object(pdf, NULL, NULL);
    add_dictionary(pdf, resources, "Font");
    return resources;
}

void haru_add_image(HPDF_Doc pdf, HPDF_Dict resources, const char *name, HPDF_Image image)
{
    HPDF_Dict_Add(add_dictionary(pdf, resources, "XObject"), name, image);
}

/* One or two units of UTF-16. */
static size_t utf16_of(uint32_t code, uint32_t units[2])
{
    units[0] = code <= 0xFFFF ? code : 0xD800 + ((code - 0x10000) >> 10);
    units[1] = 0xDC00 + (code & 0x3FF);
    return code <= 0xFFFF ? 1 : 2;
}

/* Spaces of every width are copied as plain ones, so that a search finds "100 000". */
static Buffer unicode_map(Arena *arena, const Font *font)
{
    enum { MOST_IN_BLOCK = 100 };
    Buffer map = {.arena = arena};
    buffer_add(&map, "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                     "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                     "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                     "1 begincodespacerange <0000> <FFFF> endcodespacerange\n");
    for (size_t i = 0, count = font->characters.count; i < count; i++) {
        if (i % MOST_IN_BLOCK == 0)
            buffer_printf(&map, "%zu beginbfchar\n", count - i < MOST_IN_BLOCK ? count - i : MOST_IN_BLOCK);
        const uint32_t code = font->characters.items[i]->code;
        uint32_t units[2];
        const size_t length = utf16_of(
            code == 0xA0 || code == 0x202F || (code >= 0x2000 && code <= 0x200A) ? ' ' : code, units);
        buffer_printf(&map, "<%04zX> <", i + 1);
        for (size_t k = 0; k < length; k++)
            buffer_printf(&map, "%04X", units[k]);
        buffer_add(&map, (i + 1) % MOST_IN_BLOCK == 0 || i + 1 == count ? ">\nendbfchar\n" : ">\n");
    }
    buffer_add(&map, "endcmap CMapName currentdict /CMap defineresource pop end end\n");
    return map;
}

static HPDF_Dict font_descriptor(HPDF_Doc pdf, const Font *font, const char *name, const Buffer *file)
{
    enum { SYMBOLIC = 4, STEM_WIDTH = 80 };
    const FT_FaceRec *face = font->face;
    const double unit = 1000.0 / face->units_per_EM;
    HPDF_Dict descriptor = new_object(pdf, "FontDescriptor", NULL);
    HPDF_Dict_AddName(descriptor, "FontName", name);
    HPDF_Array box = add_array(pdf, descriptor, "FontBBox");
    const FT_Pos corners[] = {face->bbox.xMin, face->bbox.yMin, face->bbox.xMax, face->bbox.yMax};
    for (size_t i = 0; i < COUNT_OF(corners); i++)
        HPDF_Array_AddNumber(box, (HPDF_INT32)lround(unit * (double)corners[i]));
    const struct {
        const char *key;
        double value;
    } numbers[] = {{"Flags", SYMBOLIC},
                   {"ItalicAngle", -atan(font->slant) * 180 / M_PI},
                   {"Ascent", 1000 * FONT_ASCENT},
                   {"Descent", -1000 * FONT_DESCENT},
                   {"CapHeight", 1000 * FONT_ASCENT},
                   {"StemV", STEM_WIDTH}};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        HPDF_Dict_AddNumber(descriptor, numbers[i].key, (HPDF_INT32)lround(numbers[i].value));
    HPDF_Dict_AddNumber(add_stream(pdf, descriptor, "FontFile2", file, true), "Length1",
                        (HPDF_INT32)file->length);
    return descriptor;
}

void haru_add_font(Arena *arena, HPDF_Doc pdf, HPDF_Dict resources, const Font *font)
{
    enum { TAG_LETTERS = 6 };
    const Buffer file = font_subset(arena, font), map = unicode_map(arena, font);
    const char *own_name = FT_Get_Postscript_Name(font->face);
    char *name = arena_printf(arena, "AAAAAA+%.60s", own_name != NULL ? own_name : "Font");
    uLong digest = crc32(0, (const Bytef *)file.text, (uInt)file.length);
    for (size_t i = 0; i < TAG_LETTERS; i++, digest /= 26)
        name[i] = (char)('A' + digest % 26);

    HPDF_Dict glyphs = new_object(pdf, "Font", "CIDFontType2"),
              system = add_dictionary(pdf, glyphs, "CIDSystemInfo");
    HPDF_Dict_AddName(glyphs, "BaseFont", name);
    HPDF_Dict_AddName(glyphs, "CIDToGIDMap", "Identity");
    HPDF_Dict_Add(glyphs, "FontDescriptor", font_descriptor(pdf, font, name, &file));
    add_string(pdf, system, "Registry", "Adobe");
    add_string(pdf, system, "Ordering", "Identity");
    HPDF_Dict_AddNumber(system, "Supplement", 0);
    HPDF_Array ranges = add_array(pdf, glyphs, "W"), widths = NULL;
    for (size_t i = 0; i < font->characters.count; i++) {
        if (i % 1000 == 0) {
            widths = allocated(HPDF_Array_New(pdf->mmgr));
            HPDF_Array_AddNumber(ranges, (HPDF_INT32)i + 1);
            HPDF_Array_Add(ranges, widths);
        }
        HPDF_Array_AddNumber(widths, (HPDF_INT32)lround(1000 * font->characters.items[i]->advance));
    }

    HPDF_Dict whole = new_object(pdf, "Font", "Type0");
    HPDF_Dict_AddName(whole, "BaseFont", name);
    HPDF_Dict_AddName(whole, "Encoding", "Identity-H");
    HPDF_Array_Add(add_array(pdf, whole, "DescendantFonts"), glyphs);
    add_stream(pdf, whole, "ToUnicode", &map, true);
    HPDF_Dict_Add(HPDF_Dict_GetItem(resources, "Font", HPDF_OCLASS_DICT),
                  arena_printf(arena, "F%zu", font->number), whole);
}

struct Deflater {
    z_stream stream;
};

Deflater *deflater_new(Arena *arena)
{
    Deflater *deflater = NEW(arena, Deflater, 1);
    return allocated(deflateInit(&deflater->stream, 2) == Z_OK ? deflater : NULL);
}

void deflater_free(Deflater *deflater)
{
    deflateEnd(&deflater->stream);
}

/* libharu removes the key of a filter that it does not apply itself. */
static HPDF_STATUS name_filter(HPDF_Dict dictionary, HPDF_Stream out)
{
    (void)dictionary;
    return HPDF_Stream_WriteStr(out, "/Filter /FlateDecode\n");
}

void haru_fill_page(HPDF_Page page, HPDF_Dict resources, Deflater *deflater, const Buffer *operators)
{
    HPDF_Dict contents = ((HPDF_PageAttr)page->attr)->contents;
    contents->filter = HPDF_STREAM_FILTER_NONE;
    contents->write_fn = name_filter;
    HPDF_Dict_Add(page, "Resources", resources);
    z_stream *stream = &deflater->stream;
    deflateReset(stream);
    stream->next_in = (Bytef *)operators->text;
    stream->avail_in = (uInt)operators->length;
    for (int status = Z_OK; status == Z_OK;) {
        HPDF_BYTE packed[16384];
        stream->next_out = packed;
        stream->avail_out = sizeof packed;
        status = deflate(stream, Z_FINISH);
        HPDF_Stream_Write(contents->stream, packed, (HPDF_UINT)sizeof packed - stream->avail_out);
    }
}

void haru_add_link(HPDF_Page page, HPDF_Rect box, HPDF_Destination target)
{
    enum { PRINTED = 4 };
    HPDF_Annotation link = allocated(HPDF_Page_CreateLinkAnnot(page, box, target));
    HPDF_LinkAnnot_SetBorderStyle(link, 0, 0, 0);
    HPDF_Dict_AddNumber(link, "F", PRINTED);
}

static void add_utf16(Arena *arena, HPDF_Doc pdf, HPDF_Dict parent, const char *key, const char *text)
{
    enum { MOST_BYTES = 30000 };
    Buffer wide = {.arena = arena};
    buffer_add(&wide, "\xFE\xFF");
    while (*text != '\0' && wide.length < MOST_BYTES) {
        uint32_t units[2];
        for (size_t i = 0, count = utf16_of(utf8_next(&text), units); i < count; i++)
            buffer_add_n(&wide, (char[]){(char)(units[i] >> 8), (char)(units[i] & 0xFF)}, 2);
    }
    HPDF_Dict_Add(parent, key, HPDF_Binary_New(pdf->mmgr, (HPDF_BYTE *)wide.text, (HPDF_UINT)wide.length));
}

HPDF_Outline haru_add_bookmark(Arena *arena, HPDF_Doc pdf, HPDF_Outline parent, const char *title)
{
    HPDF_Outline bookmark = allocated(HPDF_CreateOutline(pdf, parent, "", NULL));
    add_utf16(arena, pdf, bookmark, "Title", title);
    return bookmark;
}

static void add_property(Buffer *packet, const char *name, const char *list, const char *text)
{
    if (text != NULL)
        buffer_printf(packet, "<dc:%s><rdf:%s><rdf:li%s>%s</rdf:li></rdf:%s></dc:%s>\n", name, list,
                      text_equal(list, "Alt") ? " xml:lang=\"x-default\"" : "", xml_text(packet->arena, text),
                      list, name);
}

static Buffer xmp_packet(Arena *arena, Metadata metadata)
{
    Buffer packet = {.arena = arena};
    buffer_add(
        &packet,
        "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
        "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\n"
        "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
        "<rdf:Description rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"\n"
        " xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\" xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\">\n"
        "<pdfaid:part>2</pdfaid:part><pdfaid:conformance>U</pdfaid:conformance>\n");
    add_property(&packet, "title", "Alt", metadata.title);
    add_property(&packet, "description", "Alt", metadata.subject);
    add_property(&packet, "creator", "Seq", metadata.author);
    add_property(&packet, "language", "Bag", metadata.language);
    buffer_printf(&packet,
                  "<pdf:Producer>%s</pdf:Producer>\n</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket "
                  "end=\"w\"?>",
                  xml_text(arena, metadata.producer));
    return packet;
}

static bool add_output_intent(Arena *arena, HPDF_Doc pdf, Error *error)
{
    const char *path = system_file(arena, "color", "sRGB.icc");
    if (path == NULL)
        return FAIL(error, (Place){0},
                    "the colour profile sRGB.icc is missing; install the package icc-profiles-free");
    Buffer profile = {.arena = arena};
    profile.text = file_read(arena, (Path){.path = path, .written = path}, 1 << 20, &profile.length, error);
    if (profile.text == NULL)
        return false;
    HPDF_Dict intent = new_object(pdf, "OutputIntent", NULL);
    HPDF_Dict_AddName(intent, "S", "GTS_PDFA1");
    add_string(pdf, intent, "OutputConditionIdentifier", "sRGB");
    HPDF_Dict_AddNumber(add_stream(pdf, intent, "DestOutputProfile", &profile, true), "N", 3);
    HPDF_Array_Add(add_array(pdf, pdf->catalog, "OutputIntents"), intent);
    return true;
}

bool haru_make_archival(Arena *arena, HPDF_Doc pdf, Metadata metadata, Error *error)
{
    const Buffer packet = xmp_packet(arena, metadata);
    HPDF_Dict stream = add_stream(pdf, pdf->catalog, "Metadata", &packet, false);
    HPDF_Dict_AddName(stream, "Type", "Metadata");
    HPDF_Dict_AddName(stream, "Subtype", "XML");
    pdf->pdf_version = HPDF_VER_17;
    HPDF_SetInfoAttr(pdf, HPDF_INFO_PRODUCER, metadata.producer);
    add_utf16(arena, pdf, pdf->info, "Title", metadata.title);
    add_string(pdf, pdf->catalog, "Lang", metadata.language);
    HPDF_Dict_AddBoolean(add_dictionary(pdf, pdf->catalog, "ViewerPreferences"), "DisplayDocTitle",
                         HPDF_TRUE);
    char *id = arena_printf(arena, "%08X%08lX", metadata.fingerprint,
                            crc32(0, (const Bytef *)packet.text, (uInt)packet.length));
    HPDF_Array ids = add_array(pdf, pdf->trailer, "ID");
    for (int i = 0; i < 2; i++)
        HPDF_Array_Add(ids, HPDF_Binary_New(pdf->mmgr, (HPDF_BYTE *)id, (HPDF_UINT)strlen(id)));
    return add_output_intent(arena, pdf, error);
}

static HPDF_STATUS write_to_file(HPDF_Stream stream, const HPDF_BYTE *bytes, HPDF_UINT size)
{
    fwrite(bytes, 1, size, stream->attr);
    return HPDF_OK;
}

/* libharu's own writer does not notice a failure when it closes the file. */
bool haru_save(HPDF_Doc pdf, const char *path)
{
    FILE *file = fopen(path, "wbx");
    if (file == NULL)
        return false;
    pdf->stream = allocated(HPDF_CallbackWriter_New(pdf->mmgr, write_to_file, file));
    const bool made = HPDF_SaveToStream(pdf) == HPDF_OK;
    const bool written = fflush(file) == 0 && !ferror(file);
    const int reason = written ? ENOMEM : errno;
    const bool closed = fclose(file) == 0;
    errno = made && written ? errno : reason;
    return made && written && closed;
}
