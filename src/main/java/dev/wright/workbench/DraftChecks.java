package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverKind;
import dev.wright.table.InputException;
import dev.wright.table.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Judges the scenario that is being edited, makes its cards, and starts its preview. */
final class DraftChecks {
  /**
   * What the page shows of a scenario.
   *
   * @param edit numbers the preview that is on its way if there are no problems
   * @param warnings those that the starting point does not have
   * @param cards by the index of each patch that is a lever
   * @param outline of the case under the scenario; null if its patches cannot be applied
   */
  record Verdict(
      long edit,
      List<LocatedProblem> problems,
      List<LocatedProblem> warnings,
      Map<Integer, LeverEntry.Card> cards,
      CaseView.@Nullable Outline outline) {}

  private final DraftReader reader;
  private final Previews previews;

  DraftChecks(DraftReader reader, Previews previews) {
    this.reader = reader;
    this.previews = previews;
  }

  /** Unless it is only {@code tried}, the scenario takes the place of the last in the preview. */
  synchronized Verdict judge(JsonNode scenario, boolean tried) throws IOException {
    Map<Integer, LeverEntry> levers = new TreeMap<>();
    List<LocatedProblem> problems = List.of();
    List<LocatedProblem> warnings = new ArrayList<>();
    CaseView.Outline outline = null;
    long edit = -1;
    try {
      CaseFiles start = reader.start(scenario);
      CaseFiles changed = reader.changed(start, scenario, (lever, i) -> levers.put(i, lever));
      if (!tried) {
        // The preview checks its own, smaller case meanwhile.
        edit = previews.request(edit(start, changed, scenario));
      }
      outline = CaseView.Outline.of(changed);
      Set<Problem> known = Set.copyOf(start.warnings());
      changed.warnings().stream()
          .filter(warning -> !known.contains(warning))
          .forEach(warning -> warnings.add(LocatedProblem.of(warning, DraftReader.ORIGIN)));
      warnOfPeriods(changed, levers, warnings);
    } catch (InputException e) {
      problems = LocatedProblem.of(e, DraftReader.ORIGIN);
    } catch (HttpException outside) {
      problems = List.of(LocatedProblem.elsewhere(String.valueOf(outside.getMessage())));
    }
    if (!tried && !problems.isEmpty()) {
      edit = previews.cancel();
    }
    Map<Integer, LeverEntry.Card> cards = new TreeMap<>();
    levers.forEach((index, lever) -> cards.put(index, lever.card()));
    return new Verdict(edit, problems, warnings, cards, outline);
  }

  /** The card of a new lever at the end of a scenario, or of as much of that as can be applied. */
  LeverEntry.Card starting(JsonNode scenario, JsonNode wanted) throws IOException {
    LeverKind kind =
        LeverKind.named(wanted.path(LeverEntry.KEY).asText())
            .orElseThrow(() -> HttpException.bad("There is no such lever."));
    CaseFiles files = reader.start(scenario);
    files.check();
    try {
      files = reader.changed(scenario);
    } catch (InputException shownOnItsCard) {
      // The starting point suggests values just as well.
    }
    return LeverEntry.starting(kind, wanted, files.forLever());
  }

  /** The scenario with levers in place of the patches and settings that say the same. */
  JsonNode withLevers(JsonNode scenario) throws IOException {
    try {
      CaseFiles start = reader.start(scenario);
      return new PatchesAsLevers(part -> reader.changed(start, part, (lever, i) -> {}))
          .of(scenario);
    } catch (InputException | HttpException shownByTheCheck) {
      return scenario;
    }
  }

  private Previews.Edit edit(CaseFiles start, CaseFiles changed, JsonNode scenario) {
    List<JsonNode> patches = scenario.path("patches").valueStream().toList();
    return new Previews.Edit(
        start,
        changed,
        patches.size(),
        count -> {
          ObjectNode part = scenario.deepCopy();
          part.putArray("patches").addAll(patches.subList(0, count));
          return reader.changed(start, part, (lever, i) -> {});
        });
  }

  /** A period reads its first year alone, and the preview may have fewer periods than a run. */
  private static void warnOfPeriods(
      CaseFiles changed, Map<Integer, LeverEntry> levers, List<LocatedProblem> warnings) {
    List<Integer> run = changed.forLever().years();
    List<Integer> preview = PreviewPlan.inFewPeriods(changed).forLever().years();
    levers.forEach(
        (index, lever) -> {
          if (warnings.stream().noneMatch(warning -> warning.patch() == index)) {
            lever
                .timing(run, true)
                .or(
                    () ->
                        lever
                            .timing(preview, false)
                            .map(
                                text ->
                                    "The preview has five-year periods. "
                                        + text
                                        + " A yearly run will show it."))
                .ifPresent(text -> warnings.add(new LocatedProblem(index, "", "", text, text)));
          }
        });
  }
}
