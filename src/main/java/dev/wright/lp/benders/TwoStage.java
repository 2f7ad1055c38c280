package dev.wright.lp.benders;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An LP seen as a first stage, and blocks that are apart once the first stage is decided. For a
 * zone the first stage is what is built and closed, and a block is the running of one period.
 */
public final class TwoStage {
  final LinearProgram programme;
  final List<SparseRow> rows;

  /** The first stage's columns, and its rows. */
  final int[] columns;

  final int[] ownRows;

  /** Rows that the master takes up only once it misses them. */
  final BitSet seldomBinding;

  /** Each column's place among {@link #columns}, or -1. */
  final int[] places;

  final List<Block> blocks = new ArrayList<>();

  /**
   * Rows that only measure a sum, into a free column that no other row has. They would tie the
   * blocks together, so that column's cost is laid on the sum's terms instead.
   */
  final List<Meter> meters = new ArrayList<>();

  record Block(List<Integer> columns, List<Integer> rows) {}

  record Meter(int row, int column, double coefficient) {}

  /**
   * Without the {@code linking} columns the LP falls into parts. Those that hold one of the {@code
   * seeds} rows are the blocks.
   */
  public TwoStage(LinearProgram programme, BitSet linking, BitSet seeds, BitSet seldomBinding) {
    this.seldomBinding = seldomBinding;
    this.programme = programme;
    rows = IntStream.range(0, programme.rows().size()).mapToObj(programme::sparse).toList();
    int size = programme.columns().size();
    BitSet metered = findMeters();
    int[] parents = IntStream.range(0, size).toArray();
    int[] member = new int[rows.size()];
    Arrays.fill(member, -1);
    for (int row = metered.nextClearBit(0);
        row < rows.size();
        row = metered.nextClearBit(row + 1)) {
      for (int column : rows.get(row).columns) {
        if (!linking.get(column)) {
          member[row] = member[row] < 0 ? column : member[row];
          parents[root(parents, column)] = root(parents, member[row]);
        }
      }
    }
    Map<Integer, Block> byRoot = new LinkedHashMap<>();
    seeds.stream()
        .filter(row -> member[row] >= 0)
        .forEach(
            row ->
                byRoot.computeIfAbsent(
                    root(parents, member[row]),
                    any -> new Block(new ArrayList<>(), new ArrayList<>())));
    blocks.addAll(byRoot.values());
    BitSet first = new BitSet();
    for (int column = 0; column < size; column++) {
      Block block = byRoot.get(root(parents, column));
      first.set(column, block == null);
      if (block != null) {
        block.columns.add(column);
      }
    }
    meters.forEach(meter -> first.clear(meter.column));
    columns = first.stream().toArray();
    places = new int[size];
    Arrays.fill(places, -1);
    IntStream.range(0, columns.length).forEach(place -> places[columns[place]] = place);
    BitSet own = new BitSet();
    for (int row = 0; row < rows.size(); row++) {
      Block block = member[row] < 0 ? null : byRoot.get(root(parents, member[row]));
      own.set(row, block == null && !metered.get(row));
      if (block != null) {
        block.rows.add(row);
      }
    }
    ownRows = own.stream().toArray();
  }

  /** The most first-stage columns that one block depends on. Cuts are slow to learn many. */
  public int mostLinks() {
    return blocks.stream().mapToInt(block -> links(block).length).max().orElse(0);
  }

  public boolean hasBlocks() {
    return !blocks.isEmpty();
  }

  /** The places of the first-stage columns in a block's rows. */
  int[] links(Block block) {
    BitSet links = new BitSet();
    for (int row : block.rows) {
      for (int column : rows.get(row).columns) {
        if (places[column] >= 0) {
          links.set(places[column]);
        }
      }
    }
    return links.stream().toArray();
  }

  /** The costs with each meter's laid on its terms; empty if a meter gains without end. */
  Optional<double[]> unmetered(double[] costs) {
    double[] laid = costs.clone();
    for (Meter meter : meters) {
      SparseRow row = rows.get(meter.row);
      double dual = costs[meter.column] / meter.coefficient;
      if (dual != 0 && Double.isInfinite(dual < 0 ? row.upper : row.lower)) {
        return Optional.empty();
      }
      row.addTo(laid, -dual);
    }
    return Optional.of(laid);
  }

  private BitSet findMeters() {
    int[] uses = new int[programme.columns().size()];
    for (SparseRow row : rows) {
      for (int column : row.columns) {
        uses[column]++;
      }
    }
    BitSet metered = new BitSet();
    for (int r = 0; r < rows.size(); r++) {
      SparseRow row = rows.get(r);
      boolean oneSided = Double.isInfinite(row.lower) != Double.isInfinite(row.upper);
      for (int term = 0; oneSided && term < row.columns.length && !metered.get(r); term++) {
        int column = row.columns[term];
        if (uses[column] == 1 && isFree(programme.columns().get(column))) {
          meters.add(new Meter(r, column, row.values[term]));
          metered.set(r);
        }
      }
    }
    return metered;
  }

  static boolean isFree(LinearProgram.Column column) {
    return Double.isInfinite(column.lower()) && Double.isInfinite(column.upper());
  }

  private static int root(int[] parents, int column) {
    int at = column;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
