/** Output that appears whole or not at all, and the files that ship with the product. */
@NullMarked
package dev.wright.files;

import org.jspecify.annotations.NullMarked;
