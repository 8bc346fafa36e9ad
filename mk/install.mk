# Installs under $(DESTDIR)$(PREFIX). The program finds share/cmop from its own place,
# so the installed tree can be moved as a whole.

PREFIX ?= /usr/local
INTO = $(DESTDIR)$(PREFIX)
SHARED := $(filter-out %_test.R %.c %.h,$(filter statistics/% plots/% report/%,$(ROOTS)))

.PHONY: install
install: all ## install under PREFIX (/usr/local), within DESTDIR if given
	install -D -m 755 build/cmop '$(INTO)/bin/cmop'
	for file in $(SHARED); do install -D -m 644 $(CLEAN)/$$file '$(INTO)/share/cmop/'$$file; done
	echo 'installed under $(INTO)'
