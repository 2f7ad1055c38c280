/** Works the world case's tables out from published statistics and small tables of assumptions. */
@NullMarked
package dev.wright.tools.derive;

import org.jspecify.annotations.NullMarked;
