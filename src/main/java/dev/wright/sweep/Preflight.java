package dev.wright.sweep;

import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.executor.Experiment;
import dev.wright.table.InputException;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Checks a sweep against its case before anything is solved. */
final class Preflight {
  /** How many points, spread over the sweep, may be tried to find a valid one. */
  private static final int PROBES = 10;

  private final Problems problems = new Problems();

  private Preflight() {}

  /** The sweep with its names spelt as the case spells them. */
  static SweepFile resolveNames(SweepFile file, Case base) {
    Preflight check = new Preflight();
    List<String> regions = base.regions().stream().map(Region::id).toList();
    String region =
        file.region().isEmpty()
            ? ""
            : file.source().get("region").spelt(regions, "unknown region", check.problems);
    List<JsonValue> typed = file.source().get("targets").oneOrMany();
    List<ShareTarget> targets = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      targets.add(check.target(file.targets().get(i), typed.get(i), base));
    }
    check.problems.throwIfAny();
    return file.about(region, targets);
  }

  /**
   * Refuses an input that no value makes valid, such as one that matches no row. One that is out of
   * range in only some runs passes, and those runs are reported as invalid.
   */
  static void checkInputs(SweepFile file, Experiment experiment) {
    Preflight check = new Preflight();
    List<List<Double>> points = file.points();
    List<JsonValue> typed = file.source().get("inputs").oneOrMany();
    for (int i = 0; i < typed.size(); i++) {
      List<Factor> alone = List.of(file.inputs().get(i));
      String origin = typed.get(i).place().toString();
      check.anyPasses(
          column(points, i),
          point -> experiment.variant(experiment.trial(alone, point).patch(), origin));
    }
    check.problems.throwIfAny();
    String origin = file.source().place().file();
    check.anyPasses(
        points,
        point ->
            experiment.variant(experiment.trial(file.inputs(), point).patch(), origin).check());
    check.problems.throwIfAny();
  }

  private static List<List<Double>> column(List<List<Double>> points, int input) {
    return points.stream().map(point -> List.of(point.get(input))).distinct().toList();
  }

  private void anyPasses(List<List<Double>> points, Consumer<List<Double>> attempt) {
    List<InputException> failures = new ArrayList<>();
    int probes = Math.min(PROBES, points.size());
    for (int i = 0; i < probes; i++) {
      try {
        attempt.accept(points.get(i * (points.size() - 1) / Math.max(1, probes - 1)));
        return;
      } catch (InputException e) {
        failures.add(e);
      }
    }
    failures.get(0).problems().forEach(problems::error);
  }

  private ShareTarget target(ShareTarget target, JsonValue typed, Case base) {
    Set<String> generators = new LinkedHashSet<>();
    for (Technology technology : base.technologies()) {
      if (technology.isGenerator()) {
        generators.add(technology.id());
        generators.addAll(technology.groups());
      }
    }
    checkYear(target, typed, base, problems);
    return new ShareTarget(
        typed.get("technology").spelt(generators, "not a generator or a group of them", problems),
        target.share(),
        target.year(),
        target.inThatYear());
  }

  static void checkYear(ShareTarget target, JsonValue typed, Case base, Problems problems) {
    int last = Math.min(base.settings().reportUntil(), base.settings().endYear());
    Range reported = Range.between(base.settings().years().get(0), last);
    if (!reported.contains(target.year())) {
      problems.error(
          typed
              .get(target.inThatYear() ? ShareTarget.IN_YEAR : "year")
              .problem("results run only " + reported, ""));
    }
  }
}
