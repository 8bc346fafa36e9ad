# The public library: run/cmop.c and whatever it needs, with only cmop_ names visible.

# Raise this only when a program built against the old library would break.
SONAME := libcmop.so.1
OBJCOPY ?= objcopy
PUBLIC := build/obj/run/cmop.o build/obj/internal.a

build/cmop.h: $(CLEAN)/run/cmop.h
	mkdir -p $(@D)
	cp $< $@

# An archive cannot hide names, so its parts are first joined into one object.
build/obj/libcmop.o: $(PUBLIC)
	$(CC) -r -nostdlib $^ -o $@
	$(OBJCOPY) --wildcard --keep-global-symbol='cmop_*' $@

build/libcmop.a: build/obj/libcmop.o
	$(ARCHIVE)

build/libcmop.so: $(PUBLIC)
	echo '{ global: cmop_*; local: *; };' >build/obj/exports
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),--version-script,build/obj/exports,-z,defs \
	  $^ $(LIBRARY_LDLIBS) -o $@
	ln -sf libcmop.so build/$(SONAME)
