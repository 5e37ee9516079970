/* A small made-up study, for tests in which the counts do not matter. */
#ifndef SUPPORT_TOWN_H
#define SUPPORT_TOWN_H

#include "support/program.h"

/* Writes FOLDER/town.ini, population.csv and deaths.csv into the scratch folder, and returns the config's
 * path. The counts are by age class for both sexes, 2001 to 2004, in each of the `areas` (a comma list; ""
 * for no such column). `report` ends the section [report]. */
const char *town_study(const char *folder, const char *areas, const char *report);

/* The names and digests of all files under a folder. */
const char *folder_digest(const char *folder);

#endif
