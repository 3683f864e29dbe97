/* Quantities for people to read, to three digits and in the unit that suits them. */
#ifndef HARNESS_UNITS_H
#define HARNESS_UNITS_H

/* Returned by value, so that `time_text(t).text` can be an argument of printf(). */
typedef struct quantity {
  char text[32];
} quantity;

/* "41.2 ns", "3.10 µs", "120 ms" or "1.50 s". Both give "unknown" for NaN. */
quantity time_text(double nanoseconds);

/* "512 B", "68.1 kB", "90.4 MB" or "1.20 GB". */
quantity bytes_text(double bytes);

#endif
