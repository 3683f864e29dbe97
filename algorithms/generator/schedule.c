/* The products set the pace, in the order in which they were built. What leads up to a product is computed as late
 * as possible, and what follows from one as early as possible; so is anything that frees a register. For a nest of
 * modules that was built depth first, this finishes each branch before it opens the next. */
#include "generator/schedule.h"

#include <stdbool.h>
#include <stdlib.h>

enum { MAX_OPERANDS = 2 };

typedef struct task {
  int operand[MAX_OPERANDS]; /* distinct nodes, or 0 */
  int fused;
  int uses; /* by tasks that are not done */
  bool needed, after_product, done;
} task;

typedef struct scheduler {
  const gen_program *program;
  task *task;
  gen_instruction *instruction;
  size_t count;
} scheduler;

static void find_needed(scheduler *s) {
  for (int k = s->program->last; k > 0; k--) {
    const gen_node *node = &s->program->node[k];
    task *t = &s->task[k];
    t->needed = node->operation == GEN_STORE || t->uses > 0;
    if (!t->needed) continue;
    t->operand[0] = abs(node->a), t->operand[1] = abs(node->b);
    for (int i = 0; i < MAX_OPERANDS; i++) s->task[t->operand[i]].uses++;
  }
}

/* A product is fused only into its one use, so fusion never adds to the count. */
static void fuse(scheduler *s) {
  for (int k = 1; k <= s->program->last; k++) {
    const gen_operation operation = s->program->node[k].operation;
    task *t = &s->task[k];
    if (!t->needed) continue;
    t->after_product = operation == GEN_SCALE;
    for (int i = 0; i < MAX_OPERANDS; i++) {
      const int operand = t->operand[i];
      t->after_product |= s->task[operand].after_product;
      if (operation != GEN_ADD || t->fused || s->program->node[operand].operation != GEN_SCALE) continue;
      if (s->task[operand].uses != 1) continue;
      t->fused = operand;
      t->operand[i] = s->task[operand].operand[0];
      s->task[operand].needed = false;
    }
    if (t->operand[0] == t->operand[1]) s->task[t->operand[1]].uses--, t->operand[1] = 0;
  }
}

/* Makes an instruction of `k`, after those of its operands. The first store brings on every load. */
static void run(scheduler *s, int k) {
  task *t = &s->task[k];
  if (t->done || !t->needed) return;
  if (s->program->node[k].operation == GEN_STORE)
    for (int load = 1; load <= s->program->last; load++)
      if (s->program->node[load].operation == GEN_LOAD) run(s, load);
  for (int i = 0; i < MAX_OPERANDS; i++) run(s, t->operand[i]);
  for (int i = 0; i < MAX_OPERANDS; i++) s->task[t->operand[i]].uses--;
  t->done = true;
  s->instruction[s->count++] = (gen_instruction){k, t->fused};
}

/* Whether `k` is ready, and either follows from a product or is the last use of an operand. */
static bool is_urgent(const scheduler *s, int k) {
  const task *t = &s->task[k];
  if (t->done || !t->needed) return false;
  bool urgent = false;
  for (int i = 0; i < MAX_OPERANDS; i++) {
    const task *operand = &s->task[t->operand[i]];
    if (t->operand[i] == 0) continue;
    if (!operand->done) return false;
    urgent |= operand->uses == 1 || operand->after_product;
  }
  return urgent;
}

/* Runs what `k` needs and then `k`, with whatever becomes urgent on the way. */
static void demand(scheduler *s, int k) {
  if (k == 0 || s->task[k].done) return;
  for (int i = 0; i < MAX_OPERANDS; i++) demand(s, s->task[k].operand[i]);
  run(s, k);
  for (size_t before = 0; before != s->count;) {
    before = s->count;
    for (int other = 1; other <= s->program->last; other++)
      if (is_urgent(s, other)) run(s, other);
  }
}

size_t gen_schedule(const gen_program *program, gen_instruction *instruction) {
  scheduler s = {program, gen_allocate((size_t)program->last + 1, sizeof(task)), instruction, 0};
  find_needed(&s);
  fuse(&s);
  for (int k = 1; k <= program->last; k++)
    if (program->node[k].operation == GEN_SCALE && s.task[k].uses > 0) demand(&s, k);
  for (int k = 1; k <= program->last; k++)
    if (program->node[k].operation == GEN_STORE) demand(&s, k);
  free(s.task);
  return s.count;
}
