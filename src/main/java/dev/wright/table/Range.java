package dev.wright.table;

/** The numbers a value may take. An end that is open is not itself allowed. */
public record Range(double low, boolean lowOpen, double high, boolean highOpen) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  public static final Range ANY = between(-NONE, NONE);
  public static final Range NOT_NEGATIVE = atLeast(0);
  public static final Range POSITIVE = above(0);
  public static final Range FRACTION = between(0, 1);

  /** From 0 up to, but not including, 1. */
  public static final Range RATE = NOT_NEGATIVE.below(1);

  public static final Range YEAR = between(1000, 9999);

  public static Range between(double low, double high) {
    return new Range(low, false, high, false);
  }

  public static Range atLeast(double low) {
    return between(low, NONE);
  }

  public static Range above(double low) {
    return new Range(low, true, NONE, false);
  }

  public Range atMost(double limit) {
    return new Range(low, lowOpen, limit, false);
  }

  public Range below(double limit) {
    return new Range(low, lowOpen, limit, true);
  }

  public boolean contains(double value) {
    return (lowOpen ? value > low : value >= low) && (highOpen ? value < high : value <= high);
  }

  /** How to mend a value outside the range; empty if nothing is likely. */
  public String hint(double value) {
    return high <= 1 && value > 1 && contains(value / 100)
        ? "Rates and shares are fractions: for %s%% write %s."
            .formatted(Numbers.text(value), Numbers.brief(value / 100))
        : "";
  }

  @Override
  public String toString() {
    if (Double.isInfinite(low) && Double.isInfinite(high)) {
      return "any number";
    }
    String from = (lowOpen ? "above " : "at least ") + Numbers.text(low);
    String to = (highOpen ? "below " : "at most ") + Numbers.text(high);
    if (Double.isInfinite(low) || Double.isInfinite(high)) {
      return Double.isInfinite(low) ? to : from;
    }
    return lowOpen || highOpen
        ? from + " and " + to
        : "from " + Numbers.text(low) + " to " + Numbers.text(high);
  }
}
