#include "winograd/published.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"

enum { LINE_BYTES = 256, PAGE_BYTES = 1 << 16 };

/* I. Selesnick and C. S. Burrus, Automatic Generation of Prime Length FFT Programs, Connexions col10596, module
 * m18136. These are no DFTs, so plots/published.csv has no place for them. */
static const count_row convolutions[] = {
    {2, 2, 4},          {3, 4, 11},         {4, 5, 15},         {5, 10, 31},        {6, 8, 34},
    {7, 16, 71},        {8, 14, 46},        {9, 19, 82},        {10, 20, 82},       {12, 20, 92},
    {14, 32, 170},      {15, 40, 163},      {16, 41, 135},      {18, 38, 200},      {20, 50, 214},
    {21, 64, 317},      {24, 56, 244},      {27, 94, 485},      {28, 80, 416},      {30, 80, 386},
    {35, 160, 707},     {36, 95, 493},      {40, 140, 568},     {42, 128, 718},     {45, 190, 839},
    {48, 164, 656},     {54, 188, 1078},    {56, 224, 1052},    {60, 200, 952},     {63, 304, 1563},
    {70, 320, 1554},    {72, 266, 1250},    {80, 410, 1546},    {84, 320, 1712},    {90, 380, 1858},
    {105, 640, 2881},   {108, 470, 2546},   {112, 656, 2756},   {120, 560, 2444},   {126, 608, 3378},
    {135, 940, 4267},   {140, 800, 3728},   {144, 779, 3277},   {168, 896, 4276},   {180, 950, 4466},
    {189, 1504, 7841},  {210, 1280, 6182},  {216, 1316, 6328},  {240, 1640, 6508},  {252, 1520, 7920},
    {270, 1880, 9074},  {280, 2240, 9516},  {315, 3040, 13383}, {336, 2624, 11132}, {360, 2660, 11392},
    {378, 3008, 16438}, {420, 3200, 14704}, {432, 3854, 16430}, {504, 4256, 19740}, {540, 4700, 21508},
    {560, 6560, 25412}, {630, 6080, 28026}, {720, 7790, 30374}, {756, 7520, 38144}};

count_table published_convolutions(void) {
  _Static_assert(LENGTH_OF(convolutions) <= MAX_COUNT_ROWS, "they fit in a table");
  count_table table = {.rows = LENGTH_OF(convolutions)};
  memcpy(table.row, convolutions, sizeof convolutions);
  return table;
}

/* The number in a column that comes before the note, which is the only one that may hold a comma. */
static size_t number_in(const char *line, size_t column) {
  for (; column > 0 && *line; line++) column -= *line == ',';
  char *end;
  const size_t number = strtoul(line, &end, 10);
  assert_true(end > line && *end == ',');
  return number;
}

count_table published_dfts(const char *backend, const char *source, size_t rows) {
  enum { N = 1, MULS = 6, ADDS = 7 };
  char line[LINE_BYTES];
  FILE *file = fopen(PROJECT_ROOT "/plots/published.csv", "r");
  assert_non_null(file);
  assert_non_null(fgets(line, sizeof line, file));
  assert_string_equal(line, "backend,n,precision,transform,batch,status,muls,adds,fmas,note\n");
  count_table table = {0};
  const size_t length = strlen(backend);
  while (fgets(line, sizeof line, file)) {
    if (strncmp(line, backend, length) != 0 || line[length] != ',' || !strstr(line, source)) continue;
    assert_true(table.rows < MAX_COUNT_ROWS);
    table.row[table.rows++] = (count_row){number_in(line, N), number_in(line, MULS), number_in(line, ADDS)};
  }
  (void)fclose(file);
  assert_int_equal(table.rows, rows);
  return table;
}

const count_row *find_row(const count_table *table, size_t n) {
  for (size_t i = 0; i < table->rows; i++)
    if (table->row[i].n == n) return &table->row[i];
  return NULL;
}

const char *read_page(const char *path) {
  static char page[PAGE_BYTES];
  FILE *file = fopen(path, "r");
  assert_non_null(file);
  const size_t bytes = fread(page, 1, sizeof page - 1, file);
  assert_true(feof(file));
  (void)fclose(file);
  page[bytes] = '\0';
  return page;
}

size_t page_lacks(const char *page, const char *format, ...) {
  char line[LINE_BYTES] = "\n";
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(line + 1, sizeof line - 1, format, arguments);
  va_end(arguments);
  if (strstr(page, line)) return 0;
  print_error("missing:%s\n", line);
  return 1;
}
