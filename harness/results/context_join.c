/* A context may have been edited or lost, so every key is optional here. */
#include "results/context_join.h"

#include <stdlib.h>
#include <string.h>

#include "results/context_file.h"
#include "support/size_list.h"

static json_t *setting(const json_t *context, const char *key) {
  json_t *value = json_object_get(context, key);
  return value ? value : json_object_get(json_object_get(context, "options"), key);
}

/* The sizes and the backends may change, as the rows name them. These the rows do not tell. */
bool context_may_continue(const json_t *context, const json_t *earlier, const char *csv_path) {
  static const char *const keys[] = {"isa", "seed", "timing", "rounds", "budget_seconds", "huge_pages"};
  const json_t *parts = json_object_get(earlier, "parts");
  for (size_t i = 0; i < json_array_size(parts); i++)
    if (!context_may_continue(context, json_array_get(parts, i), csv_path)) return false;
  for (size_t i = 0; i < COUNT_OF(keys); i++) {
    if (!setting(earlier, keys[i])) continue;
    const size_t flags = JSON_ENCODE_ANY | JSON_REAL_PRECISION(15);
    char *before = json_dumps(setting(earlier, keys[i]), flags), *now = json_dumps(setting(context, keys[i]), flags);
    const bool same = !before || !now || strcmp(before, now) == 0;
    if (!same)
      complain("cannot resume %s: its %s was %.60s, and is now %s; give the same options, or another --out", csv_path,
               keys[i], before, now);
    free(before);
    free(now);
    if (!same) return false;
  }
  return true;
}

void context_add_earlier(json_t *context, json_t *earlier) {
  if (!earlier) return;
  json_t *runs = json_array(), *latest = json_copy(earlier);
  json_array_extend(runs, json_object_get(earlier, "earlier_runs"));
  json_object_del(latest, "earlier_runs");
  json_array_append_new(runs, latest);
  json_object_set_new(context, "earlier_runs", runs);
}

json_t *context_of_parts(json_t *parts) {
  json_t *context = context_empty();
  json_object_set(context, "parts", parts);
  return context;
}

/* A part that was itself merged stands for its own parts. */
static void mark_shards(const json_t *parts, size_t *shards, bool **present) {
  for (size_t i = 0; i < json_array_size(parts); i++) {
    const json_t *part = json_array_get(parts, i);
    mark_shards(json_object_get(part, "parts"), shards, present);
    const json_int_t shard = json_integer_value(setting(part, "shard"));
    const json_int_t count = json_integer_value(setting(part, "shards"));
    if (count < 2 || count > MAX_SIZES || shard < 1 || shard > count) continue;
    if (!*present) {
      *shards = (size_t)count;
      *present = allocate(*shards, sizeof **present);
    }
    if ((size_t)count == *shards) (*present)[shard - 1] = true;
  }
}

void context_check_shards(const json_t *parts) {
  enum { SHARDS_NAMED = 20 };
  size_t shards = 0, missing = 0;
  bool *present = NULL;
  char *names = NULL;
  mark_shards(parts, &shards, &present);
  for (size_t i = 0; present && i < shards; i++)
    if (!present[i] && missing++ < SHARDS_NAMED) text_append(&names, "%s%zu/%zu", names ? ", " : "", i + 1, shards);
  if (names) complain("warning: shards are missing or unfinished: %s%s", names, missing > SHARDS_NAMED ? ", ..." : "");
  free(names);
  free(present);
}
