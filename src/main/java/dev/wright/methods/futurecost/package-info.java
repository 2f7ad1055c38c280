/** Future cost from an uncertain breakdown (Ruiz-Minguela et al. 2023). */
@NullMarked
package dev.wright.methods.futurecost;

import org.jspecify.annotations.NullMarked;
