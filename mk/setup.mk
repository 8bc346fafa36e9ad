# Installs the Debian packages that the goals need and lack.
# NEEDS_goal names the lists in env/packages/; every goal needs `build`.

GOALS := $(patsubst fuzz-%,fuzz,$(patsubst reproduce-%,reproduce,$(or $(MAKECMDGOALS),all)))
PACKAGE_LISTS := $(sort build $(foreach goal,$(GOALS),$(NEEDS_$(goal))))

.PHONY: setup
setup:
	SETUP='$(SETUP)' env/setup.sh $(PACKAGE_LISTS)
