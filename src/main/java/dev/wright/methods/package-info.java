/** Runs a study: one of five published cost methods, each in a subpackage. No solver is used. */
@NullMarked
package dev.wright.methods;

import org.jspecify.annotations.NullMarked;
