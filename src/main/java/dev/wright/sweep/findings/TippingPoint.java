package dev.wright.sweep.findings;

import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.outcome.SweepRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Where, along one input, a target goes from missed to reached. The whole range is scanned first,
 * since bisection alone cannot see a second crossing; then each crossing is narrowed.
 *
 * @param runs those made so far, in rising order of the input
 */
public record TippingPoint(
    Factor input, ShareTarget target, double tolerance, List<SweepRun> runs) {
  /** A response that crosses at every scale would otherwise be narrowed without end. */
  private static final int MAX_REFINING_RUNS = 200;

  /** A turn of the share smaller than this part of its range is put down to the solver's gap. */
  private static final double WOBBLE = 0.02;

  public enum Verdict {
    FOUND,
    NEVER_REACHED,
    ALWAYS_REACHED,
    NOT_MONOTONIC,
    /** No crossing was seen, but some runs have no plan. */
    UNDECIDED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Neighbouring runs with a plan, of which just one reaches the target. */
  public record Bracket(SweepRun missed, SweepRun reached) {
    public double low() {
      return Math.min(valueOf(missed), valueOf(reached));
    }

    public double high() {
      return Math.max(valueOf(missed), valueOf(reached));
    }

    /** One end, with the digits that tell it from the other. */
    String text(Quantity quantity, double end) {
      return quantity.text(end, end == low() ? high() : low());
    }
  }

  public TippingPoint {
    runs = runs.stream().sorted(Comparator.comparingDouble(TippingPoint::valueOf)).toList();
  }

  public static double valueOf(SweepRun run) {
    return run.values().get(0);
  }

  public List<Bracket> brackets() {
    List<SweepRun> solved = SweepRun.solved(runs);
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 1; i < solved.size(); i++) {
      SweepRun lower = solved.get(i - 1);
      SweepRun upper = solved.get(i);
      if (reaches(lower) != reaches(upper)) {
        brackets.add(reaches(upper) ? new Bracket(lower, upper) : new Bracket(upper, lower));
      }
    }
    return brackets;
  }

  /** The untried points that cut each bracket wider than the tolerance in three; none when done. */
  public List<List<Double>> nextPoints() {
    if (runs.size() >= input.levels().size() + MAX_REFINING_RUNS) {
      return List.of();
    }
    List<Double> tried = runs.stream().map(TippingPoint::valueOf).toList();
    return brackets().stream()
        .filter(this::tooWide)
        .flatMap(b -> List.of(2 * b.low() + b.high(), b.low() + 2 * b.high()).stream())
        .map(thrice -> input.tidy(thrice / 3))
        .distinct()
        .filter(value -> !tried.contains(value))
        .map(List::of)
        .toList();
  }

  public Verdict verdict() {
    int crossings = brackets().size();
    if (crossings > 0) {
      return crossings == 1 ? Verdict.FOUND : Verdict.NOT_MONOTONIC;
    }
    if (SweepRun.solved(runs).size() < runs.size()) {
      return Verdict.UNDECIDED;
    }
    return reaches(runs.get(0)) ? Verdict.ALWAYS_REACHED : Verdict.NEVER_REACHED;
  }

  /** Whether the share only rises, or only falls, along the input. */
  public boolean monotonic() {
    List<Double> shares =
        SweepRun.solved(runs).stream().map(run -> target.shareIn(run.outcome())).toList();
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    double rise = 0;
    double fall = 0;
    for (double share : shares) {
      highest = Math.max(highest, share);
      lowest = Math.min(lowest, share);
      rise = Math.max(rise, share - lowest);
      fall = Math.max(fall, highest - share);
    }
    double wobble = WOBBLE * Math.max(target.share(), Math.max(rise, fall));
    return brackets().size() < 2 && Math.min(rise, fall) <= wobble;
  }

  /** The answer, in sentences. */
  public String finding() {
    return finding(Wording.AS_TYPED);
  }

  String finding(Wording wording) {
    Quantity quantity = wording.input(input);
    double first = valueOf(runs.get(0));
    double last = valueOf(runs.get(runs.size() - 1));
    String goal = target.goal();
    String who = wording.subject(target.technology());
    String range =
        "%s from %s to %s"
            .formatted(quantity.name(), quantity.text(first, last), quantity.text(last, first));
    String answer =
        switch (verdict()) {
          case FOUND ->
              "Tipping point: %s reaches %s %s.".formatted(who, goal, crossings(quantity));
          case NOT_MONOTONIC ->
              "The response is not monotonic, so there is no single tipping point: %s reaches %s %s."
                  .formatted(who, goal, crossings(quantity));
          case NEVER_REACHED ->
              "No tipping point in range: %s does not reach %s at any value tried of %s."
                  .formatted(who, goal, range);
          case ALWAYS_REACHED ->
              "No tipping point in range: %s reaches %s at every value tried of %s."
                  .formatted(who, goal, range);
          case UNDECIDED ->
              "Undecided: no tipping point showed for %s, but some runs have no plan."
                  .formatted(range);
        };
    if (brackets().stream().anyMatch(this::tooWide)) {
      answer += " The bracket could not be narrowed to the tolerance; see runs.csv.";
    }
    if (!monotonic() && verdict() != Verdict.NOT_MONOTONIC) {
      answer +=
          " The share is not monotonic in this input, so a crossing may hide between the values"
              + " tried.";
    }
    return answer;
  }

  private String crossings(Quantity quantity) {
    return brackets().stream()
        .map(
            bracket ->
                "with %s at %s, but not at %s"
                    .formatted(
                        quantity.name(),
                        bracket.text(quantity, valueOf(bracket.reached())),
                        bracket.text(quantity, valueOf(bracket.missed()))))
        .collect(Collectors.joining("; and "));
  }

  private boolean tooWide(Bracket bracket) {
    return bracket.high() - bracket.low() > Math.max(tolerance, input.whole() ? 1 : 0);
  }

  private boolean reaches(SweepRun run) {
    return target.reachedIn(run.outcome());
  }
}
