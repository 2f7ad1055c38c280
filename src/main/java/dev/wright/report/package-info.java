/** Pages, workbooks and comparisons, made from the files of stored results alone. */
@NullMarked
package dev.wright.report;

import org.jspecify.annotations.NullMarked;
