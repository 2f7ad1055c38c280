package dev.wright.methods.futurecost;

import dev.wright.economics.LearningCurve;
import java.util.List;

/**
 * A row of a breakdown. Only a leaf's numbers mean anything.
 *
 * @param std the relative standard deviation
 * @param baseline the floor of a cost, or the cap of an efficiency
 * @param children positions in the breakdown, all before this row's own
 */
record Node(
    String id,
    String parent,
    String name,
    Kind kind,
    String unit,
    double value,
    double std,
    double learningRate,
    double baseline,
    List<Integer> children) {

  /** f = (Q/Q0)^log2(1 - LR). */
  double learningFactor(double capacityRatio) {
    return LearningCurve.of(1, 1, learningRate).price(capacityRatio);
  }

  /** A leaf's value after learning by the factor, held at its baseline. */
  double learned(double start, double factor) {
    return switch (kind) {
      case COST -> Math.max(start * factor, baseline);
      case EFFICIENCY -> Math.min(start * factor, baseline);
      default -> value;
    };
  }
}
