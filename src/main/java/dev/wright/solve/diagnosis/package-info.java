/** Why a case has no plan: the rules that conflict, or what is built without end. */
@NullMarked
package dev.wright.solve.diagnosis;

import org.jspecify.annotations.NullMarked;
