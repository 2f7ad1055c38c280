package dev.wright.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.check.CaseCheck;
import dev.wright.input.check.CheckedCase;
import dev.wright.input.lever.LeverCase;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lint.EarlierState;
import dev.wright.input.lint.Lint;
import dev.wright.input.model.Case;
import dev.wright.input.patch.Patch;
import dev.wright.input.patch.PatchHistory;
import dev.wright.input.patch.Scenario;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.input.patch.StrayScenarioFiles;
import dev.wright.input.read.CaseContents;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.input.read.SettingsFile;
import dev.wright.table.CsvWriter;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The settings and tables of a case with its scenario applied. It is immutable, so threads may
 * share it. Every cell is valid; {@link #check} tests that they fit together.
 */
public final class CaseFiles {
  private static final List<String> EARLIER_EDITIONS = List.of("edition-2025", "edition-2020");

  private final Source source;
  private final JsonValue settings;
  private final Map<CaseTable, Table> tables;
  private final List<Problem> warnings;

  /** The outcome of the first check that passed. */
  private volatile @Nullable Checked checked;

  /**
   * Where the files came from.
   *
   * @param earlier the case before each of its scenarios
   * @param scenario as the user named it; empty for none, and for one that was made in code
   * @param base the case to which the {@code steps} of its last scenario were applied
   */
  private record Source(
      Path folder,
      List<EarlierState> earlier,
      String scenario,
      @Nullable CaseFiles base,
      List<ScenarioChain.Step> steps) {}

  /** A case that passed its check, with every doubt about it. */
  private record Checked(Case input, List<Problem> warnings) {}

  private CaseFiles(
      Source source, JsonValue settings, Map<CaseTable, Table> tables, List<Problem> warnings) {
    this.source = source;
    this.settings = settings;
    this.tables = tables;
    this.warnings = warnings;
  }

  /** Whether a path is the folder or the workbook of a case. */
  public static boolean isCase(Path folder) {
    return CaseFolder.isCase(folder);
  }

  /** The scenarios of a case, by name. */
  public static List<Scenario> scenarios(Path caseDir) {
    return ScenarioChain.list(caseDir);
  }

  /**
   * Reads a case from its folder or its workbook.
   *
   * @param scenario a name, a path, several of them joined by {@code +}, or empty for none
   * @throws InputException if anything cannot be read, with the faults of {@link #check} as well
   */
  public static CaseFiles read(Path caseDir, String scenario) {
    try {
      return load(caseDir, scenario);
    } catch (InputException e) {
      throw withEditionAdvice(e, caseDir, scenario);
    }
  }

  private static CaseFiles load(Path caseDir, String scenario) {
    Problems problems = new Problems();
    CaseContents contents = CaseContents.read(caseDir, problems);
    Source source = new Source(caseDir, List.of(), "", null, List.of());
    CaseFiles base = new CaseFiles(source, contents.settings(), contents.tables(), List.of());
    List<ScenarioChain.Step> steps = ScenarioChain.named(caseDir, scenario, problems);
    StrayScenarioFiles.check(caseDir, steps, problems);
    return base.applying(steps, scenario, problems, UnaryOperator.identity(), (entry, i) -> {});
  }

  // A scenario that was written for an earlier world may name rows that this one lacks.
  private static InputException withEditionAdvice(InputException e, Path caseDir, String scenario) {
    return EARLIER_EDITIONS.stream()
        .filter(edition -> !scenario.isBlank() && fits(caseDir, edition, scenario))
        .findFirst()
        .map(
            edition ->
                e.endingWith(
                    "The bundled world has changed, and this scenario fits an earlier one. Run it as "
                        + edition
                        + "+"
                        + scenario.strip()))
        .orElse(e);
  }

  private static boolean fits(Path caseDir, String edition, String scenario) {
    if (!ScenarioChain.couldPrecede(caseDir, edition, scenario)) {
      return false;
    }
    try {
      load(caseDir, "").checked();
      load(caseDir, edition + "+" + scenario.strip()).checked();
      return true;
    } catch (InputException alsoInvalid) {
      return false;
    }
  }

  /** This case under a further scenario that was made in code; messages call it {@code origin}. */
  public CaseFiles patched(JsonNode scenario, String origin) {
    return patched(
        JsonValue.of(scenario, origin), CaseFolder.find(source.folder(), ScenarioChain.FOLDER));
  }

  /**
   * This case under a further scenario, whose file names are relative to {@code scenarioFolder}.
   */
  public CaseFiles patched(JsonValue scenario, Path scenarioFolder) {
    return patched(scenario, scenarioFolder, (lever, index) -> {});
  }

  /** The same. {@code seen} gets each lever and its index before it applies, even one in error. */
  public CaseFiles patched(
      JsonValue scenario, Path scenarioFolder, ObjIntConsumer<LeverEntry> seen) {
    Problems problems = withWarnings();
    List<ScenarioChain.Step> steps =
        ScenarioChain.of(source.folder(), scenario, scenarioFolder, problems);
    return applying(steps, "", problems, UnaryOperator.identity(), seen);
  }

  /** The case with its last scenario applied again, and each of its levers swapped for another. */
  public CaseFiles withLevers(UnaryOperator<JsonValue> swap, ObjIntConsumer<LeverEntry> seen) {
    CaseFiles base = source.base();
    return base == null ? this : base.applying(source.steps(), "", new Problems(), swap, seen);
  }

  /** The levers of its last scenario, in words. */
  public List<String> levers() {
    List<String> words = new ArrayList<>();
    if (source.steps().stream()
        .anyMatch(step -> step.json().node().findValue(LeverEntry.KEY) != null)) {
      withLevers(UnaryOperator.identity(), (lever, index) -> words.add(lever.words()));
    }
    return words;
  }

  /** The case as a further lever would find it. */
  public LeverCase forLever() {
    return new LeverCase(settings, tables);
  }

  /**
   * The case, with every name and {@code *} resolved.
   *
   * @throws InputException with all its errors
   */
  public Case check() {
    return checkedOnce().input();
  }

  /** The warnings of {@link #check}, with their places. */
  public List<Problem> warnings() {
    return checkedOnce().warnings();
  }

  private Checked checkedOnce() {
    try {
      Checked known = checked;
      if (known == null) {
        known = checked();
        checked = known;
      }
      return known;
    } catch (InputException e) {
      throw withEditionAdvice(e, source.folder(), source.scenario());
    }
  }

  private Checked checked() {
    Problems problems = withWarnings();
    CheckedCase checked = CaseCheck.check(settings, new CaseTables(tables), problems);
    Lint.raise(checked, source.earlier(), problems);
    List<Problem> all = problems.warnings();
    return new Checked(
        checked.input().withWarnings(all.stream().map(Problem::toString).toList()), all);
  }

  /** A SHA-256 of the values, which ignores sources, notes and how the files were saved. */
  public String hash() {
    return CaseHash.of(check().settings(), new CaseTables(tables));
  }

  /** A table as typed and patched, with its sources and display columns. */
  public Table table(CaseTable table) {
    return Objects.requireNonNull(tables.get(table));
  }

  /** A copy of the settings as typed and patched. */
  public JsonNode settings() {
    return settings.node().deepCopy();
  }

  /**
   * Writes the patched case, without its scenarios, as clean files that read back the same. Returns
   * the tables that it wrote.
   */
  public List<CaseTable> writeTo(Path dir) throws IOException {
    for (String subfolder : List.of("model", "data", "regions")) {
      Files.createDirectories(dir.resolve(subfolder));
    }
    ObjectNode json =
        Json.object().put(SettingsFile.FORMAT_VERSION.name(), SettingsFile.NEWEST_VERSION);
    settings.node().forEachEntry(json::putIfAbsent);
    Json.write(dir.resolve(SettingsFile.FILE), json);
    List<CaseTable> written = new ArrayList<>();
    for (CaseTable table : CaseTable.values()) {
      Path file = dir.resolve(table.file());
      if (table.required() || !table(table).rows().isEmpty() || Files.exists(file)) {
        CsvWriter.write(file, table(table));
        written.add(table);
      }
    }
    return written;
  }

  private CaseFiles applying(
      List<ScenarioChain.Step> steps,
      String scenario,
      Problems problems,
      UnaryOperator<JsonValue> swap,
      ObjIntConsumer<LeverEntry> seen) {
    List<EarlierState> earlier = new ArrayList<>(source.earlier());
    PatchHistory history = new PatchHistory();
    JsonValue newSettings = settings;
    Map<CaseTable, Table> newTables = new EnumMap<>(tables);
    for (ScenarioChain.Step step : steps) {
      earlier.add(new EarlierState(newSettings, new CaseTables(new EnumMap<>(newTables))));
      JsonValue changes = step.json().get("settings");
      if (changes.isPresent()
          && !changes.members(problems).isEmpty()
          && settings.node().isObject()) {
        SettingsFile.checkRemovals(changes, problems);
        newSettings = SettingsFile.changed(newSettings, changes);
      }
      JsonValue patches = step.json().get("patches");
      List<JsonValue> items = patches.isPresent() ? patches.list(problems) : List.of();
      if (items.size() > ScenarioChain.MAX_PATCHES) {
        throw new InputException(
            patches.problem(
                "more than the limit of " + ScenarioChain.MAX_PATCHES + " patches",
                "Put the rows in a CSV file and \"add\" that."));
      }
      for (int i = 0; i < items.size(); i++) {
        Patch patch = new Patch(items.get(i), i + 1, step.folder(), problems);
        Map<CaseTable, Table> before = new EnumMap<>(newTables);
        if (patch.isLever()) {
          LeverCase now = new LeverCase(newSettings, newTables);
          LeverEntry lever =
              LeverEntry.read(swap.apply(items.get(i)), i + 1, now, problems).orElse(null);
          if (lever != null) {
            seen.accept(lever, i);
            lever.apply();
          }
          newSettings = now.settings();
          newTables.putAll(now.tables());
        } else {
          patch.applyTo(newTables, tables.values());
        }
        // A sweep passes through the case's own values, so only named scenarios are judged.
        if (!scenario.isBlank() && !problems.hasErrors()) {
          history.add(step, patch, before, newTables);
        }
      }
    }
    if (problems.hasErrors()) {
      // This throws, with the faults between the tables added to those found so far.
      CaseCheck.check(newSettings, new CaseTables(newTables), problems);
    }
    history.report(steps, problems);
    return new CaseFiles(
        new Source(source.folder(), List.copyOf(earlier), scenario, this, steps),
        newSettings,
        newTables,
        problems.warnings());
  }

  private Problems withWarnings() {
    Problems problems = new Problems();
    warnings.forEach(problems::warn);
    return problems;
  }
}
