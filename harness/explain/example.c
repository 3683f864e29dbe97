/* Takes one short input to its DFT by the steps that the text describes, and prints every value on the way. */
#include <complex.h>
#include <math.h>
#include <stdlib.h>

#include "explain/explain.h"
#include "explain/prose.h"
#include "support/listing.h"
#include "support/numbers.h"

typedef struct example {
  size_t n;
  int sign;
  double complex in[LAST_WORKED_EXAMPLE], out[LAST_WORKED_EXAMPLE];
} example;

static double complex power_of_w(const example *work, size_t exponent) {
  const double angle = work->sign * 2 * M_PI * (double)(exponent % work->n) / (double)work->n;
  return cos(angle) + sin(angle) * (double complex)I;
}

/* To three decimals, without a part that is zero: "7", "-i" or "0.309-0.951i". The caller frees it. */
static char *number_text(double complex z) {
  const double re = round(creal(z) * 1000) / 1000, im = round(cimag(z) * 1000) / 1000;
  if (re == 0 && im == 0) return text_copy("0");
  char *text = re == 0 ? text_copy("") : text_format("%g", re);
  if (im == 0) return text;
  if (im < 0 || re != 0) text_append(&text, "%c", im < 0 ? '-' : '+');
  if (fabs(im) != 1) text_append(&text, "%g", fabs(im));
  text_append(&text, "i");
  return text;
}

static void add_number(listing *table, double complex z) {
  char *text = number_text(z);
  listing_add(table, "%s", text);
  free(text);
}

static void print_numbers(const char *label, const double complex *values, size_t count) {
  char *line = NULL;
  for (size_t i = 0; i < count; i++) {
    char *text = number_text(values[i]);
    text_append(&line, "%s%s", i ? ", " : "", text);
    free(text);
  }
  prose_item(label, sizeof "output X: ", line);
  put(stdout, "\n");
  free(line);
}

/* No two inputs are equal, so that each can be followed through a permutation. */
static void choose_input(example *work, primefft_transform transform) {
  static const double digits[LAST_WORKED_EXAMPLE] = {2, 7, 1, 8, 3, 5, 4};
  const size_t n = work->n;
  for (size_t j = 0; j < n; j++) work->in[j] = digits[j];
  if (transform != PRIMEFFT_C2R) {
    prose_paragraph("Take this input%s.%s", transform == PRIMEFFT_R2C ? "" : ", with no imaginary part for brevity",
                    n > 2 ? " Results are rounded to three decimals." : "");
    print_numbers("input x:", work->in, n);
    return;
  }
  for (size_t j = 1; 2 * j < n; j++) {
    work->in[j] += digits[n - j] * (double complex)I;
    work->in[n - j] = conj(work->in[j]);
  }
  prose_paragraph("Take this half of a spectrum.%s", n > 2 ? " Results are rounded to three decimals." : "");
  print_numbers("input x:", work->in, n / 2 + 1);
  if (n <= 2) return;
  prose_paragraph("The rest follows from x(N-j)~=~conj(x(j)):");
  print_numbers("all of x:", work->in, n);
}

static void print_convolution(const double complex *a, size_t length) {
  for (size_t p = 0; p < length; p++) {
    char *label = text_format("y(%zu) =", p), *terms = NULL;
    for (size_t m = 0; m < length; m++) {
      char *factor = number_text(a[m]);
      text_append(&terms, cimag(a[m]) == 0 ? "%s%s b(%zu)" : "%s(%s)b(%zu)", m ? " + " : "", factor,
                  (p + length - m) % length);
      free(factor);
    }
    prose_item(label, sizeof "y(0) =", terms);
    free(terms);
    free(label);
  }
  put(stdout, "\n");
}

static void work_by_rader(example *work) {
  const size_t n = work->n, length = n - 1, root = least_primitive_root(n), inverse = inverse_mod(root, n);
  double complex a[LAST_WORKED_EXAMPLE], b[LAST_WORKED_EXAMPLE];
  prose_paragraph("1. Set x(0) aside, and put the other inputs in Rader's order. Call them a, and the filter b:");
  listing table = listing_start((const char *const[]){"m", "j = r^-m", "a(m) = x(j)", "r^m", "b(m) = W^(r^m)", NULL});
  work->out[0] = work->in[0];
  for (size_t m = 0; m < length; m++) {
    a[m] = work->in[power_mod(inverse, m, n)];
    b[m] = power_of_w(work, power_mod(root, m, n));
    work->out[0] += a[m];
    listing_add(&table, "%zu", m);
    listing_add(&table, "%zu", power_mod(inverse, m, n));
    add_number(&table, a[m]);
    listing_add(&table, "%zu", power_mod(root, m, n));
    add_number(&table, b[m]);
  }
  prose_table(&table);

  prose_paragraph("2. Convolve them: y(p) is the sum of a(m)~b(p-m), with p~-~m taken mod~%zu.%s", length,
                  n > 2 ? " This is the step that FFTs or Winograd's method do with fewer products." : "");
  print_convolution(a, length);

  prose_paragraph("3. Add x(0) to each y(p), and store it at k~=~r^p. X(0) is the sum of all inputs.");
  table = listing_start((const char *const[]){"p", "y(p)", "k = r^p", "X(k) = x(0) + y(p)", NULL});
  for (size_t p = 0; p < length; p++) {
    const size_t k = power_mod(root, p, n);
    double complex y = 0;
    for (size_t m = 0; m < length; m++) y += a[m] * b[(p + length - m) % length];
    work->out[k] = work->in[0] + y;
    listing_add(&table, "%zu", p);
    add_number(&table, y);
    listing_add(&table, "%zu", k);
    add_number(&table, work->out[k]);
  }
  prose_table(&table);
}

/* A DFT whose length divides N, with its inputs and its outputs each a stride apart. */
static void short_dft(const example *work, size_t length, const double complex *in, double complex *out,
                      size_t stride) {
  for (size_t k = 0; k < length; k++) {
    out[k * stride] = 0;
    for (size_t j = 0; j < length; j++)
      out[k * stride] += in[j * stride] * power_of_w(work, j * k * (work->n / length));
  }
}

/* The values lie row by row. The two names are those of its indices. */
static void print_matrix(const double complex *values, size_t rows, size_t columns, const char *row_name,
                         const char *column_name) {
  listing table = {.columns = columns + 1};
  listing_add(&table, "%s", "");
  for (size_t column = 0; column < columns; column++) listing_add(&table, "%s = %zu", column_name, column);
  for (size_t row = 0; row < rows; row++) {
    listing_add(&table, "%s = %zu", row_name, row);
    for (size_t column = 0; column < columns; column++) add_number(&table, values[row * columns + column]);
  }
  prose_table(&table);
}

static void work_by_split(example *work) {
  const size_t n = work->n, n2 = shorter_side(n), n1 = n / n2;
  double complex matrix[LAST_WORKED_EXAMPLE], twiddles[LAST_WORKED_EXAMPLE], spectrum[LAST_WORKED_EXAMPLE];
  prose_paragraph("Write it row by row into the %zu by %zu matrix:", n1, n2);
  print_matrix(work->in, n1, n2, "j1", "j2");

  prose_paragraph("1. Take a DFT of length %zu down each column:", n1);
  for (size_t j2 = 0; j2 < n2; j2++) short_dft(work, n1, work->in + j2, matrix + j2, n2);
  print_matrix(matrix, n1, n2, "k1", "j2");

  for (size_t i = 0; i < n; i++) {
    twiddles[i] = power_of_w(work, i / n2 * (i % n2));
    matrix[i] *= twiddles[i];
  }
  prose_paragraph("2. Multiply each entry by its twiddle factor W^(j2~k1),");
  print_matrix(twiddles, n1, n2, "k1", "j2");
  prose_paragraph("which gives");
  print_matrix(matrix, n1, n2, "k1", "j2");

  prose_paragraph("3. Take a DFT of length %zu along each row:", n2);
  for (size_t k1 = 0; k1 < n1; k1++) short_dft(work, n2, matrix + k1 * n2, spectrum + k1 * n2, 1);
  print_matrix(spectrum, n1, n2, "k1", "k2");
  prose_paragraph("As k~=~k1~+~%zu~k2, the output is that matrix read column by column.", n1);
  for (size_t k = 0; k < n; k++) work->out[k] = spectrum[k % n1 * n2 + k / n1];
}

void explain_example(const primefft_problem *problem) {
  const size_t n = problem->n, kept = primefft_output_points(problem);
  example work = {.n = n, .sign = exponent_sign(problem)};
  prose_heading("A worked example");
  choose_input(&work, problem->transform);
  if (n > 2 && transform_is_real((int)problem->transform))
    prose_paragraph("To stay simple, the steps below treat it as any complex input, and make no use of the symmetry.");
  if (n == 1)
    work.out[0] = work.in[0];
  else if (is_prime(n))
    work_by_rader(&work);
  else
    work_by_split(&work);
  if (kept < n) prose_paragraph("r2c keeps the first %zu values, as X(N-k)~=~conj(X(k)) gives the rest.", kept);
  if (problem->transform == PRIMEFFT_C2R && n > 2) prose_paragraph("The imaginary parts have cancelled.");
  print_numbers("output X:", work.out, kept);
}
