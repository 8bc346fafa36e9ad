# Weaves and typesets the book. `make reproduce` reaches it through the studies;
# `make paper` takes results/ and figures/ as they stand.

NEEDS_paper := analysis book

export SOURCE_DATE_EPOCH := 1700000000
export FORCE_SOURCE_DATE := 1

REPRODUCING := $(filter reproduce%,$(MAKECMDGOALS))$(QUICK)
when_reproducing = $(if $(REPRODUCING),$(1))
BIBLIOGRAPHY := $(wildcard src/book/references/*.bib)

.PHONY: paper
paper: $(OUT)/paper.pdf ## the PDF from the committed results, without experiments

$(OUT)/typeset/%: $$(call r_files,$$*) $$(wildcard $(RESULTS)/$$*/*.csv) \
                  $$(call when_reproducing,$(OUT)/analysed/$$*) | build/cmop
	$(STAGE) typeset $*
	mkdir -p $(@D); touch $@

$(OUT)/summarised: $(STUDIES:%=$(OUT)/analysed/%) $(call lost,$(RESULTS)/REPORT.md)
	CC='$(CC)' env/record.sh >$(RESULTS)/environment.csv
	$(STAGE) summarise $(STUDIES)
	touch $@

$(OUT)/overview: $(call r_files) build/code.sum $(wildcard $(RESULTS)/*.csv) \
                 $(STUDIES:%=$(OUT)/typeset/%) $(call when_reproducing,$(OUT)/summarised)
	$(STAGE) overview $(STUDIES)
	touch $@

$(OUT)/paper.tex: $(WEB) src/book/define.awk src/book/highlight.awk | build/tangled
	echo 'weave'
	mkdir -p $(@D)
	noweave -delay -filter 'gawk -f src/book/define.awk' \
	  -filter 'gawk -f src/book/highlight.awk' -index $(WEB) >$@

$(OUT)/paper.pdf: $(OUT)/paper.tex $(OUT)/overview $(wildcard src/book/*.sty) \
                  $(BIBLIOGRAPHY) $(wildcard $(FIGURES)/*/*.pdf) mk/typeset.sh \
                  $(call when_reproducing,$(STUDIES:%=$(OUT)/plotted/%))
	echo 'typeset $@'
	cat $(BIBLIOGRAPHY) >$(OUT)/references.bib
	echo '$(if $(QUICK),\quicktrue)' >$(OUT)/tex/edition.tex
	mk/typeset.sh $(OUT) $(FIGURES)
	touch $@
