/** The search for the cheapest plan, by successive linearisation with restarts. */
@NullMarked
package dev.wright.solve.search;

import org.jspecify.annotations.NullMarked;
