# Checks the book's claim that each formula is implemented, tested and used.

NEEDS_audit := test analysis
NEEDS_audit-mutants := test analysis
NEEDS_audit-execution := test

AUDIT := build/audit
PYTHON := PYTHONDONTWRITEBYTECODE=1 python3

.PHONY: audit audit-mutants audit-execution
audit: audit-execution audit-mutants ## wrong versions of each formula must fail its tests

$(AUDIT)/tests/%.o: build/line/%.c | build/tangled
	$(COMPILE) -fPIC

$(AUDIT)/libtrue.so: $(LIBRARY_C:%.c=build/obj/%.o) $(AUDIT)/tests/tests/support.o
	$(CC) -shared $^ -lcriterion $(LIBRARY_LDLIBS) -o $@

# ONLY='Fan*|Crowding' picks formulas; AGAIN=1 retries only the last survivors.
audit-mutants: $(AUDIT)/libtrue.so \
               $(patsubst %.c,$(AUDIT)/tests/%.o,$(filter $(LAYERS:%=%/%),$(TEST_C)))
	mkdir -p build/test/scratch
	AUDIT_COMPILE='$(CC) $(LANGUAGE) -w -pipe' \
	AUDIT_LINK='-fuse-ld=gold -rdynamic $< -lcriterion $(LIBRARY_LDLIBS)' \
	  $(PYTHON) mk/audit/mutate.py $(JOBS) '$(ONLY)' '$(AGAIN)'

$(AUDIT)/counted/%.o: build/line/%.c | build/tangled
	$(COMPILE) --coverage -O1

$(AUDIT)/counted/cmop: $(patsubst %.c,$(AUDIT)/counted/%.o,$(LIBRARY_C) $(CLI_C))
	$(CC) --coverage $^ $(LDLIBS) -o $@

audit-execution: $(AUDIT)/counted/cmop
	rm -rf $(AUDIT)/runs; find $(AUDIT)/counted -name '*.gcda' -delete
	for study in $$(sed 1d data/audit/required.csv | cut -d, -f1 | uniq); do \
	  $< study data/studies/$$study.study --seeds 1 --scale 0.03 --jobs 1 \
	    --out $(AUDIT)/runs/$$study; \
	done
	$(PYTHON) mk/audit/execution.py

-include $(wildcard $(C_FILES:%.c=$(AUDIT)/tests/%.d) $(C_FILES:%.c=$(AUDIT)/counted/%.d))
