# Runs the benchmarks: every tools/bench_* in the web, one after another.

NEEDS_bench := bench

BENCHMARKS := $(addprefix build/,$(basename $(filter tools/bench_%,$(ROOTS))))
CXX_LANGUAGE := -std=c++17

.PHONY: bench
bench: $(BENCHMARKS) build/cmop ## measure time and memory, and race pagmo
	for benchmark in $(BENCHMARKS) mk/bench-jobs.sh; do $$benchmark; echo; done

# The peer is raced through the public library, as a user would link it.
build/tools/bench_peer: build/line/tools/bench_peer.cpp build/libcmop.a
	mkdir -p $(@D)
	$(CXX) $(CXX_LANGUAGE) $(WARNINGS) -O3 -Ibuild/line $^ -lpagmo -lboost_serialization \
	  $(LIBRARY_LDLIBS) -o $@
