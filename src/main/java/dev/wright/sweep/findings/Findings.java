package dev.wright.sweep.findings;

import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a sweep found, in the sentences that the terminal, the summary and the report share. */
public record Findings(
    SweepFile file, List<SweepRun> runs, Statistics statistics, Optional<TippingPoint> tipping) {

  /** In a smaller sample, chance often decides which input ranks first. */
  private static final int RUNS_TO_RANK = 30;

  public static Findings of(SweepFile file, List<SweepRun> runs) {
    return new Findings(
        file,
        runs,
        new Statistics(runs, file.kind() == SweepFile.Kind.GRID),
        file.kind() == SweepFile.Kind.TIPPING_POINT
            ? Optional.of(
                new TippingPoint(
                    file.inputs().get(0), file.targets().get(0), file.tolerance(), runs))
            : Optional.empty());
  }

  public List<String> answers() {
    return answers(Wording.AS_TYPED);
  }

  List<String> answers(Wording wording) {
    if (tipping.isPresent()) {
      return List.of(tipping.get().finding(wording));
    }
    return statistics.runs().isEmpty()
        ? List.of()
        : file.targets().stream().map(target -> answer(target, wording)).toList();
  }

  public List<String> sentences() {
    return Stream.concat(answers().stream(), Stream.of(proof())).toList();
  }

  public RunStatus best() {
    return Collections.min(runs.stream().map(run -> run.outcome().status()).toList());
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (RunStatus status : RunStatus.values()) {
      List<SweepRun> alike =
          runs.stream()
              .filter(run -> run.outcome().status() == status && !status.hasPlan())
              .toList();
      if (!alike.isEmpty()) {
        warnings.add(
            "%d of %d runs ended as %s. They are in runs.csv, but not in the statistics. %s"
                .formatted(alike.size(), runs.size(), status.word(), example(alike)));
      }
    }
    List<SweepRun> warned =
        statistics.runs().stream().filter(run -> !run.outcome().message().isEmpty()).toList();
    if (!warned.isEmpty()) {
      warnings.add(
          "%d of %d runs have warnings in runs.csv. %s"
              .formatted(warned.size(), runs.size(), example(warned)));
    }
    return warnings;
  }

  public double largestGap() {
    return Arrays.stream(statistics.of(Outcome::gap)).max().orElse(Double.NaN);
  }

  String largestGapText() {
    return NumberWords.gap(largestGap());
  }

  /** How far the runs can be trusted. */
  String proof() {
    int solved = statistics.runs().size();
    long optimal = runs.stream().filter(run -> run.outcome().status() == RunStatus.OPTIMAL).count();
    String count = "%d of %d runs have a plan".formatted(solved, runs.size());
    if (solved == 0) {
      return count + ".";
    }
    return "%s, %d proved optimal; the largest gap is %s.%s"
        .formatted(
            count,
            optimal,
            largestGapText(),
            optimal < solved ? " A plan within its gap may have another mix." : "");
  }

  boolean tooFewToRank() {
    return file.kind() != SweepFile.Kind.GRID && statistics.runs().size() < RUNS_TO_RANK;
  }

  /** The lowest and the highest share in a target's year. */
  String shares(ShareTarget target) {
    DoubleSummaryStatistics all =
        Arrays.stream(statistics.of(target::finalShareIn)).summaryStatistics();
    return range(all.getMin(), all.getMax());
  }

  /** Of a sample. The runs that have no plan might have gone either way. */
  String chance(ShareTarget target) {
    double reached = statistics.reaching(target);
    int unknown = runs.size() - statistics.runs().size();
    return range(reached / runs.size(), (reached + unknown) / runs.size());
  }

  private static String range(double low, double high) {
    return Stream.of(low, high)
        .map(share -> NumberWords.percent(Math.rint(share * 1e6) / 1e6))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private String answer(ShareTarget target, Wording wording) {
    List<Statistics.Influence> ranking = statistics.ranking(target::shareIn);
    String sentence =
        "%s reaches %s in %d of %d runs%s"
            .formatted(
                wording.subject(target.technology()),
                target.goal(),
                statistics.reaching(target),
                statistics.runs().size(),
                (statistics.runs().size() < runs.size() ? " with a plan" : "")
                    + (file.kind() == SweepFile.Kind.GRID
                        ? ". Its share in %d is %s.".formatted(target.year(), shares(target))
                        : ", a chance of " + chance(target) + "."));
    return tooFewToRank() || ranking.size() < 2 || ranking.get(0).varianceShare() == 0
        ? sentence
        : sentence
            + " The input that matters most is %s."
                .formatted(wording.input(file.inputs().get(ranking.get(0).input())).name());
  }

  private static String example(List<SweepRun> alike) {
    return "Run " + alike.get(0).number() + ": " + alike.get(0).outcome().message();
  }
}
