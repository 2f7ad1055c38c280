package dev.wright.sweep;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Technology;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.support.Instrument;
import dev.wright.sweep.support.Scheme;
import dev.wright.sweep.support.SupportQuestion;
import dev.wright.table.InputException;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the question in a sweep file of the kind {@code support}, and checks it on its case. */
final class SupportFile {
  private static final int SCAN_POINTS = 4;
  private static final int MAX_SCAN_POINTS = 100;
  private static final double TOLERANCE = 0.05;

  /** Levels have three digits, so they cannot be told apart more finely. */
  private static final Range TOLERANCES = Range.between(0.01, 1);

  private final Problems problems = new Problems();
  private final JsonValue support;
  private final CaseFiles files;
  private final Case base;

  private SupportFile(JsonValue support, CaseFiles files) {
    this.support = support;
    this.files = files;
    this.base = files.check();
  }

  static SupportQuestion read(JsonValue file, CaseFiles files) {
    return new SupportFile(file.get("support"), files).question(file.get("targets"));
  }

  private SupportQuestion question(JsonValue targets) {
    if (targets.oneOrMany().size() != 1) {
      throw new InputException(
          targets.problem(
              "a support sweep takes one target",
              "Give the technology, the share that its unaided plant must supply, and the year."));
    }
    ShareTarget target = target(targets.oneOrMany().get(0));
    support.members(problems);
    problems.throwIfAny();
    Instrument instrument = instrument();
    support.withKeys(problems, keys(instrument));
    int until = support.get("until_year").integer(Range.YEAR, problems);
    problems.throwIfAny();
    if (base.settings().years().stream().noneMatch(year -> year > until && year <= target.year())) {
      problems.error(
          support
              .get("until_year")
              .problem(
                  "no period starts after it and by the target's year, " + target.year(),
                  "End the support earlier, so that it shows whether the technology carries on."));
    }
    SupportQuestion question =
        instrument == Instrument.SCENARIO
            ? SupportQuestion.ofScenario(target, support.get("scenario").text(problems), until)
            : search(target, scheme(instrument, until));
    problems.throwIfAny();
    if (instrument != Instrument.SCENARIO) {
      question.checkOn(files, support.place());
    }
    return question;
  }

  private ShareTarget target(JsonValue typed) {
    ShareTarget target = SweepFile.target(typed, problems);
    typed.withKeys(problems, "technology", "share", "year");
    problems.throwIfAny();
    Set<String> known = new LinkedHashSet<>();
    for (Technology technology : base.technologies()) {
      known.add(technology.id());
      known.addAll(technology.groups());
    }
    Preflight.checkYear(target, typed, base, problems);
    return new ShareTarget(
        typed.get("technology").spelt(known, "not a technology or a group", problems),
        target.share(),
        target.year());
  }

  private Instrument instrument() {
    if (support.has("scenario") && !support.has("instrument")) {
      return Instrument.SCENARIO;
    }
    List<Instrument> offered = List.of(Instrument.PAYMENT, Instrument.GRANT, Instrument.CAPACITY);
    List<String> words = offered.stream().map(Instrument::word).toList();
    String word = support.get("instrument").choice(words, problems);
    problems.throwIfAny();
    return offered.get(words.indexOf(word));
  }

  private static List<String> keys(Instrument instrument) {
    if (instrument == Instrument.SCENARIO) {
      return List.of("scenario", "until_year");
    }
    List<String> keys = new ArrayList<>(List.of("instrument", "region", "from_year", "until_year"));
    keys.addAll(List.of("min", "max", "points", "tolerance"));
    if (instrument != Instrument.CAPACITY) {
      keys.addAll(List.of("fall_per_year", "gw_per_year"));
    }
    if (instrument == Instrument.PAYMENT) {
      keys.add("payment_years");
    }
    return keys;
  }

  private Scheme scheme(Instrument instrument, int until) {
    return new Scheme(
        instrument,
        support
            .get("region")
            .spelt(Scheme.areas(files).keySet(), "not a region or a group of regions", problems),
        support.get("from_year").integer(Range.YEAR, problems),
        until,
        support.get("fall_per_year").number(Range.RATE, 0, problems),
        ifGiven("payment_years"),
        ifGiven("gw_per_year"));
  }

  private SupportQuestion search(ShareTarget target, Scheme scheme) {
    double max = support.get("max").number(Range.POSITIVE, problems);
    problems.throwIfAny();
    return new SupportQuestion(
        target,
        scheme,
        support
            .get("min")
            .number(Range.POSITIVE.below(max), scheme.instrument().lowest(max), problems),
        max,
        support.get("points").integer(Range.between(1, MAX_SCAN_POINTS), SCAN_POINTS, problems),
        support.get("tolerance").number(TOLERANCES, TOLERANCE, problems));
  }

  private OptionalDouble ifGiven(String key) {
    return Stream.of(support.get(key))
        .filter(JsonValue::isPresent)
        .mapToDouble(value -> value.number(Range.POSITIVE, problems))
        .findAny();
  }
}
