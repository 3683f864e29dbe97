/* Writes only the fields and arguments that differ from their defaults. */
#include "advise/snippets.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "primefft_backend.h"
#include "results/row.h"

/* Of a terminal, less the indent. */
enum { WIDTH = 76 };

/* Adds an item to the list at the end of `code`, on a new line under the first item if it does not fit. */
static void add_item(char **code, char opening, char *item) {
  const char *line = strrchr(*code, '\n'), *bracket = strchr(*code, opening), *start = bracket;
  while (start > *code && start[-1] != '\n') start--;
  if (strlen(line ? line + 1 : *code) + strlen(item) + strlen(", };") > WIDTH)
    text_append(code, ",\n%*s%s", (int)(bracket - start) + 1, "", item);
  else
    text_append(code, ", %s", item);
  free(item);
}

static void add_enumerator(char **code, const char *field, const char *prefix, const char *name) {
  char *item = text_format(".%s = %s%s", field, prefix, name);
  for (char *letter = strchr(item, '='); *letter; letter++) *letter = (char)toupper((unsigned char)*letter);
  add_item(code, '{', item);
}

char *snippet_in_c(const primefft_problem *problem, const char *backend) {
  char *code = text_format("primefft_problem problem = {.n = %zu", problem->n);
  if (problem->batch > 1) add_item(&code, '{', text_format(".batch = %zu", problem->batch));
  if (problem->precision != PRIMEFFT_F64)
    add_enumerator(&code, "precision", "PRIMEFFT_", precision_names[problem->precision]);
  if (problem->transform != PRIMEFFT_FORWARD)
    add_enumerator(&code, "transform", "PRIMEFFT_", transform_names[problem->transform]);
  if (problem->isa != PRIMEFFT_ISA_BEST) add_enumerator(&code, "isa", "PRIMEFFT_ISA_", primefft_isa_name(problem->isa));
  if (problem->threads > 1) add_item(&code, '{', text_format(".threads = %u", (unsigned)problem->threads));
  const size_t in_reals = primefft_input_points(problem) * (problem->transform == PRIMEFFT_R2C ? 1 : 2);
  const size_t out_reals = primefft_output_points(problem) * (problem->transform == PRIMEFFT_C2R ? 1 : 2);
  const char *type = problem->precision == PRIMEFFT_F32 ? "float" : "double";
  text_append(&code,
              "};\n"
              "primefft_plan *plan;\n"
              "if (primefft_plan_create(&plan, \"%s\", &problem)) abort();\n"
              "primefft_execute(plan, in, out); /* %s in[%zu], out[%zu] */\n"
              "primefft_plan_destroy(plan);\n",
              backend, type, in_reals * problem->batch, out_reals * problem->batch);
  return code;
}

char *snippet_in_python(const primefft_problem *problem, const char *backend) {
  static const char *const kinds[] = {"fft", "ifft", "rfft", "irfft"};
  static const char *const types[2][2] = {{"complex128", "complex64"}, {"float64", "float32"}};
  const size_t points = primefft_input_points(problem);
  char *shape = problem->batch > 1 ? text_format("(%zu, %zu)", problem->batch, points) : text_format("(%zu,)", points);
  char *code = text_format("plan = primefft.Plan(%s, \"%s\"", shape,
                           types[problem->transform == PRIMEFFT_R2C][problem->precision == PRIMEFFT_F32]);
  free(shape);
  if (problem->transform != PRIMEFFT_FORWARD)
    add_item(&code, '(', text_format("kind=\"%s\"", kinds[problem->transform]));
  if (problem->transform == PRIMEFFT_C2R) add_item(&code, '(', text_format("n=%zu", problem->n));
  /* The library's backward transforms do not divide by n, and SciPy's do unless the forward ones have. */
  const bool is_backward = problem->transform == PRIMEFFT_BACKWARD || problem->transform == PRIMEFFT_C2R;
  if (is_backward) add_item(&code, '(', text_copy("norm=\"forward\""));
  if (problem->threads > 1) add_item(&code, '(', text_format("workers=%u", (unsigned)problem->threads));
  if (strcmp(backend, "auto") != 0) add_item(&code, '(', text_format("backend=\"%s\"", backend));
  text_append(&code, ")\ny = plan(x)%s\n", is_backward ? "  # not divided by N, as in C" : "");
  return code;
}
