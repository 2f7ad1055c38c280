/** Solves the runs of a sweep, on this machine or on Slurm, and stores them. */
@NullMarked
package dev.wright.sweep.executor;

import org.jspecify.annotations.NullMarked;
