#!/bin/sh
# Builds one shard of a configuration in each task of a job array, into a folder that the nodes share:
#
#   sbatch --array=1-8 build.sbatch shaders.cfg -o out
#
# To run task 5 again, name the size of the whole array:
#
#   SHARDS=8 sbatch --array=5 build.sbatch shaders.cfg -o out
#
#SBATCH --job-name=hlslc
#SBATCH --requeue
exec hlslc build "$@" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" -j "${SLURM_CPUS_PER_TASK:-1}"
