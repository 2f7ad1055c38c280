package dev.wright.report;

import static dev.wright.report.PageData.panel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.read.CaseTable;
import dev.wright.page.Block;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Section;
import dev.wright.page.Text;
import dev.wright.page.TextVariants;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.NumberWords;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words and layout of a run's page. Its charts are drawn by the scripts it names. */
final class RunPage {
  private static final int MOST_WARNINGS_FIRST = 3;

  private final StoredResult result;
  private final Summary summary;
  private final Shares shares;

  /** The same page for each region's part of the result. */
  private final List<RunPage> regions = new ArrayList<>();

  private RunPage(StoredResult result) {
    this.result = result;
    this.summary = result.summary();
    this.shares = new Shares(result);
  }

  static Page of(StoredResult result) {
    RunPage world = new RunPage(result);
    List<Catalogue.Region> regions = result.catalogue().regions();
    if (regions.size() > 1) {
      regions.forEach(region -> world.regions.add(new RunPage(result.within(region))));
    }
    return world.page();
  }

  /** The warnings of a run, with unserved energy first and loudest. */
  static List<Text> warnings(StoredResult result, String prefix) {
    List<Text> warnings = new ArrayList<>();
    List<Row> unserved =
        result.rows(ResultTable.BALANCE).stream()
            .filter(row -> row.number("unserved_twh", 0) > 1e-6)
            .toList();
    unserved.stream()
        .max(Comparator.comparingDouble(row -> row.number("unserved_twh")))
        .map(
            worst ->
                "Demand is not met. The worst shortfall is %s TWh a year, %s of demand, in %s in %s."
                        .formatted(
                            NumberWords.plain(worst.number("unserved_twh")),
                            NumberWords.percent(
                                worst.number("unserved_twh") / worst.number("demand_twh")),
                            worst.text("region"),
                            worst.text("year"))
                    + " Costs and prices include the price set on unserved energy.")
        .ifPresent(text -> warnings.add(Text.alarm(prefix + text)));
    result.summary().warnings().forEach(text -> warnings.add(Text.warning(prefix + text)));
    return warnings;
  }

  private Page page() {
    Map<String, Object> data = result.catalogue().forPage();
    data.put("currency", summary.currency());
    data.put("whole", result.whole());
    data.put("firstSubject", shares.mostChanged(result.catalogue()));
    data.put("run", PageData.everything(result));
    data.put("tradesOutside", !result.inputRows(CaseTable.IMPORTS.file()).isEmpty());
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        PageData.setup(
            data,
            "run",
            "dispatch",
            "curtailment",
            "learning",
            "value",
            "limits",
            "carbon",
            "levers"));
    Optional<ScenarioChanges> changed = ScenarioChanges.of(result);
    blocks.add(byRegion(place -> place.opening(summary, changed)));
    result.conversion().statement().ifPresent(text -> blocks.add(Text.note(text)));
    blocks.add(Section.of("Technology uptake", panel("supply"), panel("share")));
    List<Block> costs = new ArrayList<>(List.of(panel("costs")));
    costs.addAll(learning());
    blocks.add(new Section("Cost paths", costs));
    blocks.add(Section.of("Emissions and prices", panel("outcomes")));
    if (result.has(ResultTable.VALUE)) {
      blocks.add(
          Section.of(
              "Value and break-even",
              Text.of(
                  "What one more kW would earn at this plan's prices, whether or not any is built:"
                      + " its energy, its firm capacity and what targets pay. The break-even is the"
                      + " capital cost that this repays over its life, after running costs and"
                      + " carbon. Subsidies, limits and the learning that it brings are left out."),
              panel("value")));
    }
    List<Block> levers = levers();
    if (!levers.isEmpty()) {
      blocks.add(new Section("Policies", levers));
    }
    blocks.add(Section.of("System cost", panel("system-cost")));
    blocks.add(operation());
    changed
        .filter(all -> !all.isEmpty())
        .ifPresent(all -> blocks.add(all.section(summary.scenario())));
    new InputGrades(result).section().ifPresent(blocks::add);
    blocks.add(diagnostics());
    String title = summary.name() + (summary.scenario().isEmpty() ? "" : ": " + summary.scenario());
    return new Page(title, subtitle(), blocks);
  }

  private TextVariants byRegion(Function<RunPage, List<Block>> words) {
    return new TextVariants(Stream.concat(Stream.of(this), regions.stream()).map(words).toList());
  }

  /** Unmet demand comes before all else. Other warnings are of the whole plan, not of a region. */
  private List<Block> opening(Summary whole, Optional<ScenarioChanges> changed) {
    List<Text> warnings = warnings(result, "");
    List<Block> blocks =
        new ArrayList<>(warnings.stream().filter(text -> text.tone() == Text.Tone.ALARM).toList());
    String findings = new RunFindings(result).sentences();
    blocks.addAll(findings.isEmpty() ? List.of() : finding(findings));
    String targets = new LimitFindings(result).missedTargets();
    if (!targets.isEmpty()) {
      blocks.add(Text.of(targets));
    }
    changed.ifPresent(changes -> blocks.add(Text.of(changes.sentence(summary.scenario()))));
    blocks.add(headlines(whole));
    String grades = new InputGrades(result).sentence();
    if (!grades.isEmpty()) {
      blocks.add(Text.note(grades));
    }
    warnings.stream()
        .filter(text -> text.tone() != Text.Tone.ALARM)
        .limit(MOST_WARNINGS_FIRST)
        .forEach(warning -> blocks.add(Text.warning(ofAll() + warning.text())));
    return blocks;
  }

  private String ofAll() {
    return result.region().isPresent() ? "All regions together: " : "";
  }

  private Section operation() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Arrays.stream(ResultTable.values()).anyMatch(result::tooLarge)
            ? Text.of(
                "There are too many figures to draw. They are in dispatch.csv and prices.csv"
                    + (result.has(ResultTable.FLOWS) ? ", and flows.csv." : "."))
            : panel("dispatch"));
    if (result.has(ResultTable.CURTAILMENT)) {
      blocks.add(panel("curtailment"));
    }
    return new Section("Dispatch and curtailment", blocks);
  }

  private Section diagnostics() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(byRegion(place -> place.proof(summary)));
    summary.warnings().stream()
        .skip(MOST_WARNINGS_FIRST)
        .forEach(text -> blocks.add(Text.warning(text)));
    LimitsAndFloors given = new LimitsAndFloors(result);
    if (given.isKnown()) {
      blocks.add(given.section());
    }
    blocks.add(Section.of("Binding constraints", panel("limits")));
    blocks.add(alternatives());
    blocks.add(Provenance.section(result));
    Iamc.notes(result).forEach(note -> blocks.add(Text.note(note)));
    return new Section("Diagnostics", blocks);
  }

  private List<Block> proof(Summary whole) {
    List<Block> blocks = new ArrayList<>(List.of(Text.finding(ofAll() + Proof.sentence(whole))));
    LimitsAndFloors given = new LimitsAndFloors(result);
    if (given.isKnown()) {
      blocks.addAll(finding(given.limits() + " " + given.floors()));
    }
    return blocks;
  }

  private List<Block> finding(String text) {
    return List.of(Text.finding(result.region().map(one -> one.name() + ": ").orElse("") + text));
  }

  private List<Block> levers() {
    List<Block> sections = new ArrayList<>();
    var regional =
        regions.stream()
            .collect(Collectors.toMap(place -> place, place -> LeverFindings.of(place.result)));
    LeverFindings.of(result)
        .forEach(
            (lever, finding) ->
                sections.add(
                    Section.of(
                        lever.heading,
                        byRegion(
                            place ->
                                place.finding(
                                    regional
                                        .getOrDefault(place, Map.of(lever, finding))
                                        .getOrDefault(lever, "None applies here."))),
                        Text.note(lever.explanation),
                        panel(lever.panel()))));
    return sections;
  }

  private String subtitle() {
    int regions = result.catalogue().regions().size();
    int technologies = result.catalogue().technologies().size();
    return "Electricity supply %s · %s %s · %s %s · money in %s"
        .formatted(
            span(summary.firstYear(), summary.lastYear()),
            regions,
            regions == 1 ? "region" : "regions",
            technologies,
            technologies == 1 ? "technology" : "technologies",
            summary.currency());
  }

  private static String span(int first, int last) {
    return first == last ? "in " + first : "from " + first + " to " + last;
  }

  private Headlines headlines(Summary whole) {
    int year = summary.lastYear();
    String place = result.region().map(Catalogue.Region::name).orElse(result.whole());
    boolean regional = result.region().isPresent();
    List<Headline> figures = new ArrayList<>(costs(regional ? ", " + place : ""));
    figures.add(
        new Headline(
            whole.isMarket() ? "A planner could save" : "Gap to the least cost",
            Proof.gap(whole),
            (Double.isFinite(whole.gap()) ? "at most, as proved" : "")
                + (regional ? " for all regions together" : "")));
    figures.add(change("Generation", place, ResultTable.GENERATION, "generation_twh", " TWh"));
    new RunFindings(result)
        .families(List.of(year)).stream()
            .findFirst()
            .filter(family -> shares.of(family.getValue(), year) > 0)
            .map(
                family ->
                    new Headline(
                        "Largest source in " + year,
                        family.getKey(),
                        NumberWords.percent(shares.of(family.getValue(), year)) + " of generation"))
            .ifPresent(figures::add);
    figures.add(change("CO₂", place, ResultTable.EMISSIONS, "emissions_mt", " Mt"));
    return new Headlines(figures);
  }

  /** An older result has no present values by region. */
  private List<Headline> costs(String place) {
    boolean regional = result.region().isPresent();
    if (regional
        && !result.tables().columns(ResultTable.SYSTEM_COSTS).contains("present_value_million")) {
      return List.of();
    }
    Headline total =
        new Headline(
            "Total cost" + place,
            NumberWords.money(summary.objectiveMillion(), "").strip(),
            summary.costBasis(
                regional ? summary.endOfPeriod(summary.lastYear()) : summary.endYear()));
    return summary.resourceCostMillion() == summary.objectiveMillion()
        ? List.of(total)
        : List.of(
            total,
            new Headline(
                "Resource cost" + place,
                NumberWords.money(summary.resourceCostMillion(), "").strip(),
                "the total without carbon payments and subsidies"));
  }

  private Headline change(
      String label, String place, ResultTable table, String column, String unit) {
    int first = summary.firstYear();
    int last = summary.lastYear();
    return new Headline(
        label + " in " + last + ", " + place,
        total(table, column, last) + unit,
        first == last ? "" : "from " + total(table, column, first) + " in " + first);
  }

  /** Rounded so that a solver's 1e-13 reads as 0. */
  private String total(ResultTable table, String column, int year) {
    return NumberWords.plain(Math.rint(1e6 * result.totals().sum(table, column, year)) / 1e6)
        .replace('-', '−');
  }

  private List<Block> learning() {
    List<Block> blocks = new ArrayList<>();
    if (!result.rows(ResultTable.LEARNING).isEmpty()) {
      blocks.add(
          Text.of(
              "Building a technology makes it cheaper. Each curve prices one component, and the"
                  + " plan pays for every segment on its way down."));
      blocks.add(panel("learning"));
    }
    if (!result.rows(ResultTable.LEARNING_INVESTMENT).isEmpty()) {
      blocks.add(panel("investment"));
      List<List<Object>> rows = new ArrayList<>();
      for (JsonNode each : summary.json().path("learning_investment")) {
        rows.add(
            List.of(
                result.catalogue().technologyName(each.path("technology").asText()),
                each.path("investment_million").asDouble(),
                each.path("present_value_million").asDouble(),
                each.path("parity_year").asText("not reached")));
      }
      String money = " (million " + summary.currency() + ")";
      blocks.add(
          new PageTable(
              "Learning investment in all, " + result.whole(),
              List.of(
                  "Technology",
                  "Investment" + money,
                  "Present value at the end of " + summary.firstYear() + money,
                  "Parity year"),
              rows));
    }
    return blocks;
  }

  private Section alternatives() {
    List<List<Object>> rows = new ArrayList<>();
    Totals.group(result.rows(ResultTable.ALTERNATIVES), row -> row.integer("alternative"))
        .forEach(
            (number, plan) ->
                rows.add(
                    List.of(
                        PageData.alternativeName(number),
                        plan.get(0).number("extra_cost_million"),
                        100 * plan.get(0).number("extra_cost_share"),
                        plan.get(0).text("found_by"))));
    if (rows.size() < 2) {
      return Section.of(
          "Near-optimal alternatives",
          Text.of("The run met no distinct plan of about the same cost. One may still exist."));
    }
    return Section.of(
        "Near-optimal alternatives",
        Text.of(
            "Other plans that the search met. Where one looks very different and costs about the"
                + " same, cost alone does not settle which future comes about."),
        panel("alternatives"),
        new PageTable(
            "What each alternative costs",
            List.of(
                "Plan",
                "Extra cost (million " + summary.currency() + ")",
                "Extra cost (%)",
                "Found by"),
            rows));
  }
}
