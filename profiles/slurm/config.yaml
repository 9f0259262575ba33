# For `sonotherm run --profile slurm`. Copy the folder to profiles/slurm/ in a workspace to change it.
executor: slurm
# The most submissions at one time.
jobs: 100
# The most subjects and the most cores in one submission.
group-components:
  subjects: 20
cores: 4
default-resources:
  # For each core.
  mem_mb: 1500
  # Minutes for each step. A submission asks for the sum, divided among its cores.
  runtime: 1
  # slurm_account: ...
  # slurm_partition: ...
set-resources:
  mixture:
    runtime: 10
# A submission's command can be too long for the command line of some clusters.
slurm-pass-command-as-script: true
# Files that a node writes can take a while to appear on a shared file system.
latency-wait: 60
# The jobs are short, so ask about them early. The plugin waits 10 s longer each time that none has ended.
slurm-init-seconds-before-status-checks: 2
seconds-between-status-checks: 2
