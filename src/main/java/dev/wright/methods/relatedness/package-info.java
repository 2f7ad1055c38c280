/** Experience curves for related technologies (Hernandez-Negron, Baker and Goldstein). */
@NullMarked
package dev.wright.methods.relatedness;

import org.jspecify.annotations.NullMarked;
