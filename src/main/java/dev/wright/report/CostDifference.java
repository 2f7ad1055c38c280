package dev.wright.report;

import dev.wright.report.Comparison.Run;
import dev.wright.solve.together.Dominance;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How much more one plan costs than another, and how much of that the runs' gaps could explain. */
record CostDifference(Run base, Run other, boolean otherAddsOptions, boolean baseAddsOptions) {
  static CostDifference of(Run base, Run other) {
    return new CostDifference(base, other, addsOptions(other, base), addsOptions(base, other));
  }

  private static boolean addsOptions(Run wide, Run narrow) {
    // Another version of Wright may have had other equations.
    return wide.summary().text("product_version").equals(narrow.summary().text("product_version"))
        && wide.result()
            .solvedCase()
            .flatMap(
                ours ->
                    narrow
                        .result()
                        .solvedCase()
                        .filter(theirs -> Dominance.onlyAddsOptions(ours, theirs)))
            .isPresent();
  }

  Grade grade() {
    if (!comparable() || !arePlanners()) {
      return Grade.NONE;
    }
    boolean wrongWay =
        (otherAddsOptions && million() > rounding())
            || (baseAddsOptions && million() < -rounding());
    if (wrongWay) {
      return Grade.NOISE;
    }
    if (lowMillion() > rounding()
        || highMillion() < -rounding()
        || highMillion() - lowMillion() <= 2 * rounding()) {
      return Grade.PROVED;
    }
    if (areTogether() && Math.abs(million()) <= Math.max(rounding(), noiseMillion())) {
      return Grade.NOISE;
    }
    return areTogether() && base.summary().isSettled() && other.summary().isSettled()
        ? Grade.STABLE
        : Grade.UNTESTED;
  }

  /** The noisier run's; or the difference itself, if the run with more options came out dearer. */
  double noiseMillion() {
    double backwards = Math.max(otherAddsOptions ? million() : 0, baseAddsOptions ? -million() : 0);
    return Math.max(
        backwards, Math.max(base.summary().noiseMillion(), other.summary().noiseMillion()));
  }

  boolean areTogether() {
    return base.summary().wasSolvedWith(other.summary());
  }

  private boolean arePlanners() {
    return base.summary().isPlanners() && other.summary().isPlanners();
  }

  /** Present values at other rates, or as of other years, are in different units. */
  boolean discountedAlike() {
    return base.result().discountRate() == other.result().discountRate()
        && (base.summary().firstYear() == other.summary().firstYear()
            || base.result().discountRate() == 0);
  }

  /** NaN unless they are discounted alike, as is every figure that follows from it. */
  double million() {
    return discountedAlike()
        ? other.summary().objectiveMillion() - base.summary().objectiveMillion()
        : Double.NaN;
  }

  /** The least that the difference between the two cheapest plans can be; NaN with no bound. */
  double lowMillion() {
    return allowed(million() - slackMillion(other));
  }

  double highMillion() {
    return allowed(million() + slackMillion(base));
  }

  private double allowed(double million) {
    double capped = otherAddsOptions ? Math.min(0, million) : million;
    return baseAddsOptions ? Math.max(0, capped) : capped;
  }

  double resourceMillion() {
    return discountedAlike()
        ? other.summary().resourceCostMillion() - base.summary().resourceCostMillion()
        : Double.NaN;
  }

  /** With other carbon prices or subsidies, part of {@link #million} only changes hands. */
  boolean differsInTransfers() {
    return Stream.of("regions/carbon_prices.csv", "regions/subsidies.csv")
        .anyMatch(file -> InputDifferences.differ(base, other, file));
  }

  /** A market's gap is what its investors forgo, which no longer search would close. */
  private static double slackMillion(Run run) {
    return run.summary().isMarket() ? 0 : run.summary().gapMillion();
  }

  /** True also when a run has no bound, since its gap could then be any size. */
  boolean withinGaps() {
    double gaps = slackMillion(base) + slackMillion(other);
    return Double.isNaN(gaps) || (gaps > rounding() && Math.abs(million()) < gaps);
  }

  boolean comparable() {
    return mismatches().isEmpty();
  }

  String sentence() {
    if (!discountedAlike()) {
      return "%s, and %s. The totals are not like for like: the runs differ in %s, so one is not subtracted from the other. Compare their plans, emissions and prices instead."
          .formatted(discounted(other), discounted(base), String.join(" and ", mismatches()));
    }
    if (!differsInTransfers()) {
      return total() + externality();
    }
    return "In resource cost, "
        + compared(resourceMillion(), base.summary().resourceCostMillion())
        + " That is the fairer measure, as the runs differ in carbon prices or subsidies, which"
        + " only move money; it puts no value on emissions avoided"
        + (slackMillion(base) + slackMillion(other) <= rounding()
            ? "."
            : ", and the runs' gaps do not bound it.")
        + " With those transfers, "
        + total();
  }

  private static String discounted(Run run) {
    Summary summary = run.summary();
    return "%s costs %s discounted at %s to the end of %d"
        .formatted(
            run.label(),
            NumberWords.money(summary.objectiveMillion(), summary.currency()),
            NumberWords.percent(run.result().discountRate()),
            summary.firstYear());
  }

  private String compared(double million, double baseMillion) {
    double share = Math.abs(million / baseMillion);
    return Math.abs(million) <= rounding()
        ? "%s costs the same as %s.".formatted(other.label(), base.label())
        : "%s costs %s%s %s than %s."
            .formatted(
                other.label(),
                money(Math.abs(million)),
                Double.isFinite(share) ? " (" + NumberWords.percent(share) + ")" : "",
                million > 0 ? "more" : "less",
                base.label());
  }

  /** Empty unless one run is a market's, the other a planner's, and nothing else differs. */
  private String externality() {
    if (base.summary().isMarket() == other.summary().isMarket()
        || !InputDifferences.between(base, other).stream()
            .allMatch(
                change ->
                    change.file().equals(InputDifferences.SETTINGS)
                        && Set.of("investors", "name").contains(change.column()))) {
      return "";
    }
    Run planner = base.summary().isMarket() ? other : base;
    double extra = base.summary().isMarket() ? -million() : million();
    if (extra < -rounding()) {
      return " The market's plan is the cheaper, so the planner's is not the best there is, and"
          + " the two do not show what the learning externality costs.";
    }
    double slack = slackMillion(planner);
    return " The runs differ only in who invests, so this is what the learning externality costs:"
        + " what is lost because nobody is rewarded for the learning that they cause."
        + (slack > rounding()
            ? " Within the planner's gap, it could be up to " + money(extra + slack) + "."
            : "");
  }

  private String total() {
    String cost = compared(million(), base.summary().objectiveMillion());
    if (!comparable()) {
      cost +=
          " The totals are not like for like: the runs differ in "
              + String.join(" and ", mismatches())
              + ".";
    }
    return cost + options() + verdict();
  }

  private String options() {
    if (otherAddsOptions && baseAddsOptions) {
      return " The two are the same problem.";
    }
    return otherAddsOptions || baseAddsOptions
        ? " %s only adds options, so its cheapest plan cannot cost more."
            .formatted((otherAddsOptions ? other : base).label())
        : "";
  }

  private String verdict() {
    String range =
        "between their cheapest plans, the difference lies from %s to %s%s"
            .formatted(
                money(lowMillion()),
                money(highMillion()),
                lowMillion() < 0 && highMillion() > 0 ? ", so either could be the cheaper." : ".");
    return switch (grade()) {
      case PROVED ->
          highMillion() - lowMillion() <= 2 * rounding()
              ? " That is proved."
              : " That is proved: " + range;
      case STABLE ->
          " That is stable under restarts from each other's plans, but not proved: " + range;
      case NOISE ->
          Math.abs(million()) <= rounding()
              ? " The search found no difference, though one is not ruled out: " + range
              : " That is within the noise of the search, which is at least "
                  + money(noiseMillion())
                  + ".";
      case UNTESTED, NONE -> {
        if (areTogether() && comparable() && !arePlanners()) {
          yield " A plan that is made period by period has no search to restart, so this is not graded.";
        }
        if (Double.isNaN(lowMillion() + highMillion())) {
          yield " One run has no proved gap, so the difference may come from the solver alone.";
        }
        yield withinGaps() ? " That is smaller than the runs' gaps together: " + range : "";
      }
    };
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
    return NumberWords.NO_GAP * Math.abs(base.summary().objectiveMillion());
  }

  private String money(double million) {
    return Math.abs(million) <= rounding()
        ? "0"
        : NumberWords.money(million, base.summary().currency());
  }
}
