package dev.wright.report;

import dev.wright.page.NumberWords;
import dev.wright.report.Comparison.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How much more one plan costs than another, and how much of that the runs' gaps could explain. */
record CostDifference(Run base, Run other) {
  double million() {
    return other.summary().objectiveMillion() - base.summary().objectiveMillion();
  }

  /** The least that the difference between the two cheapest plans can be; NaN with no bound. */
  double lowMillion() {
    return million() - other.summary().gapMillion();
  }

  double highMillion() {
    return million() + base.summary().gapMillion();
  }

  /** True also when a run has no bound, since its gap could then be any size. */
  boolean withinGaps() {
    double gaps = base.summary().gapMillion() + other.summary().gapMillion();
    return Double.isNaN(gaps) || (gaps > rounding() && Math.abs(million()) < gaps);
  }

  boolean comparable() {
    return mismatches().isEmpty();
  }

  String sentence() {
    String cost =
        Math.abs(million()) <= rounding()
            ? "%s costs the same as %s.".formatted(other.label(), base.label())
            : "%s costs %s%s %s than %s."
                .formatted(
                    other.label(),
                    money(Math.abs(million())),
                    percent(),
                    million() > 0 ? "more" : "less",
                    base.label());
    if (!comparable()) {
      cost +=
          " The totals are not like for like: the runs differ in "
              + String.join(" and ", mismatches())
              + ".";
    }
    if (!withinGaps()) {
      return cost;
    }
    if (Double.isNaN(lowMillion() + highMillion())) {
      return cost + " One run has no proved gap, so the difference may come from the solver alone.";
    }
    return cost
        + " That is smaller than the runs' gaps together: between their cheapest plans, the"
        + " difference lies from %s to %s".formatted(money(lowMillion()), money(highMillion()))
        + (lowMillion() < 0 && highMillion() > 0 ? ", so either could be the cheaper." : ".");
  }

  private List<String> mismatches() {
    List<String> mismatches = new ArrayList<>();
    if (base.summary().firstYear() != other.summary().firstYear()
        || base.summary().endYear() != other.summary().endYear()) {
      mismatches.add("the years they cover");
    } else if (!periods(base, other).equals(periods(other, base))) {
      // A period is costed at its first year's demand and prices, so longer ones look cheaper.
      mismatches.add("their periods");
    }
    if (base.result().discountRate() != other.result().discountRate()) {
      mismatches.add("their discount rate");
    }
    if (!regions(base).equals(regions(other))) {
      mismatches.add("their regions");
    }
    return mismatches;
  }

  /** One run's periods, as far as the other reports too. */
  private static List<Integer> periods(Run run, Run other) {
    return run.summary().years().stream()
        .filter(year -> year <= other.summary().lastYear())
        .toList();
  }

  private static Set<String> regions(Run run) {
    return run.result().catalogue().regions().stream()
        .map(Catalogue.Region::id)
        .collect(Collectors.toSet());
  }

  private double rounding() {
    return Proof.NO_GAP * Math.abs(base.summary().objectiveMillion());
  }

  private String percent() {
    double share = Math.abs(million() / base.summary().objectiveMillion());
    return Double.isFinite(share) ? " (" + NumberWords.percent(share) + ")" : "";
  }

  private String money(double million) {
    return NumberWords.money(million, base.summary().currency());
  }
}
