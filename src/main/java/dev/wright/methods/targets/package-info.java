/** Today's cost targets from a future LCOE target (Pennock et al. 2022). */
@NullMarked
package dev.wright.methods.targets;

import org.jspecify.annotations.NullMarked;
