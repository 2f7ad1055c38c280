package dev.wright.odds;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Technology;
import dev.wright.report.Catalogue;
import dev.wright.sweep.findings.Wording;
import dev.wright.sweep.outcome.Figures;
import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures that a study of odds leads with, and its findings in sentences. */
final class OddsWords {
  static final List<String> LEFT_OUT =
      List.of(
          "Policy is certain here: carbon prices, targets, bans and subsidies are the scenario's in every future. Compare scenarios for those.",
          "So are the weather, the resources, the cost of capital and today's costs, unless the table below names them.",
          "No technology appears that the case lacks, and no learning rate goes below zero, though prices can rise.",
          "Where a floor is drawn low, nothing stops a young technology's cost at that of its materials, so its lowest percentiles may be out of physical reach.",
          "A curve's shocks are the same in every region, and so are a fuel's. Experience from outside the case is as given, so a country's odds hold the world's building fixed.",
          "The spreads of learning come from technologies that grew, and are centred on the case's own rates. They say nothing of an error in the model's form.");

  private static final int MOST_CHARTS = 8;

  /** A figure with a name, which may be the sum of several. */
  record Shown(String name, List<Figures.Key> keys, String colour) {
    String quantity() {
      return keys.get(0).quantity();
    }
  }

  private final Odds odds;
  private final Wording wording;
  private final String currency;

  /** The technologies that learn and are built most, and the largest families of generators. */
  final List<Shown> costs;

  final List<Shown> shares;
  final List<Shown> totals;

  OddsWords(Odds odds) {
    this.odds = odds;
    CaseFiles files = odds.terms().own.files();
    wording = Wording.of(files);
    currency = files.check().settings().currency();
    costs = costs(files.check());
    Map<String, List<Catalogue.Technology>> families =
        Catalogue.of(files::table).generators().stream()
            .collect(
                Collectors.groupingBy(
                    Catalogue.Technology::family, LinkedHashMap::new, Collectors.toList()));
    shares =
        families.entrySet().stream()
            .map(
                family ->
                    new Shown(
                        "Share of " + family.getKey(),
                        family.getValue().stream()
                            .map(one -> odds.key(Measure.SHARE.column(), one.id()))
                            .toList(),
                        family.getValue().get(0).colour()))
            .filter(
                one ->
                    odds.years().stream()
                        .anyMatch(year -> odds.spread(one.keys, year).percentile(95) > 0.005))
            .sorted(
                Comparator.comparingDouble(
                    one ->
                        -odds.spread(one.keys, odds.lastYear()).percentile(50)
                            - odds.spread(one.keys, odds.years().get(0)).percentile(50)))
            .limit(MOST_CHARTS)
            .toList();
    totals =
        Stream.of(Figures.EMISSIONS, Figures.CUMULATIVE_EMISSIONS, Figures.GENERATION)
            .map(quantity -> shown(odds.key(quantity, "")))
            .toList();
  }

  String title() {
    return odds.terms().name.isEmpty()
        ? "Odds: " + odds.terms().input().settings().name()
        : odds.terms().name;
  }

  /** The first cost, the first share, and emissions. */
  List<Shown> leading() {
    return Stream.of(costs, shares, totals).flatMap(all -> all.stream().limit(1)).toList();
  }

  List<String> findings() {
    List<String> lines = new ArrayList<>();
    for (Shown figure : leading()) {
      lines.add(
          "%s in %d: %s.%s"
              .formatted(
                  figure.name,
                  odds.lastYear(),
                  range(figure, odds.spread(figure.keys, odds.lastYear())),
                  drivers(figure)));
    }
    for (Target target : odds.terms().targets) {
      lines.add(goal(target) + ": a chance of " + odds.chance(target).words() + ".");
    }
    for (Shown figure : effects()) {
      Spread effect = odds.effect(figure.keys, odds.lastYear());
      lines.add(
          "%s, less that of %s: %s. Its sign holds in %s of futures."
              .formatted(
                  figure.name,
                  odds.terms().againstName,
                  range(figure, effect),
                  effect.sign().words()));
    }
    lines.add(samplingError());
    return lines;
  }

  /** The totals by which a policy is judged; none if no scenario is set against it. */
  List<Shown> effects() {
    return odds.paired().isEmpty()
        ? List.of()
        : List.of(totals.get(1), shown(odds.key(Figures.RESOURCE_COST, "")));
  }

  String samplingError() {
    int futures = odds.solved().size();
    return "Sampling error: with %d futures, the true share below a reported median is %s, and below a 5th percentile %s, at 95%% confidence. A chance has its own such interval beside it."
        .formatted(futures, Spread.doubtAbout(50, futures), Spread.doubtAbout(5, futures));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(odds.terms().own.uncertainty().warnings());
    for (List<SweepRun> runs : List.of(odds.runs(), odds.others())) {
      List<SweepRun> failed =
          runs.stream().filter(run -> !run.outcome().status().hasPlan()).toList();
      if (!failed.isEmpty()) {
        warnings.add(
            "%d of %d futures have no plan and are left out, so the odds lean towards the easier ones. The first is number %d: %s"
                .formatted(
                    failed.size(),
                    runs.size(),
                    failed.get(0).number(),
                    failed.get(0).outcome().message()));
      }
    }
    return warnings;
  }

  /** Such as "Share of solar in 2050, at least 50%". */
  String goal(Target target) {
    Shown figure = shown(target.key());
    return "%s in %d, at %s %s"
        .formatted(
            figure.name,
            target.year(),
            target.atLeast() ? "least" : "most",
            amount(figure, target.level()));
  }

  Shown shown(Figures.Key key) {
    String what =
        switch (key.quantity()) {
          case Figures.EMISSIONS -> "Emissions";
          case Figures.CUMULATIVE_EMISSIONS -> "Cumulative emissions";
          case Figures.GENERATION -> "Generation";
          case Figures.RESOURCE_COST -> "System cost without transfers";
          case "share" -> "Share of ";
          case "capacity_gw" -> "Capacity of ";
          case "lcoe_per_mwh" -> "LCOE of ";
          default -> "Capital cost of ";
        };
    String where =
        key.area().equals(Figures.whole(odds.terms().input())) ? "" : " (" + key.area() + ")";
    return new Shown(
        what + (key.subject().isEmpty() ? "" : wording.subject(key.subject())) + where,
        List.of(key),
        "");
  }

  String subject(String id) {
    return wording.subject(id);
  }

  /** Empty for a share. */
  String unit(Shown figure) {
    return switch (figure.quantity()) {
      case Figures.EMISSIONS, Figures.CUMULATIVE_EMISSIONS -> "Mt CO2";
      case Figures.GENERATION -> "TWh";
      case Figures.RESOURCE_COST -> "million " + currency;
      case "capacity_gw" -> "GW";
      case "lcoe_per_mwh" -> currency + "/MWh";
      case "capex_per_kw" -> currency + "/kW";
      default -> "";
    };
  }

  String amount(Shown figure, double value) {
    if (figure.quantity().equals(Figures.RESOURCE_COST)) {
      return NumberWords.money(value, currency);
    }
    return unit(figure).isEmpty() ? percent(value) : plain(value) + " " + unit(figure);
  }

  private String range(Shown figure, Spread spread) {
    return "a median of %s, and from %s to %s in nine futures of ten"
        .formatted(
            amount(figure, spread.percentile(50)),
            amount(figure, spread.percentile(5)),
            amount(figure, spread.percentile(95)));
  }

  private String drivers(Shown figure) {
    List<String> names =
        odds.drivers(figure.keys, odds.lastYear()).stream()
            .limit(2)
            .map(Odds.Driver::input)
            .toList();
    return names.isEmpty() ? "" : " It is moved most by: " + String.join("; ", names) + ".";
  }

  /** One technology for each set of curves. */
  private List<Shown> costs(Case input) {
    Map<List<Curve>, Shown> byCurves = new LinkedHashMap<>();
    input.technologies().stream()
        .filter(one -> built(one) > 0)
        .sorted(Comparator.comparingDouble(one -> -built(one)))
        .forEach(
            one ->
                byCurves.putIfAbsent(
                    input.curves().stream().filter(curve -> curve.weightOf(one) > 0).toList(),
                    shown(odds.key(Measure.CAPEX_PER_KW.column(), one.id()))));
    byCurves.remove(List.of());
    return byCurves.values().stream().limit(MOST_CHARTS).toList();
  }

  private double built(Technology technology) {
    return odds.spread(odds.key(Measure.CAPACITY_GW.column(), technology.id()), odds.lastYear())
        .percentile(75);
  }
}
