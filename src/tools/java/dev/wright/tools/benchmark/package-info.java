/** Measures speed and memory, for docs/evidence/performance.md. */
@NullMarked
package dev.wright.tools.benchmark;

import org.jspecify.annotations.NullMarked;
