package dev.wright.cli;

import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.read.CaseTable;
import dev.wright.solve.range.CapacityQuestion;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The technologies, regions and years that {@code range} is asked about. */
final class QuestionOptions {
  private static final int USUAL_YEAR = 2050;

  @Option(
      names = "--technology",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "A technology, group or family, or several with commas.")
  List<String> subjects = List.of();

  @Option(
      names = "--region",
      split = ",",
      paramLabel = "NAME",
      description = "A region or group of regions, or several. Default: World.")
  List<String> regions = List.of(Area.WORLD);

  @Option(
      names = "--year",
      split = ",",
      paramLabel = "Y",
      description = "The first year of a period, or several. Default: the nearest to 2050.")
  List<Integer> years = List.of();

  /** One for each combination. */
  List<CapacityQuestion> questions(ScenarioRun run) {
    Case input = run.input();
    List<Integer> periods = input.settings().years();
    Map<String, Set<String>> sets =
        sets(run.files().table(CaseTable.TECHNOLOGIES), "technology", "all");
    Map<String, Set<String>> areas =
        sets(run.files().table(CaseTable.REGIONS), "region", Area.WORLD);
    List<CapacityQuestion> questions = new ArrayList<>();
    for (String typed : subjects) {
      String subject = known(typed, sets, "technology, group or family");
      Set<String> ids = sets.getOrDefault(subject, Set.of());
      for (String place : regions) {
        String name = known(place, areas, "region or group of regions");
        Area area =
            new Area(
                name,
                IntStream.range(0, input.regions().size())
                    .filter(
                        r ->
                            areas
                                .getOrDefault(name, Set.of())
                                .contains(input.regions().get(r).id()))
                    .boxed()
                    .toList());
        if (area.regions().stream()
            .flatMap(r -> input.regions().get(r).plants().stream())
            .noneMatch(plant -> ids.contains(plant.technology().id()))) {
          throw new InputException(
              subject + " is not available in " + name + ", so it has no range there.");
        }
        for (int year :
            years.isEmpty()
                ? List.of(
                    Collections.min(
                        periods, Comparator.comparingInt(y -> Math.abs(y - USUAL_YEAR))))
                : years) {
          if (!periods.contains(year)) {
            throw new InputException(
                "No period starts in " + year + ". Choose one of " + periods + ".");
          }
          questions.add(new CapacityQuestion(subject, ids, area, year));
        }
      }
    }
    return questions.stream().distinct().toList();
  }

  /**
   * What each name stands for. A row's own name comes before a group's, and that before a family's.
   */
  private static Map<String, Set<String>> sets(Table table, String key, String everything) {
    Map<String, Set<String>> sets = new LinkedHashMap<>();
    boolean families = table.schema().names().contains("family");
    for (Function<Row, Stream<String>> names :
        List.<Function<Row, Stream<String>>>of(
            row -> Stream.of(row.text(key)),
            row -> Stream.concat(Names.words(row.text("groups")), Stream.of(everything)),
            row ->
                families && row.has("family") ? Stream.of(row.text("family")) : Stream.empty())) {
      Map<String, String> spellings = new HashMap<>();
      Map<String, Set<String>> level = new LinkedHashMap<>();
      for (Row row : table.rows()) {
        names
            .apply(row)
            .map(name -> spellings.computeIfAbsent(Names.fold(name), any -> name))
            .forEach(
                name -> level.computeIfAbsent(name, any -> new TreeSet<>()).add(row.text(key)));
      }
      level.forEach(sets::putIfAbsent);
    }
    return sets;
  }

  private static String known(String typed, Map<String, Set<String>> sets, String what) {
    return sets.containsKey(typed)
        ? typed
        : sets.keySet().stream()
            .filter(name -> Names.fold(name).equals(Names.fold(typed)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no "
                            + what
                            + " "
                            + Names.quoted(typed)
                            + ". "
                            + Names.suggest(typed, sets.keySet())));
  }
}
