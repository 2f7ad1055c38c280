/** What the runs say together, and the sweep's tables and page. */
@NullMarked
package dev.wright.sweep.findings;

import org.jspecify.annotations.NullMarked;
