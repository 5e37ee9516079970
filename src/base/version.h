/* The program's version, which the Makefile also reads for the package. */
#ifndef BASE_VERSION_H
#define BASE_VERSION_H

#define TAFELWERK_VERSION "1.0.0"

#endif
