/* Usage: fit [--blend] MODEL [ISA]
 * Times random plans, refits a cost model's weights to them, and prints the header that holds the weights.
 * With --blend each is the mean of the new and the old. A cost is linear in the weights, so the cheapest plan is then
 * the one with the least sum of times on this processor and on the one that the old weights describe. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "models.h"

static bool refit(const model *m, pf_target target, float *weights) {
  sample *samples = calloc(m->samples, sizeof *samples);
  bool ok = samples != NULL;
  size_t count = 0;
  for (size_t i = 0; ok && i < m->samples; i++) {
    m->measure(target, i, &samples[count]);
    ok = samples[count].nanoseconds >= 0;
    count += samples[count].nanoseconds > 0;
  }
  if (ok && count > 0)
    fprintf(stderr, "%s, %s, f%zu: median error %.1f%%\n", m->name, primefft_isa_name(target.isa),
            8 * pf_real_bytes(target.precision), 100 * fit_weights(samples, count, weights, m->terms));
  free(samples);
  return ok;
}

int main(int argc, char **argv) {
  static const char *const isa_names[] = {[PRIMEFFT_ISA_SCALAR] = "SCALAR", "AVX2", "AVX512", "NEON"};
  static const model *const models[] = {&fft_model, &direct_model, &straight_model, &column_model, &pfa_model, NULL};
  const bool blends = argc > 1 && strcmp(argv[1], "--blend") == 0;
  if (blends) argc--, argv++;
  const model *m = NULL;
  for (size_t i = 0; argc > 1 && models[i]; i++)
    if (strcmp(argv[1], models[i]->name) == 0) m = models[i];
  primefft_isa only = PRIMEFFT_ISA_BEST;
  while (argc > 2 && primefft_isa_name(only) && strcmp(argv[2], primefft_isa_name(only)) != 0) only++;
  if (!m || argc > 3 || !primefft_isa_available(only)) {
    fputs(
        "usage: fit [--blend] fft|direct|straight|columns|pfa [ISA], with an instruction set that this processor has\n",
        stderr);
    return 2;
  }

  printf("/* Written by scripts/fit-cost-model.sh: nominal nanoseconds for each %s, in f64 and in f32. */\n"
         "static const float fitted_weights[][2][%s] = {\n",
         m->work_type, m->terms_name);
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; isa <= PRIMEFFT_ISA_NEON; isa++) {
    printf("[PRIMEFFT_ISA_%s] = {", isa_names[isa]);
    for (primefft_precision precision = PRIMEFFT_F64; precision <= PRIMEFFT_F32; precision++) {
      const pf_target target = {.isa = isa, .precision = precision};
      float weights[MAX_TERMS];
      memcpy(weights, m->weights(target), m->terms * sizeof *weights);
      if ((only == PRIMEFFT_ISA_BEST || only == isa) && primefft_isa_available(isa) && !refit(m, target, weights)) {
        fputs("fit: a plan failed, or memory ran out\n", stderr);
        return EXIT_FAILURE;
      }
      for (size_t i = 0; blends && i < m->terms; i++) weights[i] = (weights[i] + m->weights(target)[i]) / 2;
      for (size_t i = 0; i < m->terms; i++) printf("%s%#.3gF", i ? ", " : "{", (double)weights[i]);
      printf("},");
    }
    puts("},");
  }
  puts("};");
  return EXIT_SUCCESS;
}
