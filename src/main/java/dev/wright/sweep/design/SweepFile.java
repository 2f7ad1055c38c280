package dev.wright.sweep.design;

import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverField;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.InputException;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A sweep as the user wrote it, checked as far as it can be without the case.
 *
 * @param source kept so that later messages can name a line
 * @param region whose outcomes are kept; empty for the world's
 * @param tolerance the widest bracket of a tipping point
 */
public record SweepFile(
    JsonValue source,
    Kind kind,
    String description,
    String scenario,
    String solver,
    String region,
    List<Factor> inputs,
    List<ShareTarget> targets,
    int samples,
    int seed,
    double tolerance,
    Optional<Correlations> correlations) {

  static final int MAX_RUNS = 20_000;
  private static final int MAX_INPUTS = 100;
  private static final int GRID_POINTS = 5;
  private static final int SCAN_POINTS = 8;

  public enum Kind {
    GRID,
    LATIN_HYPERCUBE("samples", "seed", "correlations"),
    TIPPING_POINT("tolerance");

    private final String keys;

    Kind(String... keys) {
      this.keys = String.join(" ", keys);
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The kind of a file that is read as a search for support, and not as this record. */
  public static final String SUPPORT = "support";

  /** {@code scenario} gives the case under the sweep's scenario, if an input names a lever. */
  public static SweepFile read(JsonValue file, Supplier<CaseFiles> scenario) {
    Problems problems = new Problems();
    file.members(problems);
    if (file.has("method") && !file.has("kind")) {
      throw new InputException(file.problem("this is a study, not a sweep", "Use: wright study"));
    }
    List<String> kinds =
        Stream.concat(Stream.of(Kind.values()).map(Kind::word), Stream.of(SUPPORT)).toList();
    String word = file.get("kind").choice(kinds, problems);
    problems.throwIfAny();
    Kind kind = Kind.valueOf(word.toUpperCase(Locale.ROOT));

    String keys = "format_version kind description scenario solver region inputs targets ";
    file.withKeys(problems, (keys + kind.keys).strip().split(" ", -1));
    checkVersion(file, problems);
    List<Factor> inputs = inputs(file.get("inputs"), kind, scenario, problems);
    SweepFile sweep =
        new SweepFile(
            file,
            kind,
            file.get("description").text("", problems),
            file.get("scenario").text("", problems),
            file.get("solver").text("search", problems),
            file.get("region").text("", problems),
            inputs,
            file.get("targets").oneOrMany().stream().map(each -> target(each, problems)).toList(),
            kind == Kind.LATIN_HYPERCUBE
                ? file.get("samples").integer(Range.between(1, MAX_RUNS), problems)
                : 0,
            file.get("seed").integer(Range.between(0, Integer.MAX_VALUE), 1, problems),
            file.get("tolerance").number(Range.POSITIVE, hundredthOfRange(inputs), problems),
            Correlations.read(file.get("correlations"), inputs, problems));
    sweep.checkSize(problems);
    problems.throwIfAny();
    return sweep;
  }

  public static void checkVersion(JsonValue file, Problems problems) {
    if (file.get("format_version").integer(Range.atLeast(1), 1, problems) > 1) {
      problems.error(
          file.get("format_version").problem("this format is newer than 1", "Update Wright."));
    }
  }

  public SweepFile about(String newRegion, List<ShareTarget> newTargets) {
    return new SweepFile(
        source,
        kind,
        description,
        scenario,
        solver,
        newRegion,
        inputs,
        newTargets,
        samples,
        seed,
        tolerance,
        correlations);
  }

  /** The points to try; for a tipping point, those of the first scan. */
  public List<List<Double>> points() {
    return kind == Kind.LATIN_HYPERCUBE
        ? Sampling.latinHypercube(inputs, samples, seed, correlations)
        : Sampling.grid(inputs);
  }

  private void checkSize(Problems problems) {
    if (kind == Kind.TIPPING_POINT && (inputs.size() != 1 || targets.size() != 1)) {
      problems.error(source.problem("a tipping point takes one input and one target", ""));
    }
    if (kind != Kind.LATIN_HYPERCUBE && !problems.hasErrors()) {
      double runs = inputs.stream().mapToDouble(i -> i.levels().size()).reduce(1, (a, b) -> a * b);
      if (runs > MAX_RUNS) {
        problems.error(
            source
                .get("inputs")
                .problem(
                    "this grid has more than the limit of " + MAX_RUNS + " runs",
                    "Use fewer values, or a latin_hypercube."));
      }
    }
  }

  private static double hundredthOfRange(List<Factor> inputs) {
    return !inputs.isEmpty() && inputs.get(0).spread() instanceof Distribution.Uniform range
        ? (range.max() - range.min()) / 100
        : Double.NaN;
  }

  private static List<Factor> inputs(
      JsonValue list, Kind kind, Supplier<CaseFiles> scenario, Problems problems) {
    if (list.oneOrMany().isEmpty() || list.oneOrMany().size() > MAX_INPUTS) {
      problems.error(list.problem("a sweep takes from 1 to " + MAX_INPUTS + " inputs", ""));
      return List.of();
    }
    Set<String> taken = new HashSet<>(SweepRun.COLUMNS);
    taken.add("run");
    taken.addAll(SweepRun.LAST_COLUMNS);
    List<Factor> inputs = new ArrayList<>();
    for (JsonValue each : list.oneOrMany()) {
      Factor input = input(each, kind, scenario, problems);
      if (!taken.add(Names.fold(input.name()))) {
        problems.error(
            each.problem(
                "another column of runs.csv is called " + Names.quoted(input.name()),
                "Give this input a \"name\" of its own."));
      }
      inputs.add(input);
    }
    return inputs;
  }

  private static Factor input(
      JsonValue input, Kind kind, Supplier<CaseFiles> scenario, Problems problems) {
    List<String> keys =
        new ArrayList<>(
            input.has(LeverEntry.KEY)
                ? List.of("name", LeverEntry.KEY, "number", "vary")
                : List.of("name", "setting", "table", "where", "set", "scale", LeverEntry.KEY));
    Distribution spread;
    if (input.has("values") && kind != Kind.TIPPING_POINT) {
      keys.add("values");
      spread = listed(input.get("values"), problems);
    } else if (kind == Kind.LATIN_HYPERCUBE) {
      String name =
          input.has("distribution")
              ? input.get("distribution").choice(Distribution.DISTRIBUTIONS, problems)
              : "uniform";
      keys.addAll(List.of("distribution", "whole", "values"));
      keys.addAll(Distribution.keys(name));
      spread = Distribution.read(name, input, problems);
    } else {
      keys.addAll(List.of("min", "max", "points", "whole"));
      if (kind == Kind.GRID) {
        keys.add("values");
      }
      spread = Distribution.read("uniform", input, problems);
    }
    input.withKeys(problems, keys);
    Change change =
        input.has(LeverEntry.KEY)
            ? LeverInput.read(input, scenario.get(), problems)
                .map(Change.class::cast)
                .orElse(new Change.Setting(input.get("vary")))
            : Change.read(input, problems);
    boolean whole =
        change instanceof LeverInput lever && lever.field().type() != LeverField.Type.NUMBER;
    int points = kind == Kind.GRID ? GRID_POINTS : SCAN_POINTS;
    return new Factor(
        input.get("name").text(change.defaultName(), problems),
        change,
        spread,
        input.get("points").integer(Range.between(2, MAX_RUNS), points, problems),
        input.get("whole").bool(whole, problems));
  }

  private static Distribution listed(JsonValue list, Problems problems) {
    List<Double> values =
        list.oneOrMany().stream().map(v -> v.number(Range.ANY, problems)).toList();
    if (values.isEmpty() || new HashSet<>(values).size() < values.size()) {
      problems.error(list.problem("expected a list of different numbers", ""));
    }
    return new Distribution.Listed(values);
  }

  public static ShareTarget target(JsonValue target, Problems problems) {
    target.withKeys(problems, "technology", "share", "year", ShareTarget.IN_YEAR);
    boolean exactly = target.has(ShareTarget.IN_YEAR);
    if (exactly && target.has("year")) {
      problems.error(target.problem("a target has one year", "Give \"year\" or \"in_year\"."));
    }
    return new ShareTarget(
        target.get("technology").text(problems),
        target.get("share").number(Range.POSITIVE.atMost(1), problems),
        target.get(exactly ? ShareTarget.IN_YEAR : "year").integer(Range.YEAR, problems),
        exactly);
  }
}
