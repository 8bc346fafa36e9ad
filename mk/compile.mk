# Compiles the library and the command line.

CFLAGS ?= -O3 -g
WARNINGS := -Wall -Wextra -Wconversion -Werror
# -ffp-contract=off is part of the promise of equal bits; see the book.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -pthread \
            -ffp-contract=off -fno-math-errno
LDLIBS := -lsleef -lm -pthread

LAYERS := base pareto problems operators indicators solvers run
C_FILES := $(filter %.c,$(ROOTS))
PRODUCT_C := $(filter-out %_test.c,$(C_FILES))
LIBRARY_C := $(filter $(LAYERS:%=%/%),$(PRODUCT_C))
CLI_C := $(filter cli/%,$(PRODUCT_C))

# Only files named *_avx.c may use AVX; they are called after a run-time check.
AVX = $(if $(filter %_avx.c,$<),$(if $(filter x86_64%,$(shell $(CC) -dumpmachine)),-mavx))
COMPILE = mkdir -p $(@D); \
          $(CC) $(LANGUAGE) $(WARNINGS) $(AVX) -Ibuild/line -MMD -MP -c $< -o $@

.PHONY: all
all: build/cmop build/libcmop.a ## build/cmop and the library

build/obj/flags: FORCE | setup
	mkdir -p $(@D)
	echo '$(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS)' | $(UPDATE)

build/obj/%.o: build/line/%.c build/obj/flags | build/tangled
	$(COMPILE) $(CPPFLAGS) $(CFLAGS)

build/libcmop.a: $(LIBRARY_C:%.c=build/obj/%.o)
	rm -f $@
	$(AR) rcs $@ $^

build/cmop: $(CLI_C:%.c=build/obj/%.o) build/libcmop.a
	echo 'link $@'
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

# Small programs that serve the book: data for figures, and benchmarks.
build/tools/%: build/obj/tools/%.o build/libcmop.a
	mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

-include $(wildcard $(C_FILES:%.c=build/obj/%.d))
