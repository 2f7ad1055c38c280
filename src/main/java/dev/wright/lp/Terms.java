package dev.wright.lp;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** A linear expression. Adding to a column twice sums, and columns keep a fixed order. */
public final class Terms {
  private final Map<Integer, Double> coefficients = new TreeMap<>();

  public static Terms of(double coefficient, int column) {
    return new Terms().add(coefficient, column);
  }

  public Terms add(double coefficient, int column) {
    if (coefficient != 0) {
      coefficients.merge(column, coefficient, (a, b) -> a + b == 0 ? null : a + b);
    }
    return this;
  }

  public Terms add(double factor, Terms other) {
    other.coefficients.forEach((column, coefficient) -> add(factor * coefficient, column));
    return this;
  }

  /** Visits each column with its coefficient. */
  public void forEach(BiConsumer<Integer, Double> term) {
    coefficients.forEach(term);
  }

  public boolean isEmpty() {
    return coefficients.isEmpty();
  }

  public double valueAt(double[] values) {
    double sum = 0;
    for (Map.Entry<Integer, Double> term : coefficients.entrySet()) {
      sum += term.getValue() * values[term.getKey()];
    }
    return sum;
  }

  Map<Integer, Double> coefficients() {
    return coefficients;
  }
}
