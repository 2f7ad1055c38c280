/** Makes the case of one or several countries from the bundled tables by country. */
@NullMarked
package dev.wright.country;

import org.jspecify.annotations.NullMarked;
