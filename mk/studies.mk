RSCRIPT := LC_ALL=C.UTF-8 Rscript --vanilla
verify:
