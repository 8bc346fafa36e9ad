# Runs the benchmarks: every tools/bench_*.c in the web, one after another.

BENCHMARKS := $(patsubst %.c,build/%,$(filter tools/bench_%.c,$(ROOTS)))

.PHONY: bench
bench: $(BENCHMARKS) ## measure time and memory
	for benchmark in $^; do $$benchmark; done
