# For `sonotherm run --profile slurm`. Copy the folder to profiles/slurm/ in a workspace to change it.
executor: slurm
jobs: 100
default-resources:
  mem_mb: 1500
  runtime: 5
  # slurm_account: ...
  # slurm_partition: ...
# Files that a node writes can take a while to appear on a shared file system.
latency-wait: 60
# The jobs are short, so ask about them early.
slurm-init-seconds-before-status-checks: 5
seconds-between-status-checks: 5
