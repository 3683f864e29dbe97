/* What a reader of the advice must know about the measurement: who was wrong, cut short or left out. */
#ifndef HARNESS_REMARKS_H
#define HARNESS_REMARKS_H

#include "advise/advice.h"

typedef struct remark_list {
  char **sentences;
  size_t count;
} remark_list;

remark_list remarks_on(const advice *answer);
void remarks_release(remark_list *list);

#endif
