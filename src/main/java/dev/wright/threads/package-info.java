/** Running independent work side by side. */
@NullMarked
package dev.wright.threads;

import org.jspecify.annotations.NullMarked;
