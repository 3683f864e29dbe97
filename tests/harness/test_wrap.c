/* The line wrapper that `advise` and `explain` share. */
#include "support.h"
#include "support/wrap.h"

static const char *wrapped(const char *text, size_t margin, size_t width) {
  FILE *file = fopen("text", "w");
  assert_non_null(file);
  wrap_print(file, text, margin, width);
  assert_int_equal(fclose(file), 0);
  return file_text("text");
}

static void lines_are_filled_by_characters_and_no_word_is_cut(void **state) {
  (void)state;
  assert_string_equal(wrapped(" ab  cd ef ", 0, 5), "ab cd\nef\n");
  assert_string_equal(wrapped("µs µs µs", 0, 5), "µs µs\nµs\n");
  assert_string_equal(wrapped("ab cd ef", 2, 7), "ab cd\n  ef\n");
  assert_string_equal(wrapped("abcdefg h", 0, 5), "abcdefg\nh\n");
  assert_string_equal(wrapped("", 0, 5), "\n");
}

static void glue_joins_words_and_other_text_stays_as_it_is(void **state) {
  (void)state;
  assert_string_equal(wrapped((const char[]){'a', ' ', 'b', WRAP_GLUE, 'c', 0}, 0, 4), "a\nb c\n");
  assert_string_equal(wrapped("~/my~fft %s %n", 0, 20), "~/my~fft %s %n\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(lines_are_filled_by_characters_and_no_word_is_cut),
                                     SCRATCH_TEST(glue_joins_words_and_other_text_stays_as_it_is)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
