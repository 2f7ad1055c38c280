/** Sets the world case beside published figures, for docs/evidence/validation.md. */
@NullMarked
package dev.wright.tools.validation;

import org.jspecify.annotations.NullMarked;
