package dev.wright.report;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.report.Catalogue.Technology;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run shows about uptake, emissions and costs, for its report and its summary. */
record RunFindings(StoredResult result) {
  /** A smaller change of share is not worth a sentence. */
  private static final double NOTABLE = 0.02;

  /** Each family's generators, the largest in these years first. */
  List<Map.Entry<String, List<String>>> families(List<Integer> years) {
    Map<String, List<String>> families = new LinkedHashMap<>();
    result
        .catalogue()
        .generators()
        .forEach(
            each -> families.computeIfAbsent(each.family(), f -> new ArrayList<>()).add(each.id()));
    return families.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                family ->
                    -years.stream().mapToDouble(year -> share(family.getValue(), year)).sum()))
        .toList();
  }

  /** The technologies on a learning curve of which most is built. */
  List<Technology> learners(int most) {
    Set<String> learning =
        result.inputRows("data/components.csv").stream()
            .map(row -> Names.fold(row.text("technology")))
            .collect(Collectors.toSet());
    Map<String, List<Row>> built =
        Totals.group(result.rows(ResultTable.CAPACITY), row -> row.text("technology"));
    return result.catalogue().technologies().stream()
        .filter(each -> learning.contains(Names.fold(each.id())) && built.containsKey(each.id()))
        .sorted(
            Comparator.comparingDouble(
                each -> -Totals.sum(built.getOrDefault(each.id(), List.of()), "new_gw")))
        .limit(most)
        .toList();
  }

  double capexPerKw(Technology technology, int year) {
    return result.totals().meanCost("capex_per_kw", List.of(technology.id()), year);
  }

  /** A few sentences, which leave out what does not apply. */
  String sentences() {
    return Stream.of(uptake(), emissions(), costs())
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String uptake() {
    int first = result.summary().firstYear();
    int last = result.summary().lastYear();
    List<Map.Entry<String, List<String>>> families = families(List.of(last));
    if (families.isEmpty() || share(families.get(0).getValue(), last) <= 0) {
      return "";
    }
    ToDoubleFunction<Map.Entry<String, List<String>>> gain =
        family -> share(family.getValue(), last) - share(family.getValue(), first);
    List<String> leaders = new ArrayList<>();
    for (Map.Entry<String, List<String>> family :
        families.subList(0, Math.min(2, families.size()))) {
      double share = share(family.getValue(), last);
      String before = " (%s in %d)".formatted(percent(share(family.getValue(), first)), first);
      if (share >= NOTABLE) {
        leaders.add(
            (leaders.isEmpty() ? "%s supplies %s of generation" : "%s %s")
                    .formatted(family.getKey(), percent(share))
                + (Math.abs(gain.applyAsDouble(family)) < NOTABLE ? "" : before));
      }
    }
    String loser =
        families.stream()
            .skip(2)
            .min(Comparator.comparingDouble(gain))
            .filter(family -> gain.applyAsDouble(family) <= -NOTABLE)
            .map(
                family ->
                    ", while %s falls from %s to %s"
                        .formatted(
                            family.getKey(),
                            percent(share(family.getValue(), first)),
                            percent(share(family.getValue(), last))))
            .orElse("");
    return "In %d, %s%s.".formatted(last, String.join(" and ", leaders), loser);
  }

  private String emissions() {
    int first = result.summary().firstYear();
    int last = result.summary().lastYear();
    String before = plain(emissionsMt(first));
    String after = plain(emissionsMt(last));
    if (before.equals(after)) {
      return before.equals("0") ? "" : "Emissions are %s Mt CO₂ a year.".formatted(after);
    }
    return "Emissions %s from %s Mt CO₂ in %d to %s Mt in %d."
        .formatted(
            emissionsMt(last) < emissionsMt(first) ? "fall" : "rise", before, first, after, last);
  }

  private String costs() {
    int first = result.summary().firstYear();
    int last = result.summary().lastYear();
    return learners(3).stream()
        .filter(each -> !plain(capexPerKw(each, first)).equals(plain(capexPerKw(each, last))))
        .map(
            each ->
                "The capital cost of %s %s from %s to %s %s/kW."
                    .formatted(
                        each.name().replaceFirst(", (.*)", " ($1)"),
                        capexPerKw(each, last) < capexPerKw(each, first) ? "falls" : "rises",
                        plain(capexPerKw(each, first)),
                        plain(capexPerKw(each, last)),
                        result.summary().currency()))
        .collect(Collectors.joining(" "));
  }

  /** Rounded so that a solver's 1e-13 reads as 0. */
  private double share(List<String> technologies, int year) {
    return Math.rint(1e4 * result.totals().share(technologies, year)) / 1e4;
  }

  double emissionsMt(int year) {
    return FindingWords.sum(result.totals().rows(ResultTable.EMISSIONS, year), "emissions_mt");
  }
}
