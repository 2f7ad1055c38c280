package dev.wright.methods.investment;

import static dev.wright.methods.study.StudyFile.AMOUNT;
import static dev.wright.methods.study.StudyFile.AMOUNT_OR_ZERO;
import static dev.wright.methods.study.StudyFile.LEARNING_RATE;

import dev.wright.economics.LearningCurve;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.StudyFile;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import dev.wright.table.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A checked {@code learning-investment} study.
 *
 * @param innovation the study's own, or else the published one, for comparison
 * @param capacityMarks capacities in MW to mark on a chart, such as the size of the resource
 */
record InvestmentInputs(
    Deployment deployment,
    Pathway pathway,
    Innovation innovation,
    boolean ownInnovation,
    double committedAtYear,
    Ranges ranges,
    List<Named> capacityMarks,
    Optional<Milestone> milestone,
    Money money) {

  /** An LCOE to be met so many years after the start. */
  record Milestone(String name, double years, double lcoe) {}

  /** The values that the sweeps try. Each list rises, and holds the study's own value. */
  record Ranges(
      List<Double> rates,
      List<Double> startLcoes,
      List<Double> growths,
      List<Double> reductions,
      List<Double> programmeCosts,
      List<Double> programmeYears,
      List<Double> transitionYears) {}

  private static final Range YEARS = Range.between(0, 200);
  private static final Range GROWTH = Range.above(-1).below(5);
  private static final int MAX_SWEPT = 40;

  static InvestmentInputs read(StudyFile file) {
    file.allow(
        "pathway",
        "learning_rate",
        "initial_mw",
        "start_mw",
        "start_lcoe",
        "target_lcoe",
        "wholesale_price",
        "support_years",
        "growth",
        "capacity_factor",
        "discount_rate",
        "committed_at_year",
        "innovation",
        "sweeps",
        "marks_mw",
        "milestone");
    List<String> keys = Arrays.stream(Pathway.values()).map(pathway -> pathway.key).toList();
    String key = file.choice("pathway", keys, Pathway.DEPLOY.key);
    Pathway pathway =
        Arrays.stream(Pathway.values())
            .filter(each -> each.key.equals(key))
            .findAny()
            .orElse(Pathway.DEPLOY);
    Deployment deployment = deployment(file);
    Innovation innovation = innovation(file, pathway);
    InvestmentInputs inputs =
        new InvestmentInputs(
            deployment,
            pathway,
            innovation,
            file.has("innovation"),
            file.number("committed_at_year", Range.between(0, 1000), 20),
            ranges(file, deployment, innovation),
            file.named("marks_mw", AMOUNT),
            milestone(file),
            file.money());
    file.check();
    return inputs;
  }

  private static Deployment deployment(StudyFile file) {
    double target = file.number("target_lcoe", AMOUNT);
    double wholesale = file.number("wholesale_price", AMOUNT_OR_ZERO, target);
    if (wholesale > target) {
      file.error(
          "wholesale_price",
          "above target_lcoe, so the last payments would be negative",
          "Set target_lcoe to at least the wholesale price.");
    }
    double growth = file.number("growth", Range.above(-1));
    if (growth > 1) {
      String hint = "Growth is a fraction: for %s%% a year write %s.";
      hint = hint.formatted(NumberWords.typed(growth), NumberWords.typed(growth / 100));
      if (GROWTH.contains(growth)) {
        file.warn("growth", "capacity more than doubles every year", hint);
      } else {
        file.error("growth", "out of range: must be " + GROWTH, hint);
      }
    } else if (growth < 0) {
      file.error("growth", "cumulative capacity cannot shrink, and parity would never come", "");
    }
    return new Deployment(
        LearningCurve.of(
            file.number("start_mw", AMOUNT),
            file.number("start_lcoe", AMOUNT),
            file.number("learning_rate", LEARNING_RATE)),
        file.number("initial_mw", AMOUNT),
        growth,
        target,
        wholesale,
        file.number("support_years", Range.between(0.05, 200)),
        file.number("capacity_factor", StudyFile.CAPACITY_FACTOR),
        file.number("discount_rate", Range.RATE));
  }

  private static Innovation innovation(StudyFile file, Pathway pathway) {
    if (!file.has("innovation")) {
      if (pathway != Pathway.DEPLOY) {
        file.error(
            "innovation",
            "pathway " + pathway.key + " needs an innovation",
            "Give its reduction, years, cost and transition_years.");
      }
      return Innovation.PUBLISHED;
    }
    if (!file.has("pathway")) {
      file.warn("innovation", "with no pathway, the answer is for deployment only", "Set pathway.");
    }
    StudyFile step = file.object("innovation", "reduction", "years", "cost", "transition_years");
    return new Innovation(
        step.number("reduction", Range.RATE),
        step.number("years", YEARS),
        step.number("cost", AMOUNT_OR_ZERO),
        step.number("transition_years", YEARS, 0));
  }

  private static Optional<Milestone> milestone(StudyFile file) {
    if (!file.has("milestone")) {
      return Optional.empty();
    }
    StudyFile mark = file.object("milestone", "name", "after_years", "lcoe");
    return Optional.of(
        new Milestone(
            mark.text("name", "Milestone"),
            mark.number("after_years", YEARS),
            mark.number("lcoe", AMOUNT)));
  }

  // The defaults scale with the study, and are the paper's values for its base case.
  private static Ranges ranges(StudyFile file, Deployment base, Innovation step) {
    StudyFile sweeps =
        file.object(
            "sweeps",
            "learning_rate",
            "start_lcoe",
            "growth",
            "reduction",
            "cost",
            "years",
            "transition_years");
    double rate = base.lcoe().rate();
    double lcoe = base.lcoe().startPrice();
    return new Ranges(
        swept(sweeps, "learning_rate", LEARNING_RATE, rate, around(rate, 0.01, 5)),
        swept(sweeps, "start_lcoe", AMOUNT, lcoe, around(lcoe, lcoe / 16, 8)),
        swept(sweeps, "growth", GROWTH, base.growth(), List.of(2 * base.growth())),
        swept(sweeps, "reduction", Range.RATE, step.reduction(), List.of(0.10, 0.25, 0.50)),
        swept(
            sweeps,
            "cost",
            AMOUNT_OR_ZERO,
            step.cost(),
            Stream.of(0.5, 2.0, 4.0, 8.0, 16.0).map(times -> times * step.cost()).toList()),
        swept(sweeps, "years", YEARS, step.years(), List.of(5.0, 10.0, 15.0)),
        swept(
            sweeps,
            "transition_years",
            YEARS,
            step.transitionYears(),
            List.of(0.0, 5.0, 10.0, 15.0)));
  }

  private static List<Double> around(double centre, double step, int eachWay) {
    return Stream.iterate(-eachWay, at -> at <= eachWay, at -> at + 1)
        .filter(at -> at != 0)
        .map(at -> Numbers.rounded(centre + at * step, 10))
        .toList();
  }

  private static List<Double> swept(
      StudyFile sweeps, String key, Range range, double own, List<Double> defaults) {
    List<Double> values = sweeps.numbers(key, range, defaults);
    if (values.size() > MAX_SWEPT) {
      sweeps.error(key, "more than the limit of " + MAX_SWEPT + " values", "");
    }
    return Stream.concat(Stream.of(own), values.stream().filter(range::contains))
        .distinct()
        .sorted()
        .toList();
  }
}
