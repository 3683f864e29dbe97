/* Finds a row by its key in constant time: a hash table with linear probing, at most half full. It catches up with
 * the rows that were appended when it is next asked, so a table that is never searched pays nothing. */
#include <stdint.h>
#include <stdlib.h>

#include "results/row.h"

static uint64_t mix(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * UINT64_C(0x9E3779B97F4A7C15);
  return hash ^ hash >> 32U;
}

static size_t hash_of(const result_row *row) {
  uint64_t hash = mix(mix(mix(mix(0, row->n), row->batch), (uint64_t)row->precision), (uint64_t)row->transform);
  hash = mix(mix(hash, row->threads), (uint64_t)row->layout);
  for (const char *c = row->backend; *c; c++) hash = mix(hash, (unsigned char)*c);
  return (size_t)hash;
}

/* The slot that holds the key, or the empty one where it belongs. */
static size_t *slot_of(const result_table *table, const result_row *key) {
  const size_t mask = table->index.size - 1;
  for (size_t i = hash_of(key);; i++) {
    size_t *slot = &table->index.slots[i & mask];
    if (*slot == 0 || row_compare_keys(&table->rows[*slot - 1], key) == 0) return slot;
  }
}

void table_forget_index(result_table *table) {
  free(table->index.slots);
  table->index = (row_index){0};
}

result_row *table_find(result_table *table, const result_row *key) {
  row_index *index = &table->index;
  /* At most half full, as is usual for open addressing, and under a third when it is new. */
  if (index->size <= 2 * table->count) {
    table_forget_index(table);
    for (index->size = 16; index->size <= 3 * table->count;) index->size *= 2;
    index->slots = allocate(index->size, sizeof *index->slots);
  }
  for (; index->rows < table->count; index->rows++) *slot_of(table, &table->rows[index->rows]) = index->rows + 1;
  const size_t found = *slot_of(table, key);
  return found ? &table->rows[found - 1] : NULL;
}
