package dev.wright.lp;

import java.util.Arrays;

/** A compressed sparse matrix: line i holds the entries from starts[i] to starts[i + 1]. */
final class Matrix {
  final int[] starts;
  final int[] indices;
  final double[] values;

  Matrix(int[] starts, int[] indices, double[] values) {
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  Matrix transposed(int width) {
    Matrix turned =
        new Matrix(new int[width + 1], new int[indices.length], new double[values.length]);
    for (int index : indices) {
      turned.starts[index + 1]++;
    }
    Arrays.parallelPrefix(turned.starts, Integer::sum);
    int[] next = turned.starts.clone();
    for (int line = 0; line + 1 < starts.length; line++) {
      for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
        int place = next[indices[entry]]++;
        turned.indices[place] = line;
        turned.values[place] = values[entry];
      }
    }
    return turned;
  }
}
