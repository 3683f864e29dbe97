/* The results format: what is written, and that it reads back, also after a spreadsheet has saved it. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "results/csv.h"
#include "support.h"

static result_row sample_row(const char *backend) {
  result_row row = row_blank();
  row_set_text(&row.backend, backend);
  row.n = 1009;
  row.batch = 1;
  return row;
}

static const char *save(result_row *row) {
  FILE *file = fopen("rows.csv", "w");
  csv_write_table(file, &(result_table){.rows = row, .count = 1}, true, 0);
  assert_int_equal(fclose(file), 0);
  row_release(row);
  return file_text("rows.csv");
}

static void columns_and_numbers_are_as_documented(void **state) {
  (void)state;
  result_row row = sample_row("chirpz");
  row.precision = PRIMEFFT_F32;
  row.transform = PRIMEFFT_C2R;
  row.time_ns = 3.14159265;
  row.time_hi_ns = 12345678.9;
  row.err_l2 = 2.5e-16;
  row.adds = 123456789012;
  row.muls = 0;
  row.fmas = 10.25;
  row_set_text(&row.plan, "pad(2048, \"fine\")\nstray \xFF");
  const char *saved = save(&row);
  assert_contains(columns_of(saved, "backend,n,precision,transform,batch,status,threads,layout"),
                  "\nchirpz,1009,f32,c2r,1,ok,1,rows\n");
  assert_contains(columns_of(saved, "time_ns,time_hi_ns,err_l2,adds,muls,fmas"),
                  "\n3.14159,12345679,2.5e-16,123456789012,0,10.25\n");
  assert_contains(columns_of(saved, "note,mflops,plan,flops,cpu"), "\n,,\"pad(2048, \"\"fine\"\") stray ?\",,\n");
  const result_row *back = read_rows("rows.csv").begin;
  assert_true(back->muls == 0 && back->adds == 123456789012 && isnan(back->mflops) && !back->note);
  assert_string_equal(back->plan, "pad(2048, \"fine\") stray ?");
}

/* Scripts may pick columns by their place, so those of each format keep theirs, and `cpu` stays the last. */
static void each_stored_format_has_its_columns_in_their_places(void **state) {
  (void)state;
  const char *const stored[] = {[1] = STORED "/1.0.0/results.csv", [2] = STORED "/1.1.0/results.csv"};
  for (int format = 1; format < (int)COUNT_OF(stored); format++) {
    char *header = NULL;
    for (size_t i = 0; i < CLOSING_COLUMN && result_columns[i].format <= format; i++)
      text_append(&header, "%s,", result_columns[i].name);
    text_append(&header, "cpu\n");
    assert_memory_equal(file_text(stored[format]), header, strlen(header));
    free(header);
  }
  for (size_t i = 0; i < RESULT_COLUMN_COUNT; i++) {
    assert_true(result_columns[i].format >= 1);
    assert_true(result_columns[i].format == 1 || !result_columns[i].required);
  }
}

static void text_never_becomes_a_formula(void **state) {
  (void)state;
  const char *const cases[][2] = {
      {"=1+1", "\n'=1+1,"}, {"+x", "\n'+x,"},        {"-x", "\n'-x,"},  {"@x", "\n'@x,"},
      {"'x", "\n''x,"},     {"a;=b", "\n\"a;=b\","}, {"a=b", "\na=b,"}, {"=SUM(1,2)", "\n\"'=SUM(1,2)\","}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    result_row row = sample_row(cases[i][0]);
    assert_contains(save(&row), cases[i][1]);
    assert_string_equal(read_rows("rows.csv").begin->backend, cases[i][0]);
  }
}

static void saved_copies_read_the_same(void **state) {
  (void)state;
  const char *const copies[] = {
      "backend;n;precision;transform;batch;status;err_max;time_ns;cpu\nfftw;1200;f32;r2c;4;ok;2.5e-16;12,5;\xC2\xB5P\n",
      "sep=;\n\"Unclosed title\nBackend;fftw\nN;1200\n\n;Backend;N;Precision;Transform;Batch;Status;Time "
      "(ns);err_l2;CPU\r"
      "0;fftw;1200,00;f32;r2c;4;ok;12,500;NA;\xC2\xB5P\r",
      "backend,n,precision,transform,batch,status,time_ns,cpu\nfftw,1200,f32,r2c,4,ok,12.5,\xC2\xB5P",
      "\xEF\xBB\xBF"
      "Backend, N ,Precision,Transform,Batch,Status,Time NS,CPU\r\nfftw,1200,F32,r2c,4,OK,12.5,\xC2\xB5P\r\n",
      "My run;;\r\n\r\nstatus;mine;cpu;n;backend;precision;transform;batch;time_ns\r\n;;;;;;;;\r\n"
      "ok;\"two\r\nlines\";\xB5P;1,2E+03;fftw;f32;r2c;4;12,5\r\n",
      "backend\tn\tprecision\ttransform\tbatch\tstatus\ttime_ns\tcpu\t\nfftw\t1200.0\tf32\tr2c\t4\tok\t1.25E+"
      "01\t\xC2\xB5P\t\n"};
  for (size_t i = 0; i < COUNT_OF(copies); i++) {
    write_file("copy.csv", copies[i]);
    const row_span rows = read_rows("copy.csv");
    assert_int_equal(rows.end - rows.begin, 1);
    const result_row *row = find_row(rows, "fftw", 1200);
    assert_true(row->precision == PRIMEFFT_F32 && row->transform == PRIMEFFT_R2C && row->batch == 4);
    assert_true(row->status == ROW_OK && row->time_ns == 12.5 && isnan(row->err_l2));
    assert_string_equal(row->cpu, "\xC2\xB5P");
  }
}

#define KEYS "backend,n,precision,transform,batch,status,time_ns\n"

static void damaged_files_are_refused_with_line_and_cause(void **state) {
  (void)state;
  const char *const cases[][2] = {
      {"", "bad.csv is not a results file"},
      {KEYS, "bad.csv has no rows"},
      {"backend,n\nfftw,5\n", "bad.csv:1: the column 'precision' is missing"},
      {"time\vns," KEYS, "bad.csv:1: the column 'time_ns' occurs twice"},
      {"n," KEYS, "bad.csv:1: the column 'n' occurs twice"},
      {KEYS "\nfftw,5,f64,forw", "bad.csv:3: the row has 4 fields, but the header has 7"},
      {KEYS "fftw,5,f64,forward,1,ok,1,5\n", "bad.csv:2: the row has 8 fields"},
      {KEYS "\"fftw,5,f64,forward,1,ok,1\n", "bad.csv:2: a quotation mark is never closed"},
      {KEYS ",5,f64,forward,1,ok,1\n", "bad.csv:2: backend '' is empty"},
      {KEYS "fftw,0,f64,forward,1,ok,1\n", "bad.csv:2: n '0' is too small"},
      {KEYS "fftw,\"1,009\",f64,forward,1,ok,1\n", "thousands separator"},
      {KEYS "fftw,5,f16,forward,1,ok,1\n", "bad.csv:2: precision 'f16' is none of f64, f32"},
      {KEYS "fftw,5,f64,forward,1,ok,nan\n", "bad.csv:2: time_ns 'nan' is not a number"},
      {KEYS "a,5,f64,forward,1,ok,1.5\nb,5,f64,forward,1,ok,\"1,234\"\n", "bad.csv:3: time_ns '1,234' does not use"},
      {KEYS "fftw,5,f64,forward,1,ok,1\nfftw,5,f64,forward,1,ok,2\n",
       "bad.csv:3: there is a second row for fftw at n = 5, f64 forward; the first is at bad.csv:2"},
      {KEYS "a,5,f64,forward,1,ok,\"1,234\"\n", "bad.csv:2: ',' may be a decimal mark or a thousands separator"},
      {KEYS "a,5,f64,forward,1,ok,\"1,234.5\"\n", "bad.csv:2: time_ns '1,234.5' looks like a number with a thousands"},
      {KEYS "a,5,f64,forward,1,ok,1\n" KEYS, "bad.csv:3: the header occurs again"},
      {"a,5,f64,forward,1,ok,1\n" KEYS, "bad.csv:1: a row stands above the header"},
      {KEYS "\"a,5,f64,forward,1,ok,1\n\"b\",5,f64,forward,1,ok,1\n", "bad.csv:2: text follows a closing quotation"},
      {"backend,n,precision,transform,batch,status,cpu\na,5,f64,r2c,1,ok,Xeon\nb,5,f64,r2c,1,ok,Xe",
       "bad.csv:3: cpu 'Xe' has no line end after it; the file is cut short"},
      {KEYS "\xC2\xB5,5,f64,forward,1,ok,1\n\xB5,7,f64,forward,1,ok,1\n", "bad.csv:3: the file is partly UTF-8"},
      {KEYS "\xEF\xF0\xEE\xE1\xE0,5,f64,forward,1,ok,1\n", "bad.csv:2: this is neither UTF-8 nor Windows-1252"},
      {"\xFF\xFE"
       "b",
       "bad.csv:1: the file is cut short within a character"},
      {"PK\3\4", "a workbook"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    write_file("bad.csv", cases[i][0]);
    assert_contains(expect_status(2, RUN("report", "bad.csv", "--out", "page")).err, cases[i][1]);
    assert_false(exists("page"));
  }
}

#define KEY_COLUMNS "backend,n,precision,transform,batch,status,"

static void a_column_added_on_either_side_of_cpu_is_kept_and_hides_no_cut(void **state) {
  (void)state;
  write_file("before.csv", KEY_COLUMNS "joules,cpu\na,5,f64,r2c,1,ok,12,Xeon\nb,5,f64,r2c,1,ok,34,Xeon\n");
  write_file("after.csv", KEY_COLUMNS "cpu,joules\na,5,f64,r2c,1,ok,Xeon,12\nb,5,f64,r2c,1,ok,Xeon,34\n");
  const char *merged = expect_status(0, RUN("merge", "before.csv", "--out", "-")).out;
  assert_string_equal(expect_status(0, RUN("merge", "after.csv", "--out", "-")).out, merged);
  assert_contains(merged, ",joules,cpu\n");
  assert_contains(merged, ",34,Xeon\n");

  write_bytes("cut.csv", merged, strlen(merged) - strlen("on\n"));
  assert_contains(expect_status(2, RUN("merge", "cut.csv", "--out", "-")).err, "the file is cut short");
  write_bytes("cut.csv", file_text("after.csv"), strlen(file_text("after.csv")) - strlen("4\n"));
  assert_contains(expect_status(0, RUN("merge", "cut.csv", "--out", "-")).err, "cut.csv:3: warning: the line has no");
}

static void an_encoding_that_is_assumed_is_named(void **state) {
  (void)state;
  write_file("rows.csv", KEYS "my\x91\xAC,5,f64,forward,1,ok,1\n"); /* one character of Shift-JIS */
  assert_contains(expect_status(0, RUN("merge", "rows.csv", "--out", "-")).err,
                  "rows.csv:2: this is not UTF-8, so Windows-1252 is assumed, which gives 'my‘¬';");
  write_bytes("sizes", "5\0\n\0", 4);
  assert_contains(expect_status(0, RUN("verify", "--backends=naive", "--sizes=@sizes")).err, "UTF-16LE is assumed");

  write_file("rows.csv", KEYS "my速,5,f64,forward,1,ok,1\n");
  write_file("rows.json", "\xEF\xBB\xBF{\"compiler\": \"my cc\"}\r\n");
  assert_string_equal(expect_status(0, RUN("merge", "rows.csv", "--out", "all.csv")).err, "");
  assert_contains(file_text("all.json"), "my cc");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(columns_and_numbers_are_as_documented),
                                     SCRATCH_TEST(each_stored_format_has_its_columns_in_their_places),
                                     SCRATCH_TEST(text_never_becomes_a_formula),
                                     SCRATCH_TEST(saved_copies_read_the_same),
                                     SCRATCH_TEST(damaged_files_are_refused_with_line_and_cause),
                                     SCRATCH_TEST(a_column_added_on_either_side_of_cpu_is_kept_and_hides_no_cut),
                                     SCRATCH_TEST(an_encoding_that_is_assumed_is_named)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
