# A thin front for CMake. `make help` lists the targets and the variables.
BUILD ?= build
PEERS_DIR ?= $(BUILD)/fetched
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

# $(call configure,<source>,<build folder>,<options>). A folder that exists keeps the generator that it has.
configure = CMAKE_GENERATOR="$${CMAKE_GENERATOR:-$$(command -v ninja >/dev/null && echo Ninja || echo Unix Makefiles)}" \
            cmake -S $(1) -B "$(2)" --log-level=NOTICE $(3) $(CMAKE_ARGS)
compile = MAKEFLAGS= cmake --build "$(1)" --parallel $(JOBS) --target $(2)
fetch_gnuplot = scripts/fetch-gnuplot.sh "$(1)" || echo "Going on without gnuplot 6; CTest will list its test as skipped." >&2
python_environment = scripts/setup.sh build python && scripts/python-env.sh "$(BUILD)/venv" tests/python/requirements.txt
pytest = "$(BUILD)/venv/bin/python" -m pytest --quiet -p no:cacheprovider $(PYTEST_ARGS)
# What make test-quick leaves out: the tests that take over a few seconds each.
slow_tests = a_million|_to_2048|random_products|past_the_overflow|primes_across|library_(accuracy|bits|memory|pool|threads)
slow_tests := $(slow_tests)|harness_(advise|plugins|regress|report)|^(install|gnuplot|page|new_backend)
run_tests = ctest --test-dir "$(1)" --parallel $(JOBS) --output-on-failure --no-tests=error $(CTEST_ARGS)

.PHONY: build bench bench-full peers test test-plain test-sanitize test-races test-neon lint clean help build-tests build-neon
.PHONY: test-quick baseline check-baseline fuzz plots regress
.PHONY: install package test-clang test-longest test-python test-wheel bench-python build-python
.NOTPARALLEL:
.SILENT:

build: ## build the library, the peers and build/primefft
	scripts/setup.sh build
	$(call configure,.,$(BUILD))
	$(call compile,$(BUILD),all)

bench: build ## sweep, then write results/latest.csv and plots/out/
	"$(BUILD)/primefft" bench --report plots/out $(ARGS)

bench-full: build ## long primes, every transform, batches and the prime penalty; over an hour
	scripts/bench-full.sh "$(BUILD)/primefft" $(ARGS)

bench-python: build-python ## time rfft from Python against SciPy, NumPy and ducc0
	scripts/python-env.sh "$(BUILD)/venv-bench" scripts/python-speed-requirements.txt
	PYTHONPATH="$(BUILD)/python" "$(BUILD)/venv-bench/bin/python" scripts/python_speed.py $(ARGS)

regress: ## time the working tree against the commit BASE=<ref>; fails on a regression
	scripts/setup.sh build regress
	scripts/regress.sh --check "$$BASE"
	$(call configure,.,$(BUILD))
	$(call compile,$(BUILD),primefft_cli primefft_builtin)
	JOBS=$(JOBS) scripts/regress.sh "$(BUILD)" "$$BASE" $(ARGS)

plots: build ## draw plots/out/ again from results/latest.csv and the runs before it, without measuring
	"$(BUILD)/primefft" report $(or $(RESULTS),results/latest.csv --history) --out plots/out

peers: ## fetch MKL and IPP (1 GB, x86-64 Linux) and ducc0 into the build folder, and build their peers
	scripts/setup.sh build peers
	scripts/fetch-peers.sh "$(PEERS_DIR)"
	$(call configure,.,$(BUILD),-DPRIMEFFT_PEERS_PREFIX="$$(cd "$(PEERS_DIR)" && pwd)")
	$(call compile,$(BUILD),all)

install: build ## install the program, the library and the manual under PREFIX
	cmake --install "$(BUILD)" $(if $(PREFIX),--prefix "$(PREFIX:~/%=$(HOME)/%)")

package: build ## write a tarball and, on Debian, a .deb into the build folder
	scripts/setup.sh package
	$(call compile,$(BUILD),package)

test: test-plain test-python test-wheel test-races test-sanitize ## run every test, plain and with sanitizers

test-quick: build-tests ## the quick ones among them, for the inner loop: under a minute once built
	$(call run_tests,$(BUILD)) --exclude-regex '$(slow_tests)'

test-plain: build-tests ## the tests without sanitizers
	$(call run_tests,$(BUILD))

test-python: build-python ## the tests of the Python package, as it lies in the build folder
	PYTHONPATH="$(BUILD)/python" $(pytest) --ignore tests/python/test_wheel.py

test-wheel: ## build the source package and from it a wheel, install that, and use it outside the checkout
	$(python_environment)
	$(pytest) tests/python/test_wheel.py

test-races: ## the tests of threads with ThreadSanitizer
	scripts/setup.sh build test
	$(call configure,.,$(BUILD),-DPRIMEFFT_TESTS=ON)
	$(call compile,$(BUILD),race_tests)
	$(call run_tests,$(BUILD)) -C races -L races

test-sanitize: ## the tests with ASan and UBSan
	scripts/setup.sh build test
	$(call fetch_gnuplot,$(BUILD)-sanitize)
	$(call configure,.,$(BUILD)-sanitize,-DPRIMEFFT_TESTS=ON -DPRIMEFFT_SANITIZE=ON)
	$(call compile,$(BUILD)-sanitize,all tests)
	$(call run_tests,$(BUILD)-sanitize)

test-longest: build-tests ## test lengths near 2^26, which takes 8 GB and is not part of make test
	"$(BUILD)/tests/mixed_radix/test_longest"

test-neon: build-tests build-neon ## test the NEON kernels under qemu (Debian)
	NEON_RUNNER="$$(cd "$(BUILD)-neon" && pwd)/trial_runner" PRIMEFFT_TEST_RUNNER='qemu-aarch64 "$$NEON_RUNNER"' \
	  $(call run_tests,$(BUILD)) -R 'library_(transforms|bits)'

check-baseline: build ## fail if a count or an error has grown since results/baseline*.csv
	scripts/baseline.sh check "$(BUILD)/primefft"

baseline: build ## renew those files
	scripts/baseline.sh renew "$(BUILD)/primefft"

fuzz: ## fuzz the readers of results and sizes, briefly or with ARGS=-max_total_time=60 (Debian)
	scripts/setup.sh build fuzz
	JOBS=$(JOBS) scripts/fuzz.sh "$(BUILD)/fuzz" $(ARGS)

test-clang: ## build the library with Clang, inside another project through FetchContent, and check it (Linux)
	scripts/setup.sh clang
	CC=clang JOBS=$(JOBS) tests/install/test_fetch.sh

lint: build-tests build-python build-neon ## run clang-format, shellcheck, clang-tidy, ruff and the type checks (Debian)
	scripts/setup.sh lint
	JOBS=$(JOBS) scripts/lint.sh "$(BUILD)" "$(BUILD)-neon"

clean: ## delete the build folders; results and plots stay
	for folder in "$(BUILD)" "$(BUILD)-sanitize" "$(BUILD)-neon"; do \
	  if [ -f "$$folder/CMakeCache.txt" ] && [ ! -f "$$folder/CMakeLists.txt" ]; then rm -rf "$$folder"; fi; \
	done

help: ## print this
	awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-14s %s\n", $$1, $$2 }' Makefile
	echo
	echo "ARGS='...'          options for primefft bench or pair, such as ARGS='--sizes 2..500 --precision f64'"
	echo "RESULTS='...'       other files for make plots; several runs give a history"
	echo "NO_INSTALL=1        list missing packages, and install nothing"
	echo "BUILD=DIR JOBS=N    the build folder, and how many jobs run at once"
	echo "PREFIX=DIR          where make install puts things (default: /usr/local)"
	echo "PEERS_DIR=DIR       where make peers keeps MKL, IPP and ducc0, to share them between builds"
	echo "CMAKE_ARGS='...'    options for cmake, such as -DCMAKE_C_COMPILER=clang"
	echo "CTEST_ARGS='...'    options for ctest, such as -R library"
	echo "PYTEST_ARGS='...'   options for pytest, such as -k plan"

build-tests:
	scripts/setup.sh build test package
	$(call fetch_gnuplot,$(BUILD))
	$(call configure,.,$(BUILD),-DPRIMEFFT_TESTS=ON)
	$(call compile,$(BUILD),all tests)

build-python:
	$(python_environment)
	$(call configure,.,$(BUILD),-DPRIMEFFT_PYTHON=ON -DPython_EXECUTABLE="$$(cd "$(BUILD)" && pwd)/venv/bin/python")
	$(call compile,$(BUILD),primefft_python)

build-neon:
	scripts/setup.sh neon
	$(call configure,tests/neon,$(BUILD)-neon,-DCMAKE_BUILD_TYPE=Release)
	$(call compile,$(BUILD)-neon,all)
