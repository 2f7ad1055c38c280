package dev.wright.lp.benders;

import static dev.wright.lp.Simplex.Basis.AT_LOWER;
import static dev.wright.lp.Simplex.Basis.AT_UPPER;
import static dev.wright.lp.Simplex.Basis.BASIC;
import static dev.wright.lp.Simplex.Basis.FREE;

import dev.wright.lp.LinearProgram;
import java.util.Arrays;

/**
 * The first stage's columns, and one more for each block's cost. Most never leave their bounds, so
 * one that has rested for some solves is held there until its reduced cost says that it should
 * move.
 */
final class MasterColumns {
  /** A column is held after so many solves at rest. */
  private static final int PATIENCE = 20;

  /** CLP's own tolerance. */
  private static final double WORTH_MOVING = 1e-7;

  /** Until the cuts bound a column it stops here. An optimum that lies here proves nothing. */
  private static final double FAR = 1e7;

  final double[] lower;
  final double[] upper;

  /** Whether a {@link Definition} gives it its value. */
  final boolean[] defined;

  double[] costs;
  byte[] statuses;
  private final boolean[] unbounded;
  private final int[] idle;

  MasterColumns(TwoStage stages) {
    int size = stages.columns.length + stages.blocks.size();
    lower = new double[size];
    upper = new double[size];
    defined = new boolean[size];
    unbounded = new boolean[size];
    costs = new double[size];
    statuses = new byte[size];
    idle = new int[size];
    Arrays.fill(lower, -LinearProgram.INFINITY);
    Arrays.fill(upper, LinearProgram.INFINITY);
    for (int i = 0; i < stages.columns.length; i++) {
      LinearProgram.Column column = stages.programme.columns().get(stages.columns[i]);
      unbounded[i] = Double.isFinite(column.lower()) && Double.isInfinite(column.upper());
      lower[i] = column.lower();
      upper[i] = unbounded[i] ? column.lower() + FAR : column.upper();
    }
    for (int i = 0; i < size; i++) {
      statuses[i] =
          Double.isFinite(lower[i]) ? AT_LOWER : Double.isFinite(upper[i]) ? AT_UPPER : FREE;
    }
    Arrays.fill(idle, PATIENCE);
  }

  int size() {
    return costs.length;
  }

  boolean isFree(int column) {
    return Double.isInfinite(lower[column]) && Double.isInfinite(upper[column]);
  }

  boolean isHeld(int column) {
    return idle[column] > PATIENCE
        && (statuses[column] == AT_LOWER || statuses[column] == AT_UPPER)
        && Double.isFinite(restingValue(column));
  }

  double restingValue(int column) {
    return statuses[column] == AT_UPPER ? upper[column] : lower[column];
  }

  void release(int column) {
    idle[column] = 0;
  }

  /** Returns whether any was held. */
  boolean releaseAll() {
    boolean any = false;
    for (int column = 0; column < idle.length; column++) {
      any |= isHeld(column);
      idle[column] = Math.min(idle[column], PATIENCE);
    }
    return any;
  }

  /** Releases those that it would pay to move, and returns whether there are any. */
  boolean releaseWorthMoving(double[] reducedCosts) {
    boolean any = false;
    for (int column = 0; column < idle.length; column++) {
      double gain = statuses[column] == AT_UPPER ? reducedCosts[column] : -reducedCosts[column];
      if (gain > WORTH_MOVING && isHeld(column) && lower[column] < upper[column]) {
        release(column);
        any = true;
      }
    }
    return any;
  }

  /** Counts a solve that began with these statuses. */
  void age(byte[] before) {
    for (int column = 0; column < idle.length; column++) {
      boolean moved = statuses[column] == BASIC || statuses[column] != before[column];
      idle[column] = moved ? 0 : idle[column] + 1;
    }
  }

  boolean isFar(double[] point) {
    for (int i = 0; i < point.length; i++) {
      if (unbounded[i] && point[i] > upper[i] - FAR / 2) {
        return true;
      }
    }
    return false;
  }
}
