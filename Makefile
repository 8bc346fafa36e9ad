# The chain: tangle, compile, run, score, test, plot, weave.
# Each file in mk/ holds one link of it. `make help` lists the targets.

SHELL := bash
.SHELLFLAGS := -eo pipefail -c
.DELETE_ON_ERROR:
.SECONDARY:
.DEFAULT_GOAL := all

JOBS ?= $(shell nproc)
MAKEFLAGS += --no-builtin-rules --no-print-directory
# `make clean all` must not clean and build at once.
ifeq ($(filter clean,$(MAKECMDGOALS)),)
MAKEFLAGS += --jobs=$(JOBS)
endif
ifndef V
.SILENT:
endif

include mk/tangle.mk
include mk/compile.mk
include mk/library.mk
include mk/studies.mk
include mk/cluster.mk
include mk/book.mk
include mk/test.mk
include mk/lint.mk
include mk/audit.mk
include mk/bench.mk
include mk/same-bits.mk
include mk/fuzz.mk
include mk/install.mk
include mk/dist.mk
include mk/setup.mk

.PHONY: clean help FORCE

clean: ## remove build/
	rm -rf build

help: ## list the targets
	sed -nE 's/^([a-z%-]+):.*## (.*)/\1|\2/p' Makefile mk/*.mk | sed 's/%/NAME/' \
	  | awk -F'|' '{ printf "  make %-17s %s\n", $$1, $$2 }'
	echo 'Options: QUICK=1 (small runs), JOBS=N, SETUP=no (install nothing), V=1 (show commands),'
	echo '         RUNNER=slurm (run studies on a cluster)'
