/* The parts that stand before and after the chapters. Each writes into the writer's part. */
#ifndef CHAPTERS_BOOK_MATTER_H
#define CHAPTERS_BOOK_MATTER_H

#include "chapters/book/findings.h"
#include "chapters/book/plan.h"

/* Key figures and plain sentences. `sentences` come from the chapters on the whole volume. */
void write_summary(Writer *writer, Texts sentences, ExtraTables extra, bool has_warnings);

void write_notes(Writer *writer, Remarks remarks);
void write_glossary(Writer *writer);
void write_colophon(Writer *writer, const Plan *plan);

#endif
