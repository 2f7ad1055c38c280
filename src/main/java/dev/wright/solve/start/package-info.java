/** Plans kept from earlier runs, and how a later run takes them up. */
@NullMarked
package dev.wright.solve.start;

import org.jspecify.annotations.NullMarked;
