#!/usr/bin/env bash
# Usage: sbatch --array=1-N scripts/fuzz-array.sbatch N DIR [FLAG OF atg fuzz...]
# Runs one campaign as a Slurm job array; scripts/fuzz-summary.py DIR then sums the reports.
# Submitting it again does only the shards that did not finish. ATG may name the program.
#SBATCH --job-name=atg-fuzz
#SBATCH --cpus-per-task=1
set -euo pipefail

# Slurm runs a copy of this file, so it cannot find its neighbours by its own path.
exec "${ATG_SCRIPTS:-scripts}/fuzz-shard" "${SLURM_ARRAY_TASK_ID:?submit this with --array=1-N}" "$@"
