/** Cost curve and break-even capacity (Hayward 2021). */
@NullMarked
package dev.wright.methods.costcurve;

import org.jspecify.annotations.NullMarked;
