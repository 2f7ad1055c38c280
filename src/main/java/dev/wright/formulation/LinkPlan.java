package dev.wright.formulation;

/** What is built of one link, and sent over it. */
public final class LinkPlan {
  final double[] newGw;
  final double[] capacityGw;

  /** By period, direction and slice. */
  final double[][][] sentGw;

  LinkPlan(int periods, int slices) {
    newGw = new double[periods];
    capacityGw = new double[periods];
    sentGw = new double[periods][2][slices];
  }

  public double newGw(int period) {
    return newGw[period];
  }

  public double capacityGw(int period) {
    return capacityGw[period];
  }

  /** By slice, before losses: from the link's {@code from} end, or else back to it. */
  public double[] sentGw(int period, boolean back) {
    return sentGw[period][back ? 1 : 0];
  }
}
