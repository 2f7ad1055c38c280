package dev.wright.lp;

import java.util.Arrays;

/** A linear expression. Adding to a column twice sums, and columns are kept in rising order. */
public final class Terms {
  int[] columns = new int[4];
  double[] coefficients = new double[4];
  int size;

  /** Is shown one term. */
  public interface Visitor {
    void visit(int column, double coefficient);
  }

  public static Terms of(double coefficient, int column) {
    return new Terms().add(coefficient, column);
  }

  public Terms add(double coefficient, int column) {
    if (coefficient == 0) {
      return this;
    }
    boolean last = size == 0 || columns[size - 1] < column;
    int at = last ? -size - 1 : Arrays.binarySearch(columns, 0, size, column);
    if (at < 0) {
      insert(-at - 1, column, coefficient);
    } else if (coefficients[at] + coefficient == 0) {
      shift(at + 1, at);
    } else {
      coefficients[at] += coefficient;
    }
    return this;
  }

  public Terms add(double factor, Terms other) {
    for (int term = 0; term < other.size; term++) {
      add(factor * other.coefficients[term], other.columns[term]);
    }
    return this;
  }

  public void forEach(Visitor visitor) {
    for (int term = 0; term < size; term++) {
      visitor.visit(columns[term], coefficients[term]);
    }
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public double valueAt(double[] values) {
    double sum = 0;
    for (int term = 0; term < size; term++) {
      sum += coefficients[term] * values[columns[term]];
    }
    return sum;
  }

  private void insert(int at, int column, double coefficient) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 3 * size);
      coefficients = Arrays.copyOf(coefficients, 3 * size);
    }
    shift(at, at + 1);
    columns[at] = column;
    coefficients[at] = coefficient;
  }

  /** Moves the terms from one place onwards to another. */
  private void shift(int from, int to) {
    if (from < size) {
      System.arraycopy(columns, from, columns, to, size - from);
      System.arraycopy(coefficients, from, coefficients, to, size - from);
    }
    size += to - from;
  }
}
