// A problem with strides or distances, on ducc0's own c2c(), r2c() and c2r(). They allocate their work space in each
// call. They would also plan again whenever a plan is over 1 MiB, so their cache is replaced by plans that are held.
#ifndef PF_DUCC_ARRAYS_H
#define PF_DUCC_ARRAYS_H

#include <complex>
#include <memory>
#include <type_traits>
#include <vector>

#include <ducc0/fft/fftnd_impl.h>

#include "layout.h"

// This is a part of ducc_adapter.cc, whose two builds must not share names. ducc0's cache is in an unnamed namespace
// too. NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers)

namespace {

using Real = std::conditional_t<PF_BITS == 64, double, float>;

template <typename Plan> class HeldPlans {
public:
  // Those of the call that this thread is making.
  static inline thread_local const HeldPlans *current = nullptr;

  void hold(size_t length, bool vectorize) { entries.push_back({vectorize, get(length, vectorize)}); }

  std::shared_ptr<Plan> get(size_t length, bool vectorize) const {
    for (const Entry &entry : entries)
      if (entry.plan->length() == length && entry.vectorize == vectorize) return entry.plan;
    return std::make_shared<Plan>(length, vectorize);
  }

  size_t footprint() const {
    size_t bytes = 0;
    for (const Entry &entry : entries) bytes += entry.plan->footprint();
    return bytes;
  }

private:
  struct Entry {
    bool vectorize;
    std::shared_ptr<Plan> plan;
  };
  std::vector<Entry> entries;
};

} // namespace

namespace ducc0::detail_fft {
namespace {

template <> std::shared_ptr<pocketfft_c<Real>> get_plan<pocketfft_c<Real>>(size_t length, bool vectorize) {
  return HeldPlans<pocketfft_c<Real>>::current->get(length, vectorize);
}

template <> std::shared_ptr<pocketfft_r<Real>> get_plan<pocketfft_r<Real>>(size_t length, bool vectorize) {
  return HeldPlans<pocketfft_r<Real>>::current->get(length, vectorize);
}

} // namespace
} // namespace ducc0::detail_fft

namespace {

class Arrays {
public:
  // `matrix_rows` is the shorter side if c2c() splits the length, and otherwise 0.
  Arrays(const primefft_problem &problem, size_t allowed_threads, size_t matrix_rows)
      : transform(problem.transform), threads(allowed_threads), input(array_of(peer_input(&problem))),
        output(array_of(peer_output(&problem))), axes{input.ndim() - 1} {
    if (transform == PRIMEFFT_R2C || transform == PRIMEFFT_C2R) {
      real.hold(problem.n, problem.batch == 1);
    } else if (matrix_rows != 0) {
      hold_for_batch(matrix_rows);
      if (problem.n != matrix_rows * matrix_rows) hold_for_batch(problem.n / matrix_rows);
    } else if (problem.batch > 1) {
      hold_for_batch(problem.n);
    } else {
      complex.hold(problem.n, true);
    }
  }

  __attribute__((noinline)) void run(const Real *in, Real *out) const {
    using Complex = std::complex<Real>;
    decltype(complex)::current = &complex;
    decltype(real)::current = &real;
    if (transform == PRIMEFFT_R2C)
      ducc0::r2c(source<Real>(in), target<Complex>(out), axes[0], true, Real(1), threads);
    else if (transform == PRIMEFFT_C2R)
      ducc0::c2r(source<Complex>(in), target<Real>(out), axes[0], false, Real(1), threads);
    else
      ducc0::c2c(source<Complex>(in), target<Complex>(out), axes, transform == PRIMEFFT_FORWARD, Real(1), threads);
  }

  const char *name() const {
    if (transform == PRIMEFFT_R2C) return "r2c";
    return transform == PRIMEFFT_C2R ? "c2r" : "c2c";
  }

  size_t footprint() const { return complex.footprint() + real.footprint(); }

private:
  // Only in an array of one dimension does ducc0 put vectors and threads inside a transform.
  static ducc0::fmav_info array_of(const peer_layout &layout) {
    using Shape = ducc0::fmav_info::shape_t;
    using Strides = ducc0::fmav_info::stride_t;
    const auto stride = static_cast<ptrdiff_t>(layout.stride), distance = static_cast<ptrdiff_t>(layout.distance);
    if (layout.rows == 1) return {Shape{layout.points}, Strides{stride}};
    return {Shape{layout.rows, layout.points}, Strides{distance, stride}};
  }

  // At these lengths c2c() has a second plan, for rows that run alone.
  void hold_for_batch(size_t length) {
    complex.hold(length, false);
    if (length >= 300 && length % 4 == 0) complex.hold(length, true);
  }

  template <typename Element> ducc0::cfmav<Element> source(const Real *data) const {
    return {reinterpret_cast<const Element *>(data), input};
  }

  template <typename Element> ducc0::vfmav<Element> target(Real *data) const {
    return {reinterpret_cast<Element *>(data), output};
  }

  primefft_transform transform;
  size_t threads;
  ducc0::fmav_info input, output;
  ducc0::fmav_info::shape_t axes;
  HeldPlans<ducc0::detail_fft::pocketfft_c<Real>> complex;
  HeldPlans<ducc0::detail_fft::pocketfft_r<Real>> real;
};

} // namespace
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers)

#endif
