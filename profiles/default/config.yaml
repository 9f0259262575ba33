# Snakemake finds this profile by itself, beside the Snakefile. `sonotherm run` gives the API the same settings.

# A job is a thread that hands its work to a worker process, so none starts Python again.
force-use-threads: true
scheduler: greedy
# A job runs again when its params or its inputs change. An input with a new date counts only if its content is new.
rerun-triggers: [mtime, params]
max-checksum-file-size: 10000000000
# sonotherm has its own lock, which a kill cannot leave behind, and a receipt shows whether a job finished.
nolock: true
ignore-incomplete: true
keep-going: true
