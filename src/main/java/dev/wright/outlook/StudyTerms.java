package dev.wright.outlook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.read.CaseTable;
import dev.wright.methods.study.StudyFile;
import dev.wright.odds.DrawnCase;
import dev.wright.outlook.ladder.OwnDevice;
import dev.wright.report.ScenarioChanges;
import dev.wright.sweep.SweepSetting;
import dev.wright.sweep.support.Instrument;
import dev.wright.sweep.support.Scheme;
import dev.wright.sweep.support.SupportQuestion;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a market study asks: its file and options, checked against the case before any run. */
final class StudyTerms {
  private static final int SCAN_POINTS = 4;
  private static final List<Double> GOALS_GW = List.of(1.0, 10.0);
  private static final Range WITHIN = Range.between(1e-5, 0.5);
  private static final List<String> INSTRUMENTS = List.of("capacity", "payment", "grant");

  final String name;
  final String description;
  final String scenario;
  final Entrant entrant;

  /** The case with a planner who sees the whole horizon. */
  final CaseFiles planned;

  /** How that differs from the case itself. */
  final Optional<ScenarioChanges> changes;

  /** The case with market investors, and without the technology's demonstration programmes. */
  final CaseFiles unsupported;

  /** The solver configs of the first plan, and of all later runs. */
  final Path firstConfig;

  final Path laterConfig;
  final double within;
  final List<UncertainInput> inputs;

  /** Absent if support is to be given where the technology comes nearest to paying. */
  final Optional<String> giver;

  /** In which the ladder's plant is built, and from which the odds' support is given. */
  final int ladderYear;

  final Optional<OwnDevice> device;

  /** How many futures are solved for the odds; 0 for no odds. */
  final int draws;

  final List<Double> goalsGw;
  final Path caseDir;

  private final Instrument instrument;
  private final SweepSetting setting;
  private final List<String> scenarios;

  StudyTerms(StudyFile file, Path caseDir, MarketStudy.Choices choices) throws IOException {
    setting = new SweepSetting(file.folder(), caseDir);
    file.json()
        .withKeys(
            file.problems(),
            "method",
            "format_version",
            "name",
            "description",
            "technology",
            "scenario",
            "solver",
            "within",
            "support",
            "inputs",
            "ladder_year",
            "goals_gw",
            "draws",
            OwnDevice.KEY);
    file.checkVersion();
    scenarios = List.of(file.text("scenario", setting.usualScenario()), choices.scenario());
    scenario = SweepSetting.joined(scenarios.get(0), scenarios.get(1));
    String own = file.text("technology", "wave");
    within = file.number("within", WITHIN, 0.001);
    firstConfig = config(file, "default");
    laterConfig = config(file, "search");
    file.check();

    CaseFiles typed = caseWith("");
    planned = withPlanner(typed);
    changes = ScenarioChanges.of(caseDir, scenario, planned);
    entrant =
        choices.technology().isEmpty()
            ? Entrant.find(own, planned.check(), file.get("technology")::problem)
            : Entrant.find(
                choices.technology(), planned.check(), Place.of("--technology")::problem);
    unsupported = withoutSupport(typed);

    // The file's names, support and ranges were written for its own technology.
    boolean applies = choices.technology().isEmpty() || entrant.owns(own, planned.check());
    StudyFile about =
        applies
            ? file
            : new StudyFile(JsonValue.of(Json.object(), ""), file.folder(), file.problems());
    name = about.text("name", "");
    description = about.text("description", "");
    StudyFile support = about.object("support", "instrument", "region");
    String word = support.choice("instrument", INSTRUMENTS, INSTRUMENTS.get(0));
    String region = choices.region().isEmpty() ? support.text("region", "") : choices.region();
    file.check();
    instrument = Instrument.valueOf(word.toUpperCase(Locale.ROOT));
    giver = Optional.of(region).filter(text -> !text.isEmpty()).map(this::spelt);
    SupportQuestion usual = question(giver.orElse(Area.WORLD), 0, 0);
    usual.checkOn(
        unsupported, choices.region().isEmpty() ? support.json().place() : Place.of("--region"));
    inputs = inputs(about);

    this.caseDir = caseDir;
    List<Integer> years = planned.check().settings().reportedYears();
    ladderYear =
        file.get("ladder_year").integer(Range.YEAR, usual.scheme().fromYear(), file.problems());
    if (!years.contains(ladderYear)) {
      file.error(
          "ladder_year", "no reported period starts in this year", "Choose from " + years + ".");
    }
    goalsGw = about.numbers("goals_gw", StudyFile.AMOUNT, GOALS_GW);
    if (goalsGw.isEmpty()) {
      file.error("goals_gw", "no capacity is named", "");
    }
    draws = choices.draws().orElse(file.get("draws").integer(DrawnCase.DRAWS, 0, file.problems()));
    file.check();
    boolean waves = entrant.members().get(0).isIn("wave_energy");
    device = file.has(OwnDevice.KEY) ? Optional.of(OwnDevice.read(file, waves)) : Optional.empty();
    if (device.isPresent() && (draws > 0 || !entrant.members().get(0).isGenerator())) {
      file.error(
          OwnDevice.KEY,
          draws > 0 ? "a device has no odds" : "a device is a generator",
          "Add it to the case as a technology, and study that.");
    }
    file.check();
  }

  /**
   * The usual terms of support, for as much as the planner has if that is more. Several levels are
   * scanned, since more is not always better.
   *
   * @param roomGw the most that the region would take at any price; 0 if that is not known
   */
  SupportQuestion question(String region, double plannedGw, double roomGw) {
    SupportQuestion usual =
        SupportQuestion.usual(unsupported.check(), entrant.id(), region, instrument);
    Scheme terms = usual.scheme();
    double yearly = Numbers.rounded(plannedGw / (terms.untilYear() + 1 - terms.fromYear()), 2);
    // Rounding must not take it past the resource.
    double room = Numbers.rounded(0.95 * roomGw, 2);
    double mostGw = room > usual.min() ? Math.min(usual.max(), room) : usual.max();
    return new SupportQuestion(
        usual.target(),
        new Scheme(
            instrument,
            region,
            terms.fromYear(),
            terms.untilYear(),
            terms.fallPerYear(),
            terms.paymentYears(),
            terms.gwPerYear().stream().map(quota -> Math.max(quota, yearly)).findAny()),
        usual.min(),
        instrument == Instrument.CAPACITY
            ? Math.max(mostGw, Numbers.rounded(plannedGw, 2))
            : usual.max(),
        SCAN_POINTS,
        usual.tolerance());
  }

  private String spelt(String region) {
    Set<String> known = Scheme.areas(planned).keySet();
    return known.stream()
        .filter(area -> Names.fold(area).equals(Names.fold(region)))
        .findFirst()
        .orElse(region);
  }

  private Path config(StudyFile file, String usual) throws IOException {
    return setting.solverConfig(file.text("solver", usual), file.get("solver").place());
  }

  private CaseFiles caseWith(String change) {
    return setting.caseUnder(scenarios.get(0), scenarios.get(1), change);
  }

  /** The file's inputs take the place of usual ones of the same name. */
  private List<UncertainInput> inputs(StudyFile file) {
    Map<String, UncertainInput> all = new LinkedHashMap<>();
    UsualInputs.of(planned, entrant).forEach(each -> all.put(Names.fold(each.name()), each));
    List<String> listed = new ArrayList<>();
    for (JsonValue item : file.items("inputs")) {
      item.withKeys(file.problems(), "name", "low", "high");
      String title = item.get("name").text(file.problems());
      String low = item.get("low").text(file.problems());
      String high = item.get("high").text(file.problems());
      if (listed.contains(Names.fold(title))) {
        file.problems().error(item.get("name").problem("two inputs have this name", ""));
      }
      file.check();
      listed.add(Names.fold(title));
      all.put(
          Names.fold(title),
          new UncertainInput(title, end(item, "low", low), end(item, "high", high)));
    }
    file.check();
    return List.copyOf(all.values());
  }

  private UncertainInput.End end(JsonValue item, String side, String change) {
    CaseFiles files = withPlanner(caseWith(change));
    Case changed = files.check();
    if (!changed.settings().years().equals(planned.check().settings().years())
        || changed.settings().reportUntil() != planned.check().settings().reportUntil()
        || !changed.settings().currency().equals(planned.check().settings().currency())) {
      throw new InputException(
          item.get(side)
              .problem(
                  "this changes the years or the currency, so its run could not be compared",
                  "Make those changes in the study's own \"scenario\"."));
    }
    return new UncertainInput.End(side, change.isEmpty() ? "none" : change, () -> files);
  }

  private static CaseFiles withPlanner(CaseFiles files) {
    ObjectNode patch = Json.object();
    if (files.check().settings().marketInvestors()) {
      patch.withObjectProperty("settings").put("investors", "planner");
    }
    if (files.check().settings().foresightYears().isPresent()) {
      patch.withObjectProperty("settings").putNull("foresight_years");
    }
    return patch.isEmpty() ? files : files.patched(patch, "the market study");
  }

  private CaseFiles withoutSupport(CaseFiles files) {
    ObjectNode patch = Json.object();
    if (!files.check().settings().marketInvestors()) {
      patch.putObject("settings").put("investors", "market");
    }
    for (CaseTable table : List.of(CaseTable.LIMITS, CaseTable.SUBSIDIES)) {
      boolean limits = table == CaseTable.LIMITS;
      List<Row> rows =
          files.table(table).rows().stream()
              .filter(row -> entrant.owns(row.text("technology"), files.check()))
              .filter(row -> !limits || Names.fold(row.text("label")).equals("support"))
              .toList();
      if (!rows.isEmpty()) {
        ObjectNode step = patch.withArrayProperty("patches").addObject();
        ObjectNode where = step.put("table", table.file()).put("remove", true).putObject("where");
        rows.stream()
            .map(row -> row.text("technology"))
            .distinct()
            .forEach(where.putArray("technology")::add);
        if (limits) {
          where.put("label", "support");
        }
      }
    }
    return patch.isEmpty() ? files : files.patched(patch, "the market study");
  }
}
