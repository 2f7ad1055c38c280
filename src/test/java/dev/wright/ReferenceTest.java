package dev.wright;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverCase;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverKind;
import dev.wright.input.lint.UnitCheck;
import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Region;
import dev.wright.input.patch.Patch;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.ModelSize;
import dev.wright.input.read.SettingsFile;
import dev.wright.results.ResultTable;
import dev.wright.solve.SolverConfig;
import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.CsvFile;
import dev.wright.table.Json;
import dev.wright.table.Numbers;
import dev.wright.table.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the reference pages to the schemas, and every link of the manual to its target. */
class ReferenceTest {
  private static final Path INPUTS = Path.of("docs/reference/inputs.md");
  private static final Path SCENARIOS = Path.of("docs/reference/scenarios.md");
  private static final Pattern GENERATED =
      Pattern.compile("(?s)(<!-- generated: (\\w+) -->\n).*?(<!-- end -->)");

  @Test
  void theReferencePageSaysWhatTheSchemaSays() throws IOException {
    assertThat(generated(INPUTS, "settings", "tables", "usual", "sizes"))
        .contains("over " + UnitCheck.OUTLIER + " times", "over " + UnitCheck.OVERSIZE + " times");
  }

  private static String generated(Path file, String... parts) throws IOException {
    String page = Files.readString(file).replace("\r\n", "\n");
    assertThat(GENERATED.matcher(page).results().map(part -> part.group(2))).containsExactly(parts);
    String expected =
        GENERATED
            .matcher(page)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group(1) + section(part.group(2)) + part.group(3)));
    if (Boolean.getBoolean("wright.updateDocs")) {
      page = Files.readString(Files.writeString(file, expected));
    }
    assertThat(page)
        .as("To update it: mvn test -Dtest=ReferenceTest -Dwright.updateDocs")
        .isEqualTo(expected);
    return page;
  }

  @Test
  void theResultsCommandsAndSolverKeysAreCurrent() throws IOException {
    assertThat(generated(Path.of("docs/reference/results.md"), "results"))
        .contains("`capacity.csv`");
    assertThat(generated(Path.of("docs/reference/commands.md"), "commands"))
        .contains("## run", "## export");
    assertThat(generated(Path.of("docs/reference/solver.md"), "configs", "solver"))
        .contains("`thorough`");
  }

  @Test
  void everyKeyOfASummaryIsExplained(@TempDir Path folder) throws IOException {
    Path result = Wright.open(Path.of("src/test/resources/two-plants")).solve().write(folder);
    assertThat(Files.readString(Path.of("docs/reference/results.md")))
        .contains(
            Json.read(result.resolve("summary.json"))
                .node()
                .propertyStream()
                .map(key -> code(key.getKey()))
                .toList());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("docs"))) {
      for (Path page :
          Stream.concat(files, Stream.of(Path.of("./README.md")))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        Matcher link =
            Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          if (!Files.exists(target)
              || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
            broken.add(page + " " + link.group());
          }
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void theScenarioPageHasEveryKey() throws IOException {
    assertThat(generated(SCENARIOS, "levers"))
        .contains(
            Stream.concat(ScenarioChain.KEYS.stream(), Patch.KEYS.stream())
                .map(key -> "| `" + key + "` |")
                .toList());
  }

  @Test
  void theScenarioExampleFitsTheWorldCase(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("docs/scenarios.md"));
    int start = page.indexOf("```json") + "```json".length();
    Path file =
        Files.writeString(
            folder.resolve("cheap-wave.json"), page.substring(start, page.indexOf("```", start)));
    Case input = CaseFiles.read(Path.of("."), file.toString()).check();
    assertThat(input.warnings()).isEmpty();
    assertThat(input.regions()).flatMap(Region::limits).map(Limit::label).contains("phase-out");
  }

  private static String section(String name) {
    return switch (name) {
      case "settings" -> columns("Key", "If absent", SettingsFile.KEYS);
      case "tables" ->
          Stream.of(CaseTable.values()).map(ReferenceTest::table).collect(Collectors.joining("\n"));
      case "levers" -> levers();
      case "results" ->
          Stream.of(ResultTable.values())
              .map(ReferenceTest::result)
              .collect(Collectors.joining("\n"));
      case "commands" -> commands();
      case "solver" -> columns("Key", "If absent", SolverConfig.KEYS);
      case "configs" -> configs();
      case "usual" ->
          header("Table", "Column", "From", "To")
              + UnitCheck.USUAL.stream()
                  .map(
                      usual ->
                          row(
                              code(usual.table().file()),
                              code(usual.column()),
                              Numbers.text(usual.low()),
                              Numbers.text(usual.high())))
                  .collect(Collectors.joining());
      default -> sizes();
    };
  }

  private static String result(ResultTable table) {
    Map<Boolean, List<Column>> columns =
        table.columns().stream()
            .collect(Collectors.partitioningBy(column -> column.meaning().isEmpty()));
    assertThat(columns.get(true)).allMatch(column -> column.type() != Column.Type.NUMBER);
    return "### %s\n\n%s%s\n\nColumns: %s.\n\n%s%s"
        .formatted(
            code(table.file()),
            table.meaning(),
            table.presence() == ResultTable.Presence.WHERE_USED
                ? " It is written only if it has rows."
                : "",
            String.join(", ", table.header()),
            header("Column", "Unit", "Meaning"),
            columns.get(false).stream()
                .map(column -> row(code(column.name()), column.unit(), column.meaning()))
                .collect(Collectors.joining()));
  }

  private static String commands() {
    String listed =
        Invocation.wright("--help").out().split("Commands:\\R", -1)[1].split("\\R\\R", -1)[0];
    return Pattern.compile("(?m)^  ([a-z-]+) ")
        .matcher(listed)
        .results()
        .map(
            command ->
                "## %s\n\n```text\n%s\n```\n"
                    .formatted(
                        command.group(1),
                        Invocation.wright(command.group(1), "--help")
                            .out()
                            .replace("\r\n", "\n")
                            .strip()))
        .collect(Collectors.joining("\n"));
  }

  private static String configs() {
    return header("Name", "What it does")
        + Stream.of(new File("solver-configs").listFiles())
            .map(File::toPath)
            .sorted()
            .map(
                file ->
                    row(
                        code(file.getFileName().toString().replace(".json", "")),
                        Json.read(file).node().path("description").asText()))
            .collect(Collectors.joining());
  }

  private static String levers() {
    LeverCase world = CaseFiles.read(Path.of("."), "").forLever();
    StringBuilder table = new StringBuilder(header("`lever`", "Keys", "What it does"));
    for (LeverKind kind : LeverKind.values()) {
      String keys =
          LeverEntry.starting(kind, Json.object().put("technology", "wave"), world)
              .fields()
              .stream()
              .map(
                  field ->
                      field.blank() == null ? code(field.key()) : "[" + code(field.key()) + "]")
              .collect(Collectors.joining(", "));
      table.append(row(code(kind.id()), keys, kind.help()));
    }
    return table.toString();
  }

  private static String table(CaseTable table) {
    Schema schema = table.schema();
    return "### %s\n\n%s%s\n\nKey: %s.%s\n\n%s"
        .formatted(
            code(table.file()),
            table.required() ? "" : "Optional. ",
            table.meaning(),
            codes(schema.key()),
            schema.byYear().isPresent() ? " Years may run across the columns." : "",
            columns(
                "Column",
                "If blank",
                schema.columns().stream()
                    .filter(column -> !List.of(Schema.SOURCE, Schema.NOTE).contains(column.name()))
                    .toList()));
  }

  private static String columns(String what, String ifBlank, List<Column> columns) {
    assertThat(columns).allMatch(column -> !column.meaning().isEmpty());
    return header(what, "Unit", "Allowed", ifBlank, "Meaning")
        + columns.stream()
            .map(
                column ->
                    row(
                        code(column.name()),
                        column.unit(),
                        allowed(column),
                        column.needed() ? "required" : column.blank(),
                        column.meaning()))
            .collect(Collectors.joining());
  }

  private static String allowed(Column column) {
    return switch (column.type()) {
      case NAME -> column.choices().isEmpty() ? "a name" : codes(column.choices());
      case TEXT -> "text";
      case INTEGER -> "whole, " + column.range();
      case NUMBER, NUMBERS -> column.range().toString();
    };
  }

  private static String sizes() {
    return header("What", "At most")
        + size("MB in a CSV file", CsvFile.MAX_MEGABYTES)
        + size("Rows in a CSV file", CsvFile.MAX_ROWS)
        + size("Columns in a CSV file", CsvFile.MAX_COLUMNS)
        + size("Cells in a CSV file", CsvFile.MAX_CELLS)
        + size("Characters in a row", CsvFile.MAX_ROW_LENGTH)
        + size("Size of a number in a table, unless it is an upper bound", ModelSize.MAX_NUMBER)
        + size("Characters in a name", Cells.MAX_NAME_LENGTH)
        + size("MB in a JSON file", Json.MAX_MEGABYTES)
        + size("Values in a JSON file", Json.MAX_VALUES)
        + size("Levels of nesting in JSON", Json.MAX_DEPTH)
        + size("Scenarios in a chain of `extends`", ScenarioChain.MAX_DEPTH)
        + size("Patches in a scenario", ScenarioChain.MAX_PATCHES)
        + size("Periods", ModelSize.MAX_PERIODS)
        + size("Years from the first period to `end_year`", ModelSize.MAX_HORIZON_YEARS)
        + size("Penalty tiers", ModelSize.MAX_TIERS)
        + size("Regions, technologies, fuels or curves", ModelSize.MAX_NAMES)
        + size("Groups of one technology", ModelSize.MAX_GROUPS)
        + size("Slices", ModelSize.MAX_SLICES)
        + size("Components", ModelSize.MAX_COMPONENTS)
        + size("Steps or breakpoints of a curve", Cells.MAX_LIST_LENGTH)
        + size("Regions x technologies x slices x periods", ModelSize.MAX_SIZE)
        + size("Links x 2 ways x slices x periods", ModelSize.MAX_SIZE)
        + size(
            "Limits, budgets, subsidies or learning segments, of all regions x periods",
            ModelSize.MAX_SIZE);
  }

  private static String size(String what, long limit) {
    return row(what, String.format(Locale.ROOT, "%,d", limit));
  }

  private static String header(String... cells) {
    return row(cells) + "|---".repeat(cells.length) + "|\n";
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String codes(List<String> names) {
    return names.stream().map(ReferenceTest::code).collect(Collectors.joining(", "));
  }

  private static String code(String name) {
    return "`" + name + "`";
  }
}
