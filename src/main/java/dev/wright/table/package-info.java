/** Reads and writes CSV and JSON as people save them, with file, line and column on every value. */
@NullMarked
package dev.wright.table;

import org.jspecify.annotations.NullMarked;
