/** Learning investment, with and without a step-change innovation (Kerr et al. 2021). */
@NullMarked
package dev.wright.methods.investment;

import org.jspecify.annotations.NullMarked;
