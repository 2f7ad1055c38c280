package dev.wright.hourly.dispatch;

import static dev.wright.hourly.series.Hours.dot;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the normal equations A D A' y = r of a {@link BoxedLp}. With the rows in order of time the
 * matrix is a narrow band, bordered by the wide rows, so the work grows only in proportion to the
 * hours. Each row of the factor L is stored from its first entry to its diagonal.
 */
final class BorderedCholesky {
  /** Band rows that the border takes at a time, so that they stay in the processor's cache. */
  private static final int CHUNK = 2048;

  /** A pivot that has lost this much to cancellation is of a row that the others imply. */
  private static final double LOST = 1e-15;

  /** What is left of a store's first hour dies away, and denormal numbers are very slow. */
  private static final double DIED_AWAY = 1e-40;

  private static final int BORDER_WORTH_SHARING = 24;

  private final BoxedLp lp;
  private final int size;
  private final int band;

  /** Each LP row's place in the matrix: wide rows last. */
  private final int[] place;

  private final int[] first;

  /** L(i, j) of a band row is banded[origin[i] + j]; a diagonal holds 1 / L(i, i). */
  private final int[] origin;

  private final double[] banded;
  private final double[][] border;

  /** By border row and chunk: whether any entry is not zero. */
  private final boolean[][] filled;

  BorderedCholesky(BoxedLp lp) {
    this.lp = lp;
    size = lp.rows;
    band = size - lp.wide.cardinality();
    place = new int[size];
    for (int row = 0, narrow = 0, wide = band; row < size; row++) {
      place[row] = lp.wide.get(row) ? wide++ : narrow++;
    }
    first = IntStream.range(0, band).toArray();
    for (int column = 0; column < lp.columns; column++) {
      for (int e = lp.start[column]; e < lp.start[column + 1]; e++) {
        int i = place[lp.entryRow[e]];
        for (int f = lp.start[column]; i < band && f < lp.start[column + 1]; f++) {
          first[i] = Math.min(first[i], place[lp.entryRow[f]]);
        }
      }
    }
    origin = new int[band];
    int stored = 0;
    for (int i = 0; i < band; i++) {
      origin[i] = stored - first[i];
      stored = Math.addExact(stored, i - first[i] + 1);
    }
    banded = new double[stored];
    border = new double[size - band][size];
    filled = new boolean[size - band][band / CHUNK + 1];
  }

  void factor(double[] diagonal) {
    assemble(diagonal);
    for (int i = 0; i < band; i++) {
      int row = origin[i];
      for (int j = first[i]; j < i; j++) {
        double known = dot(banded, row, banded, origin[j], Math.max(first[i], first[j]), j);
        banded[row + j] = (banded[row + j] - known) * banded[origin[j] + j];
      }
      banded[row + i] = pivot(banded[row + i], dot(banded, row, banded, row, first[i], i));
    }
    double[] whole =
        IntStream.range(0, border.length).mapToDouble(k -> border[k][band + k]).toArray();
    int[] lastEntry = new int[border.length];
    Arrays.fill(lastEntry, -1);
    for (int chunk = 0; chunk * CHUNK < band; chunk++) {
      int at = chunk;
      borderRows().forEach(k -> lastEntry[k] = substitute(k, at, lastEntry[k]));
      borderRows().forEach(k -> subtractProducts(k, at));
    }
    for (int k = 0; k < border.length; k++) {
      double[] row = border[k];
      for (int m = 0; m < k; m++) {
        int j = band + m;
        row[j] = (row[j] - dot(row, 0, border[m], 0, band, j)) * border[m][j];
      }
      int i = band + k;
      row[i] = pivot(whole[k], whole[k] - row[i] + dot(row, 0, row, 0, band, i));
    }
  }

  /** Replaces r by y, both by LP row. */
  void solve(double[] r) {
    double[] y = new double[size];
    for (int row = 0; row < size; row++) {
      y[place[row]] = r[row];
    }
    for (int i = 0; i < band; i++) {
      y[i] = (y[i] - dot(banded, origin[i], y, 0, first[i], i)) * banded[origin[i] + i];
    }
    for (int i = band; i < size; i++) {
      y[i] = (y[i] - dot(border[i - band], 0, y, 0, 0, i)) * border[i - band][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = i < band ? banded : border[i - band];
      int at = i < band ? origin[i] : 0;
      double value = y[i] * row[at + i];
      y[i] = value;
      for (int j = i < band ? first[i] : 0; j < i; j++) {
        y[j] -= value * row[at + j];
      }
    }
    for (int row = 0; row < size; row++) {
      r[row] = y[place[row]];
    }
  }

  private IntStream borderRows() {
    // Long and short rows alternate, so that each thread has its share of both.
    int count = border.length;
    IntStream rows = IntStream.range(0, count).map(n -> n % 2 == 0 ? n / 2 : count - 1 - n / 2);
    return count >= BORDER_WORTH_SHARING ? rows.parallel() : rows;
  }

  private void assemble(double[] diagonal) {
    Arrays.fill(banded, 0);
    for (double[] row : border) {
      Arrays.fill(row, 0);
    }
    int[] start = lp.start;
    int[] rows = lp.entryRow;
    double[] values = lp.entryValue;
    for (int column = 0; column < lp.columns; column++) {
      for (int e = start[column]; e < start[column + 1]; e++) {
        int i = place[rows[e]];
        double scaled = diagonal[column] * values[e];
        double[] row = i < band ? banded : border[i - band];
        int at = i < band ? origin[i] : 0;
        for (int f = start[column]; f < start[column + 1]; f++) {
          int j = place[rows[f]];
          if (j <= i) {
            row[at + j] += scaled * values[f];
          }
        }
      }
    }
  }

  /** Works out a chunk of a border row, and returns the place of its last entry so far. */
  private int substitute(int k, int chunk, int lastEntry) {
    double[] row = border[k];
    int last = lastEntry;
    for (int j = chunk * CHUNK; j < Math.min(band, (chunk + 1) * CHUNK); j++) {
      if (last >= first[j] || row[j] != 0) {
        double value =
            (row[j] - dot(row, 0, banded, origin[j], first[j], j)) * banded[origin[j] + j];
        boolean alive = value > DIED_AWAY || value < -DIED_AWAY;
        row[j] = alive ? value : 0;
        last = alive ? j : last;
      }
    }
    filled[k][chunk] = last >= chunk * CHUNK;
    return last;
  }

  private void subtractProducts(int k, int chunk) {
    int end = Math.min(band, (chunk + 1) * CHUNK);
    for (int m = 0; filled[k][chunk] && m <= k; m++) {
      if (filled[m][chunk]) {
        border[k][band + m] -= dot(border[k], 0, border[m], 0, chunk * CHUNK, end);
      }
    }
  }

  /** 1 / L(i, i), or 0 to leave out a row that the others imply. */
  private static double pivot(double entry, double squares) {
    double left = entry - squares;
    return left > LOST * entry ? 1 / Math.sqrt(left) : 0;
  }
}
