/* A user's C program. It checks every backend against the definition, on each instruction set and precision,
 * and that threads work however it was linked. */
#include <math.h>
#include <primefft.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST = 263 };

static float sample(size_t index) { return (float)((index * index * 37 + index * 11) % 64) / 32 - 1; }

static double relative_error(size_t n, const double *spectrum) {
  long double error = 0, norm = 0, cosines[LONGEST], sines[LONGEST];
  for (size_t j = 0; j < n; j++) {
    const long double angle = -2 * acosl(-1) * (long double)j / (long double)n;
    cosines[j] = cosl(angle), sines[j] = sinl(angle);
  }
  for (size_t k = 0; k < n; k++) {
    long double re = 0, im = 0;
    for (size_t j = 0; j < n; j++) {
      const long double cosine = cosines[j * k % n], sine = sines[j * k % n];
      re += sample(2 * j) * cosine - sample(2 * j + 1) * sine;
      im += sample(2 * j) * sine + sample(2 * j + 1) * cosine;
    }
    error += powl(spectrum[2 * k] - re, 2) + powl(spectrum[2 * k + 1] - im, 2);
    norm += re * re + im * im;
  }
  return (double)sqrtl(error / norm);
}

static bool is_right(const primefft_plan *plan, const primefft_problem *problem) {
  double doubles[2 * LONGEST];
  float floats[2 * LONGEST];
  for (size_t i = 0; i < 2 * LONGEST; i++) doubles[i] = floats[i] = sample(i);
  void *data = problem->precision == PRIMEFFT_F32 ? (void *)floats : (void *)doubles;
  if (primefft_execute(plan, data, data) != PRIMEFFT_OK) return false;
  for (size_t i = 0; data == floats && i < 2 * LONGEST; i++) doubles[i] = floats[i];
  return relative_error(problem->n, doubles) <= primefft_plan_error_bound(plan);
}

/* False if the backend is wrong at a length, or takes none. */
static bool check(const char *backend, primefft_isa isa, primefft_precision precision) {
  static const size_t lengths[] = {7, 16, 30, 61, LONGEST};
  bool planned = false;
  for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
    const primefft_problem problem = {.n = lengths[i], .precision = precision, .isa = isa};
    primefft_plan *plan = NULL;
    const primefft_status status = primefft_plan_create(&plan, backend, &problem);
    if (status == PRIMEFFT_UNSUPPORTED) continue;
    planned = status == PRIMEFFT_OK && is_right(plan, &problem);
    primefft_plan_destroy(plan);
    if (!planned) break;
  }
  if (!planned) printf("%s fails on %s, precision %d\n", backend, primefft_isa_name(isa), (int)precision);
  return planned;
}

/* Equal columns, enough of them for threads. */
static bool check_threads(void) {
  enum { COLUMNS = 1024 };
  static double matrix[LONGEST][COLUMNS][2];
  for (size_t i = 0; i < 2 * LONGEST; i++)
    for (size_t column = 0; column < COLUMNS; column++) matrix[i / 2][column][i % 2] = sample(i);
  const primefft_problem problem = {.n = LONGEST,
                                    .batch = COLUMNS,
                                    .threads = 2,
                                    .in_stride = COLUMNS,
                                    .out_stride = COLUMNS,
                                    .in_distance = 1,
                                    .out_distance = 1};
  primefft_plan *plan = NULL;
  bool ok = primefft_plan_create(&plan, "auto", &problem) == PRIMEFFT_OK &&
            strstr(primefft_plan_description(plan), "threads") && primefft_execute(plan, matrix, matrix) == PRIMEFFT_OK;
  for (size_t column = 0; ok && column < COLUMNS; column += 93) {
    double spectrum[2 * LONGEST];
    for (size_t i = 0; i < 2 * LONGEST; i++) spectrum[i] = matrix[i / 2][column][i % 2];
    ok = relative_error(LONGEST, spectrum) <= primefft_plan_error_bound(plan);
  }
  primefft_plan_destroy(plan);
  if (!ok) printf("columns on two threads fail\n");
  return ok;
}

static bool check_counts(bool wanted) {
  primefft_plan *plan = NULL;
  primefft_counts counts;
  if (primefft_plan_create(&plan, "auto", &(primefft_problem){.n = LONGEST}) != PRIMEFFT_OK) return false;
  const primefft_status status = primefft_plan_counts(plan, &counts);
  primefft_plan_destroy(plan);
  return wanted ? status == PRIMEFFT_OK && counts.adds > 0 : status == PRIMEFFT_UNSUPPORTED;
}

/* The argument "no-counts" says that the library was built with PRIMEFFT_COUNTS=OFF. */
int main(int argc, char **argv) {
  char version[32];
  snprintf(version, sizeof version, "%d.%d.%d", PRIMEFFT_VERSION_MAJOR, PRIMEFFT_VERSION_MINOR, PRIMEFFT_VERSION_PATCH);
  bool ok = strcmp(version, primefft_version()) == 0 && primefft_backend_name(0) && check_threads() &&
            check_counts(argc < 2 || strcmp(argv[1], "no-counts") != 0);
  for (size_t i = 0; primefft_backend_name(i); i++)
    for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
      if (primefft_isa_available(isa))
        ok = check(primefft_backend_name(i), isa, PRIMEFFT_F64) && check(primefft_backend_name(i), isa, PRIMEFFT_F32) &&
             ok;
  return ok ? 0 : 1;
}
