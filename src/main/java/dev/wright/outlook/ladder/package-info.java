/** A technology's ladder of markets: where it breaks even first, and the odds that it climbs. */
@NullMarked
package dev.wright.outlook.ladder;

import org.jspecify.annotations.NullMarked;
