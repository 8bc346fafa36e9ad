# Builds cmop from the tangled code in code/; see INSTALL.md.
#   make
#   make install PREFIX=/usr/local

.DELETE_ON_ERROR:
.DEFAULT_GOAL := all
MAKEFLAGS += --no-builtin-rules
ifndef V
.SILENT:
endif

CLEAN := code
COMPILED := code
VERSION_FILE := code/base/version.h
ROOTS := $(sort $(patsubst code/%,%,$(shell find code -type f)))

include mk/compile.mk mk/library.mk mk/install.mk

# A newer compiler's new warnings must not stop a user's build.
WARNINGS := -Wall

.PHONY: setup clean FORCE
setup:

# Until it is installed, the program looks for its scripts in build/clean.
build/tangled:
	mkdir -p build
	ln -sfn ../code build/clean
	touch $@

clean:
	rm -rf build
