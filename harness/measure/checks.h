/* The checks of primefft verify. Each calls one plan in another way, and compares the output with the reference. */
#ifndef HARNESS_CHECKS_H
#define HARNESS_CHECKS_H

#include "measure/registry.h"
#include "measure/workload.h"

typedef struct trial {
  const backend_entry *backend;
  const primefft_plan *plan;
  workload work;
  size_t inputs; /* that the checks have asked for */
  reference_errors errors;
  result_row state;
} trial;

typedef struct check {
  const char *name;
  void (*call)(trial *self);          /* once, on the workload's current input */
  bool (*applies)(const trial *self); /* NULL for always */
  bool with_gaps;                     /* it is repeated on a layout that has gaps */
} check;

/* Until one without a name. */
extern const check checks[];

/* Runs a check on enough inputs for a verdict. A fault rejects self->state. */
void check_run(const check *kind, reference *ref, trial *self);

#endif
