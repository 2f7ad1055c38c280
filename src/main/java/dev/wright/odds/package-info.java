/** The study of odds: it draws futures, solves each, and says how their outcomes are spread. */
@NullMarked
package dev.wright.odds;

import org.jspecify.annotations.NullMarked;
