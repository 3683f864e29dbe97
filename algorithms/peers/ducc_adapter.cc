// ducc0 in one precision, behind the backend interface.
//
// ducc0's functions for arrays look up a plan and allocate a work space in each call, and plan again if the plan is
// over 1 MiB. This holds the plans that lie under them, and gives them the scratch. As in those functions, the rows of
// a batch run side by side in vector lanes, and what is left over runs in narrower vectors and then alone. One
// long complex transform is split into a matrix, by the rule of ducc0's c2c(). Threads are ducc0's pool, which shares
// out the same loops as there. A problem with strides or distances goes to those functions themselves (ducc_arrays.h).
#include "ducc_adapter.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <exception>
#include <memory>
#include <new>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include <ducc0/fft/fft1d_impl.h>

#include "ducc_arrays.h"

#if PF_BITS == 64
#define ADAPTER pf_ducc_f64
#else
#define ADAPTER pf_ducc_f32
#endif

namespace {

using ducc0::Cmplx;
using ComplexPlan = ducc0::detail_fft::pocketfft_c<Real>;
using RealPlan = ducc0::detail_fft::pocketfft_r<Real>;

constexpr size_t most_lanes = ducc0::native_simd<Real>::size();
template <size_t lanes> constexpr bool has_lanes = lanes == 1 || ducc0::simd_exists<Real, lanes>;

template <size_t lanes> struct VectorOf { using Type = typename ducc0::simd_select<Real, lanes>::type; };
template <> struct VectorOf<1> { using Type = Real; };

template <typename Plan> struct Plans {
  std::optional<Plan> across; // for vectors of rows
  std::optional<Plan> alone;  // for one row, with vectors inside the transform
};

// Bailey's algorithm: `down` on the columns, twiddles, and `along` on the rows.
struct Matrix {
  ComplexPlan down, along;
  std::vector<Real> twiddles; // of a forward transform, in the order and the layout of the groups of columns
};

struct State {
  const pf_ducc_adapter *adapter = &ADAPTER;
  size_t n = 0, rows = 0;
  size_t lanes = 1;         // the most rows that run together
  size_t data_points = 0;   // the scratch holds this many points of each lane, then the plan's work space
  size_t threads = 1;       // that share the rows of a batch or of a matrix, each with scratch of its own
  size_t inner_threads = 1; // for the passes of a single transform
  size_t thread_reals = 0;  // from one thread's scratch to the next
  Plans<ComplexPlan> complex;
  Plans<RealPlan> real;
  std::optional<Matrix> matrix;
  std::optional<Arrays> arrays;
};
static_assert(std::is_standard_layout_v<State>, "ducc.c reads the first member");

// ---- Executing ----

// Real number i of row j becomes lane j of vector i, and back.
template <size_t lanes> void rows_to_lanes(const Real *rows, size_t distance, size_t count, Real *vectors) {
  if constexpr (lanes == 1)
    std::copy_n(rows, count, vectors);
  else
    for (size_t i = 0; i < count; i++)
      for (size_t j = 0; j < lanes; j++) vectors[i * lanes + j] = rows[j * distance + i];
}

template <size_t lanes> void lanes_to_rows(const Real *vectors, size_t count, Real *rows, size_t distance) {
  if constexpr (lanes == 1)
    std::copy_n(vectors, count, rows);
  else
    for (size_t i = 0; i < count; i++)
      for (size_t j = 0; j < lanes; j++) rows[j * distance + i] = vectors[i * lanes + j];
}

// Calls work(first, end, thread) on each thread's part of `count` items. A part is some whole groups of `unit` items,
// and the last takes what is left over too.
template <typename Work> void share(size_t threads, size_t count, size_t unit, const Work &work) {
  if (threads == 1) return work(0, count, 0);
  const size_t groups = count / unit;
  ducc0::execParallel(threads, [&](ducc0::Scheduler &scheduler) {
    const auto [first, end] = ducc0::calcShare(scheduler.num_threads(), scheduler.thread_num(), groups);
    if (first < end) work(first * unit, end == groups ? count : end * unit, scheduler.thread_num());
  });
}

// Runs the plan on the data at the start of the scratch, and says where the result lies.
template <size_t lanes, typename Point, typename Plan>
const Real *run_plan(const State &state, const Plans<Plan> &plans, Real *scratch, bool forward) {
  auto *data = reinterpret_cast<Point *>(scratch);
  const Plan &plan = lanes == 1 ? *plans.alone : *plans.across;
  return reinterpret_cast<const Real *>(
      plan.exec(data, data + state.data_points, Real(1), forward, state.inner_threads));
}

constexpr size_t bin_reals(size_t n) { return 2 * (n / 2 + 1); }

// A real plan packs the spectrum into n numbers. They are our bins without the imaginary parts that are always zero.
template <primefft_transform transform, size_t lanes>
void run_together(const State &state, const Real *in, Real *out, Real *scratch) {
  using Vector = typename VectorOf<lanes>::Type;
  const size_t n = state.n, bins = bin_reals(n);
  if constexpr (transform == PRIMEFFT_R2C) {
    rows_to_lanes<lanes>(in, n, n, scratch);
    const Real *packed = run_plan<lanes, Vector>(state, state.real, scratch, true);
    for (size_t j = 0; j < lanes; j++) out[j * bins + 1] = out[j * bins + bins - 1] = 0;
    lanes_to_rows<lanes>(packed, 1, out, bins);
    lanes_to_rows<lanes>(packed + lanes, n - 1, out + 2, bins);
  } else if constexpr (transform == PRIMEFFT_C2R) {
    rows_to_lanes<lanes>(in, bins, 1, scratch);
    rows_to_lanes<lanes>(in + 2, bins, n - 1, scratch + lanes);
    lanes_to_rows<lanes>(run_plan<lanes, Vector>(state, state.real, scratch, false), n, out, n);
  } else if constexpr (lanes == 1) {
    if (in != out) std::copy_n(in, 2 * n, out);
    state.complex.alone->exec_copyback(reinterpret_cast<Cmplx<Real> *>(out), reinterpret_cast<Cmplx<Real> *>(scratch),
                                       Real(1), transform == PRIMEFFT_FORWARD, state.inner_threads);
  } else {
    rows_to_lanes<lanes>(in, 2 * n, 2 * n, scratch);
    const Real *result = run_plan<lanes, Cmplx<Vector>>(state, state.complex, scratch, transform == PRIMEFFT_FORWARD);
    lanes_to_rows<lanes>(result, 2 * n, out, 2 * n);
  }
}

constexpr size_t input_reals(primefft_transform transform, size_t n) {
  if (transform == PRIMEFFT_C2R) return bin_reals(n);
  return transform == PRIMEFFT_R2C ? n : 2 * n;
}

constexpr size_t output_reals(primefft_transform transform, size_t n) {
  if (transform == PRIMEFFT_R2C) return bin_reals(n);
  return transform == PRIMEFFT_C2R ? n : 2 * n;
}

template <primefft_transform transform, size_t lanes>
void run_rows(const State &state, size_t rows, const Real *in, Real *out, Real *scratch) {
  if constexpr (has_lanes<lanes>) {
    for (; lanes <= state.lanes && rows >= lanes; rows -= lanes) {
      run_together<transform, lanes>(state, in, out, scratch);
      in += lanes * input_reals(transform, state.n);
      out += lanes * output_reals(transform, state.n);
    }
  }
  if constexpr (lanes > 1) run_rows<transform, lanes / 2>(state, rows, in, out, scratch);
}

template <size_t lanes> using Points = Cmplx<typename VectorOf<lanes>::Type>;

// Transforms some columns and leaves them, times their twiddles, in `groups`. `own` holds one group and the work space.
template <size_t lanes>
void run_matrix_columns(const Matrix &matrix, size_t first, size_t end, const Real *in, Points<lanes> *groups,
                        Real *own, bool forward) {
  const size_t rows = matrix.down.length(), columns = matrix.along.length(), pitch = columns | 1;
  auto *data = reinterpret_cast<Points<lanes> *>(own), *work = data + rows;
  const Real *twiddles = matrix.twiddles.data() + 2 * first * rows, sign = forward ? 1 : -1;
  for (; first < end; first += lanes) {
    const size_t start = std::min(first, columns - lanes); // the last group overlaps its neighbour
    for (size_t i = 0; i < rows; i++) {
      const Real *__restrict from = in + 2 * (i * columns + start);
      Real *__restrict to = own + 2 * lanes * i;
      for (size_t j = 0; j < lanes; j++) to[j] = from[2 * j], to[lanes + j] = from[2 * j + 1];
    }
    const auto *done = reinterpret_cast<const Real *>(matrix.down.exec(data, work, Real(1), forward));
    for (size_t i = 0; i < rows; i++, done += 2 * lanes, twiddles += 2 * lanes) {
      Real re[lanes], im[lanes];
      for (size_t j = 0; j < lanes; j++) {
        re[j] = done[j] * twiddles[j] - done[lanes + j] * (sign * twiddles[lanes + j]);
        im[j] = done[lanes + j] * twiddles[j] + done[j] * (sign * twiddles[lanes + j]);
      }
      Real *to = reinterpret_cast<Real *>(groups + i / lanes * pitch + start) + i % lanes;
      for (size_t j = 0; j < lanes; j++, to += 2 * lanes) to[0] = re[j], to[lanes] = im[j];
    }
  }
}

template <size_t lanes>
void run_matrix_rows(const Matrix &matrix, size_t first, size_t end, Points<lanes> *groups, Real *out, Real *own,
                     bool forward) {
  const size_t rows = matrix.down.length(), columns = matrix.along.length(), pitch = columns | 1;
  auto *work = reinterpret_cast<Points<lanes> *>(own) + rows;
  for (; first < end; first += lanes) {
    const auto *done =
        reinterpret_cast<const Real *>(matrix.along.exec(groups + first / lanes * pitch, work, Real(1), forward));
    const size_t count = std::min(lanes, rows - first);
    for (size_t k = 0; k < columns; k++, done += 2 * lanes)
      for (size_t j = 0; j < count; j++) {
        Real *bin = out + 2 * (k * rows + first + j);
        bin[0] = done[j], bin[1] = done[lanes + j];
      }
  }
}

// The scratch holds each thread's own, and then the rows in groups that fill the lanes.
template <size_t lanes> void run_matrix(const State &state, const Real *in, Real *out, Real *scratch, bool forward) {
  if constexpr (lanes > 1)
    if (lanes > state.lanes) return run_matrix<lanes / 2>(state, in, out, scratch, forward);
  if constexpr (has_lanes<lanes>) {
    const Matrix &matrix = *state.matrix;
    const size_t rows = matrix.down.length(), columns = matrix.along.length(), pitch = columns | 1;
    auto *groups = reinterpret_cast<Points<lanes> *>(scratch + state.threads * state.thread_reals);
    std::fill_n(reinterpret_cast<Real *>(groups + (rows - 1) / lanes * pitch), 2 * lanes * columns, Real(0));
    share(state.threads, columns, lanes, [&](size_t first, size_t end, size_t thread) {
      run_matrix_columns<lanes>(matrix, first, end, in, groups, scratch + thread * state.thread_reals, forward);
    });
    share(state.threads, rows, lanes, [&](size_t first, size_t end, size_t thread) {
      run_matrix_rows<lanes>(matrix, first, end, groups, out, scratch + thread * state.thread_reals, forward);
    });
  }
}

template <primefft_transform transform>
__attribute__((noinline)) void share_rows(const State &state, const Real *in, Real *out, Real *scratch) {
  share(state.threads, state.rows, state.lanes, [&](size_t first, size_t end, size_t thread) {
    run_rows<transform, most_lanes>(state, end - first, in + first * input_reals(transform, state.n),
                                    out + first * output_reals(transform, state.n),
                                    scratch + thread * state.thread_reals);
  });
}

// Some passes of long transforms allocate.
template <primefft_transform transform, size_t lanes>
primefft_status execute(const void *opaque, const void *in, void *out, void *scratch) try {
  const State &state = *static_cast<const State *>(opaque);
  const auto *from = static_cast<const Real *>(in);
  auto *to = static_cast<Real *>(out), *space = static_cast<Real *>(scratch);
  if (state.matrix)
    run_matrix<most_lanes>(state, from, to, space, transform == PRIMEFFT_FORWARD);
  else if (state.arrays)
    state.arrays->run(from, to);
  else if (state.threads > 1)
    share_rows<transform>(state, from, to, space);
  else
    run_rows<transform, lanes>(state, state.rows, from, to, space);
  return PRIMEFFT_OK;
} catch (const std::bad_alloc &) {
  return PRIMEFFT_OUT_OF_MEMORY;
} catch (const std::exception &) {
  return PRIMEFFT_FAILED;
}

template <size_t lanes> primefft_execute_function *execute_function(primefft_transform transform) {
  switch (transform) {
  case PRIMEFFT_R2C: return execute<PRIMEFFT_R2C, lanes>;
  case PRIMEFFT_C2R: return execute<PRIMEFFT_C2R, lanes>;
  case PRIMEFFT_BACKWARD: return execute<PRIMEFFT_BACKWARD, lanes>;
  default: return execute<PRIMEFFT_FORWARD, lanes>;
  }
}

// ---- Planning ----

// The widest vector that ducc0 has for at most that many rows, or 1.
template <size_t lanes = most_lanes> size_t lanes_for(size_t rows) {
  if constexpr (lanes == 1)
    return 1;
  else
    return has_lanes<lanes> && rows >= lanes ? lanes : lanes_for<lanes / 2>(rows);
}

// ducc0 narrows the vectors of a complex batch until their data fit in an L2 of 1 MiB.
size_t lanes_in_cache(const ComplexPlan &plan, size_t lanes) {
  constexpr size_t cache_points = (size_t{1} << 20) / sizeof(Cmplx<Real>);
  while (lanes > 1 && 2 * plan.length() * lanes + plan.bufsize() > cache_points) lanes = lanes_for(lanes / 2);
  return lanes;
}

// ducc0 opens no parallel region for so little.
bool is_worth_threads(const State &state) { return state.n * state.rows > 32768; }

// Whole cache lines, so that threads share none.
size_t thread_reals(size_t bytes) { return (bytes + (-bytes & (PRIMEFFT_SCRATCH_ALIGNMENT - 1))) / sizeof(Real); }

template <typename Plan>
void make_plans(State &state, Plans<Plan> &plans, size_t threads, primefft_instance *instance) {
  constexpr bool is_complex = std::is_same_v<Plan, ComplexPlan>;
  state.lanes = lanes_for(state.rows);
  if (state.lanes > 1) {
    plans.across.emplace(state.n, false);
    if constexpr (is_complex) state.lanes = lanes_in_cache(*plans.across, state.lanes);
    if (state.lanes == 1) plans.across.reset();
  }
  size_t left = state.rows;
  for (size_t lanes = state.lanes; lanes > 1; lanes = lanes_for(lanes / 2)) left %= lanes;
  if (left > 0) plans.alone.emplace(state.n, true);

  // Whole cache lines and one more, so that a power of two does not put the work space on the data's cache sets.
  constexpr size_t line = PRIMEFFT_SCRATCH_ALIGNMENT / sizeof(Real);
  state.data_points = (state.n + 2 * line - 1) / line * line;
  const size_t across = plans.across ? state.lanes * (state.data_points + plans.across->bufsize()) : 0;
  const size_t alone = plans.alone ? (is_complex ? 0 : state.data_points) + plans.alone->bufsize() : 0;
  state.thread_reals = thread_reals(std::max(across, alone) * (is_complex ? sizeof(Cmplx<Real>) : sizeof(Real)));
  if (state.rows == 1)
    state.inner_threads = threads;
  else if (is_worth_threads(state))
    state.threads = std::min(threads, state.rows / state.lanes);
  instance->scratch_bytes = state.threads * state.thread_reals * sizeof(Real);
  instance->state_bytes =
      sizeof state + (plans.across ? plans.across->footprint() : 0) + (plans.alone ? plans.alone->footprint() : 0);
  (void)std::snprintf(instance->description, sizeof instance->description, "pocketfft_%c(%zu), %zu at a time",
                      is_complex ? 'c' : 'r', state.n, state.lanes);
}

// The shorter side of the matrix that ducc0 makes of a complex length, or 0 if it makes none. It deals out the prime
// factors from the largest down, each to the side that is shorter so far.
size_t matrix_rows(size_t n) {
  constexpr size_t shortest_length = 131072, shortest_side = 16;
  if (n < shortest_length) return 0;
  auto primes = ducc0::detail_fft::util1d::prime_factors(n);
  std::sort(primes.rbegin(), primes.rend());
  std::pair<size_t, size_t> sides{1, 1};
  for (const size_t prime : primes) {
    sides.first *= prime;
    if (sides.first > sides.second) std::swap(sides.first, sides.second);
  }
  return sides.first >= shortest_side ? sides.first : 0;
}

void make_matrix(State &state, size_t rows, size_t threads, primefft_instance *instance) {
  const size_t columns = state.n / rows;
  Matrix &matrix = state.matrix.emplace(Matrix{ComplexPlan(rows, false), ComplexPlan(columns, false), {}});
  const size_t lanes = state.lanes = lanes_in_cache(matrix.along, lanes_for(rows));
  const ducc0::UnityRoots<Real, Cmplx<Real>> roots(state.n);
  matrix.twiddles.resize(2 * lanes * rows * ((columns + lanes - 1) / lanes));
  Real *twiddles = matrix.twiddles.data();
  for (size_t first = 0; first < columns; first += lanes)
    for (size_t i = 0; i < rows; i++, twiddles += 2 * lanes)
      for (size_t j = 0; j < lanes; j++) {
        const Cmplx<Real> root = roots[i * (std::min(first, columns - lanes) + j)];
        twiddles[j] = root.r, twiddles[lanes + j] = -root.i;
      }
  const size_t point_bytes = lanes * sizeof(Cmplx<Real>);
  state.threads = threads;
  state.thread_reals = thread_reals((rows + std::max(matrix.down.bufsize(), matrix.along.bufsize())) * point_bytes);
  instance->scratch_bytes =
      threads * state.thread_reals * sizeof(Real) + (rows + lanes - 1) / lanes * (columns | 1) * point_bytes;
  instance->state_bytes =
      sizeof state + matrix.down.footprint() + matrix.along.footprint() + matrix.twiddles.size() * sizeof(Real);
  (void)std::snprintf(instance->description, sizeof instance->description,
                      "pocketfft_c(%zu) x pocketfft_c(%zu), %zu at a time", rows, columns, state.lanes);
}

void make_arrays(State &state, const primefft_problem *problem, size_t threads, primefft_instance *instance) {
  const Arrays &arrays = state.arrays.emplace(*problem, threads, state.rows == 1 ? matrix_rows(state.n) : 0);
  instance->state_bytes = sizeof state + arrays.footprint();
  (void)std::snprintf(instance->description, sizeof instance->description, "%s(%zu) on strided arrays", arrays.name(),
                      state.n);
}

// What the compiler was allowed to use.
constexpr const char *instruction_set() {
#if defined(__AVX512F__)
  return "avx512";
#elif defined(__AVX2__)
  return "avx2";
#elif defined(__AVX__)
  return "avx";
#elif defined(__SSE2__)
  return "sse2";
#elif defined(__ARM_NEON)
  return "neon";
#else
  return nullptr;
#endif
}

primefft_status plan(const primefft_problem *problem, primefft_instance *instance) try {
  auto state = std::make_unique<State>();
  state->n = problem->n;
  state->rows = problem->batch;
  const size_t threads = problem->threads > 1 ? ducc0::adjust_nthreads(problem->threads) : 1;
  if (peer_has_layout(problem))
    make_arrays(*state, problem, threads, instance);
  else if (problem->transform == PRIMEFFT_R2C || problem->transform == PRIMEFFT_C2R)
    make_plans(*state, state->real, threads, instance);
  else if (const size_t rows = state->rows == 1 ? matrix_rows(state->n) : 0)
    make_matrix(*state, rows, threads, instance);
  else
    make_plans(*state, state->complex, threads, instance);
  if (const size_t used = std::strlen(instance->description); threads > 1)
    (void)std::snprintf(instance->description + used, sizeof instance->description - used, ", up to %zu threads",
                        threads);
  instance->execute = (state->lanes > 1 ? execute_function<most_lanes> : execute_function<1>)(problem->transform);
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  instance->isa = instruction_set();
  instance->state = state.release();
  return PRIMEFFT_OK;
} catch (const std::bad_alloc &) {
  return PRIMEFFT_OUT_OF_MEMORY;
} catch (const std::exception &error) {
  (void)std::snprintf(instance->note, sizeof instance->note, "%s", error.what());
  return PRIMEFFT_FAILED;
}

void destroy(void *state) { delete static_cast<State *>(state); }

} // namespace

const pf_ducc_adapter ADAPTER = {plan, destroy};
