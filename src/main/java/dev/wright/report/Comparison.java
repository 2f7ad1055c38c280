package dev.wright.report;

import dev.wright.report.Catalogue.Subject;
import dev.wright.results.ResultTable;
import dev.wright.table.InputException;
import dev.wright.table.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two or more results beside one another. Differences are from the first. */
public final class Comparison {
  /** A result under the name that tells it from the others. */
  record Run(String label, StoredResult result) {
    Summary summary() {
      return result.summary();
    }
  }

  private final List<Run> runs = new ArrayList<>();
  private final List<CostDifference> pairs = new ArrayList<>();
  private final Catalogue catalogue;

  /** The same results in their own money, which the tables keep. */
  private final Comparison stored;

  private Comparison(List<StoredResult> results, List<String> labels, @Nullable Comparison stored) {
    this.stored = stored == null ? this : stored;
    for (StoredResult result : results) {
      runs.add(new Run(labels.get(runs.size()), result));
    }
    for (int i = 0; i < runs.size(); i++) {
      for (Run other : runs.subList(i + 1, runs.size())) {
        pairs.add(CostDifference.of(runs.get(i), other));
      }
    }
    catalogue = results.stream().map(StoredResult::catalogue).reduce(Catalogue::and).orElseThrow();
  }

  /**
   * Opens the results.
   *
   * @throws InputException if there are fewer than two, one is not a result, or currencies differ
   */
  public static Comparison of(List<Path> resultDirs) {
    return of(resultDirs, false);
  }

  /** The same, with each result called by its folder's name if so asked. */
  public static Comparison of(List<Path> resultDirs, boolean folderNames) {
    if (resultDirs.size() < 2) {
      throw new InputException("A comparison needs two or more result folders.");
    }
    List<StoredResult> results = resultDirs.stream().map(StoredResult::new).toList();
    String currency = results.get(0).summary().currency();
    for (StoredResult result : results) {
      if (!result.summary().currency().equals(currency)) {
        throw new InputException(
            Place.of(result.folder().resolve("summary.json").toString())
                .problem(
                    "its currency is %s, but that of %s is %s"
                        .formatted(result.summary().currency(), resultDirs.get(0), currency),
                    "Convert one case's costs to the other's currency and run it again."));
      }
    }
    return new Comparison(results, labels(results, folderNames), null);
  }

  /**
   * This comparison with its page and findings in other money, such as EUR2024; null for its own.
   *
   * @throws InputException if there is no factor for either currency
   */
  public Comparison in(@Nullable String currency) {
    Conversion conversion = Conversion.of(stored.base().summary().currency(), currency);
    return new Comparison(
        stored.runs.stream().map(run -> run.result().in(conversion)).toList(), labels(), stored);
  }

  /** The factor by which the page and findings are converted, and its source; empty if none. */
  public Optional<String> conversion() {
    return base().result().conversion().statement();
  }

  /** What each result is called in the page and the tables. */
  public List<String> labels() {
    return runs.stream().map(Run::label).toList();
  }

  /** What the total costs show, and what they cannot, in sentences. */
  public List<String> findings() {
    Stream<String> costs =
        costDifferences().stream()
            .filter(
                pair ->
                    pair.base().equals(base())
                        || (pair.comparable() && pair.withinGaps() && !pair.areTogether()))
            .map(CostDifference::sentence);
    return Stream.concat(costs, Wedges.of(this).stream().map(Wedges::sentence)).toList();
  }

  /** Writes report.html and the tables into a folder that exists. */
  public void write(Path folder) throws IOException {
    List<InputDifferences.Change> changes = new ArrayList<>();
    runs.stream().skip(1).forEach(run -> changes.addAll(InputDifferences.between(base(), run)));
    new ComparisonTables(stored, folder).write(changes);
    ComparisonPage.of(this, changes).write(folder.resolve("report.html"));
  }

  List<Run> runs() {
    return runs;
  }

  Run base() {
    return runs.get(0);
  }

  Catalogue catalogue() {
    return catalogue;
  }

  /** What the page calls all the regions of each result together. */
  String whole() {
    List<String> names = runs.stream().map(run -> run.result().whole()).distinct().toList();
    return names.size() == 1 ? names.get(0) : StoredResult.ALL_REGIONS;
  }

  boolean anyHas(ResultTable table) {
    return runs.stream().anyMatch(run -> run.result().has(table));
  }

  /** Every pair of results, the earlier one as its base. */
  List<CostDifference> costDifferences() {
    return pairs;
  }

  /** The index of the technology whose share differs most between the results, for its size. */
  int mostDifferent() {
    List<Shares> shares = runs.stream().map(run -> new Shares(run.result())).toList();
    List<Subject> subjects = catalogue.subjects();
    int best = shares.get(0).mostChanged(catalogue);
    double widest = 1e-3;
    for (int s = 0; s < subjects.size() && subjects.get(s).kind().equals("technology"); s++) {
      double apart = 0;
      double size = Shares.TAKE_OFF;
      for (int i = 1; i < runs.size(); i++) {
        for (int year : commonYears(runs.get(i))) {
          double ours = shares.get(i).of(subjects.get(s).ids(), year);
          double theirs = shares.get(0).of(subjects.get(s).ids(), year);
          apart += Math.abs(ours - theirs);
          size += ours + theirs;
        }
      }
      if (apart / size > widest) {
        widest = apart / size;
        best = s;
      }
    }
    return best;
  }

  List<Integer> commonYears(Run run) {
    return run.summary().years().stream().filter(base().summary().years()::contains).toList();
  }

  /** Scenario names if they all differ, else folder names, else those numbered. */
  private static List<String> labels(List<StoredResult> results, boolean folderNames) {
    Function<StoredResult, String> folder =
        result -> String.valueOf(result.folder().toAbsolutePath().normalize().getFileName());
    Function<StoredResult, String> first = folderNames ? folder : r -> r.summary().label();
    for (Function<StoredResult, String> naming : List.of(first, folder)) {
      List<String> labels = results.stream().map(naming).toList();
      if (labels.stream().allMatch(l -> !l.isEmpty() && Collections.frequency(labels, l) == 1)) {
        return labels;
      }
    }
    List<String> numbered = new ArrayList<>();
    results.forEach(r -> numbered.add(folder.apply(r) + " (" + (numbered.size() + 1) + ")"));
    return numbered;
  }
}
