# Snakemake finds this profile by itself, beside the Snakefile.

# A job is a thread that hands its work to a worker process, so none starts Python again.
force-use-threads: true
scheduler: greedy
# sonotherm decides by content what is stale, and tells Snakemake through the dates of stamp files.
rerun-triggers: mtime
drop-metadata: true
# It also has its own lock, which a kill cannot leave behind, and writes every file in one step.
nolock: true
ignore-incomplete: true
keep-going: true
