package dev.wright.lp.benders;

import static dev.wright.lp.Simplex.Basis.AT_LOWER;
import static dev.wright.lp.Simplex.Basis.AT_UPPER;
import static dev.wright.lp.Simplex.Basis.BASIC;
import static dev.wright.lp.Simplex.Basis.FIXED;

import dev.wright.lp.ClpModel;
import dev.wright.lp.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left of the master while some columns are held at their bounds. A defined column that
 * depends on at most one other is replaced by it, so a plant that is not built leaves no trace. A
 * row with one column left is that column's bound. Unlike CLP's own presolve, this keeps the basis.
 */
final class ReducedMaster {
  private static final int CONSTANT = -1;

  /** A row with a smaller coefficient would make a bound that is less exact than the row. */
  private static final double LEAST_COEFFICIENT = 1e-3;

  /** A row that is missed by less than this is met. */
  private static final double MET = 1e-8;

  private final MasterColumns columns;

  // Each of the master's columns is offset + factor x the column at its place here.
  private final int[] places;
  private final double[] factors;
  private final double[] offsets;

  // By place.
  private final int[] origins;
  private final double[] lower;
  private final double[] upper;
  private final byte[] statuses;
  private final @Nullable Bound[] lowerFrom;
  private final @Nullable Bound[] upperFrom;
  private int size;

  private final List<MasterRow> kept = new ArrayList<>();
  private final List<SparseRow> keptTerms = new ArrayList<>();
  private final List<Definition> replaced = new ArrayList<>();
  private boolean feasible = true;

  // The row at hand: its constant part, its places, and its coefficient by place.
  private double constant;
  private final int[] terms;
  private int termCount;
  private final double[] sums;
  private final boolean[] listed;

  /** A row that is a column's bound, with the column's coefficient in it. */
  private record Bound(MasterRow row, double coefficient) {}

  ReducedMaster(MasterColumns columns, List<Definition> definitions, List<MasterRow> others) {
    this.columns = columns;
    int all = columns.size();
    places = new int[all];
    factors = new double[all];
    offsets = new double[all];
    origins = new int[all];
    lower = new double[all];
    upper = new double[all];
    statuses = new byte[all];
    lowerFrom = new Bound[all];
    upperFrom = new Bound[all];
    terms = new int[all];
    sums = new double[all];
    listed = new boolean[all];
    Arrays.fill(places, CONSTANT);
    for (int column = 0; column < all; column++) {
      if (columns.isHeld(column)) {
        offsets[column] = columns.restingValue(column);
      } else if (!columns.defined[column]) {
        place(column);
      }
    }
    definitions.forEach(this::define);
    others.forEach(this::add);
  }

  /** False if the held columns plainly leave no solution. */
  boolean mayBeFeasible() {
    return feasible;
  }

  void loadInto(ClpModel model) {
    double[] costs = new double[size];
    for (int column = 0; column < places.length; column++) {
      if (places[column] != CONSTANT) {
        costs[places[column]] += factors[column] * columns.costs[column];
      }
    }
    byte[] basis = Arrays.copyOf(statuses, size + kept.size());
    for (int i = 0; i < kept.size(); i++) {
      basis[size + i] = kept.get(i).status;
    }
    model.load(Arrays.copyOf(lower, size), Arrays.copyOf(upper, size), costs, keptTerms);
    model.setStatuses(basis);
  }

  /** The value of each of the master's columns. */
  double[] point(ClpModel solved) {
    double[] values = solved.values();
    double[] point = offsets.clone();
    for (int column = 0; column < point.length; column++) {
      if (places[column] != CONSTANT) {
        point[column] += factors[column] * values[places[column]];
      }
    }
    return point;
  }

  /**
   * Gives the master's columns and rows their statuses, and the rows their duals. Returns the
   * reduced cost of each column, held or not.
   */
  double[] restore(ClpModel solved, List<MasterRow> others) {
    byte[] basis = solved.statuses();
    double[] duals = solved.duals();
    double[] own = solved.reducedCosts();
    double[] reducedCosts = columns.costs.clone();
    for (MasterRow row : others) {
      row.status = BASIC;
      row.dual = 0;
    }
    for (int i = 0; i < kept.size(); i++) {
      settle(kept.get(i), basis[size + i], duals[i], reducedCosts);
    }
    for (int place = 0; place < size; place++) {
      byte status = basis[place];
      if (status != BASIC && (status == FIXED || lower[place] == upper[place])) {
        status = own[place] < 0 ? AT_UPPER : AT_LOWER;
      }
      Bound bound =
          status == AT_LOWER ? lowerFrom[place] : status == AT_UPPER ? upperFrom[place] : null;
      columns.statuses[origins[place]] = bound == null ? status : BASIC;
      if (bound != null) {
        byte side = (status == AT_LOWER) == (bound.coefficient > 0) ? AT_LOWER : AT_UPPER;
        settle(bound.row, side, own[place] / bound.coefficient, reducedCosts);
      }
    }
    // A replaced column is basic, so its row's dual is whatever leaves it no reduced cost.
    for (int i = replaced.size() - 1; i >= 0; i--) {
      Definition definition = replaced.get(i);
      columns.statuses[definition.column()] = BASIC;
      double dual = reducedCosts[definition.column()] / definition.coefficient();
      settle(definition.row(), FIXED, dual, reducedCosts);
    }
    return reducedCosts;
  }

  private static void settle(MasterRow row, byte status, double dual, double[] reducedCosts) {
    row.status = status;
    row.dual = dual;
    if (dual != 0) {
      row.terms.addTo(reducedCosts, -dual);
    }
  }

  private void place(int column) {
    places[column] = size;
    factors[column] = 1;
    origins[size] = column;
    lower[size] = columns.lower[column];
    upper[size] = columns.upper[column];
    statuses[size++] = columns.statuses[column];
  }

  private void define(Definition definition) {
    int column = definition.column();
    gather(definition.row().terms); // The column itself is still the constant 0.
    if (termCount > 1) {
      place(column);
      terms[termCount++] = places[column];
      sums[places[column]] = definition.coefficient();
      keep(definition.row());
      return;
    }
    replaced.add(definition);
    offsets[column] = (definition.row().terms.lower - constant) / definition.coefficient();
    if (termCount == 1) {
      places[column] = terms[0];
      factors[column] = -sums[terms[0]] / definition.coefficient();
    }
  }

  private void add(MasterRow row) {
    gather(row.terms);
    if (termCount == 0) {
      feasible &= row.terms.lower - constant < MET && constant - row.terms.upper < MET;
    } else if (termCount == 1 && Math.abs(sums[terms[0]]) >= LEAST_COEFFICIENT) {
      bound(row, terms[0], sums[terms[0]]);
    } else {
      keep(row);
    }
  }

  private void bound(MasterRow row, int place, double coefficient) {
    double least = ((coefficient > 0 ? row.terms.lower : row.terms.upper) - constant) / coefficient;
    double most = ((coefficient > 0 ? row.terms.upper : row.terms.lower) - constant) / coefficient;
    feasible &= least - upper[place] < MET && lower[place] - most < MET;
    // Of equal bounds the one that was binding stays so, or the basis would change.
    boolean binding = row.status != BASIC;
    if (least > lower[place] || (binding && least == lower[place] && Double.isFinite(least))) {
      lower[place] = Math.min(least, upper[place]);
      lowerFrom[place] = new Bound(row, coefficient);
    }
    if (most < upper[place] || (binding && most == upper[place] && Double.isFinite(most))) {
      upper[place] = Math.max(most, lower[place]);
      upperFrom[place] = new Bound(row, coefficient);
    }
    if (binding) {
      statuses[place] = Double.isFinite(least) ? AT_LOWER : AT_UPPER;
    }
  }

  private void keep(MasterRow row) {
    double[] values = new double[termCount];
    for (int term = 0; term < termCount; term++) {
      values[term] = sums[terms[term]];
    }
    kept.add(row);
    keptTerms.add(
        new SparseRow(
            Arrays.copyOf(terms, termCount),
            values,
            row.terms.lower - constant,
            row.terms.upper - constant));
  }

  /** Makes this the row at hand. */
  private void gather(SparseRow row) {
    double fixed = 0;
    int count = 0;
    for (int term = 0; term < row.columns.length; term++) {
      int column = row.columns[term];
      int place = places[column];
      fixed += row.values[term] * offsets[column];
      if (place != CONSTANT) {
        if (!listed[place]) {
          listed[place] = true;
          sums[place] = 0;
          terms[count++] = place;
        }
        sums[place] += row.values[term] * factors[column];
      }
    }
    constant = fixed;
    termCount = 0;
    for (int term = 0; term < count; term++) {
      listed[terms[term]] = false;
      if (Math.abs(sums[terms[term]]) > 1e-13) {
        terms[termCount++] = terms[term];
      }
    }
  }
}
