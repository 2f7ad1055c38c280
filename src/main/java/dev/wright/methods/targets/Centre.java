package dev.wright.methods.targets;

import java.util.OptionalDouble;

/**
 * A cost centre.
 *
 * @param share of the commercial capital cost
 * @param actualPerKw what it really costs today, if known
 */
record Centre(
    String category, String name, double share, String maturity, OptionalDouble actualPerKw) {}
