package dev.wright.input.patch;

import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.SettingsFile;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.WorkbookFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds scenario files and puts them in the order in which they apply, each once. */
public final class ScenarioChain {
  public static final String FOLDER = "model/scenarios";
  public static final int MAX_DEPTH = 100;
  public static final int MAX_PATCHES = 10_000;
  public static final List<String> KEYS =
      List.of("description", "format_version", "extends", "settings", "patches");

  private static final String SUFFIX = ".json";
  private static final Pattern EDITION = Pattern.compile("edition-\\d{4}");

  /**
   * One scenario, and the folder that its file names are relative to.
   *
   * @param bases the scenarios that it extends, however indirectly, by their places in the chain
   */
  public record Step(JsonValue json, Path folder, int place, Set<Integer> bases) {}

  private final Path folder;
  private final Path caseFolder;
  private final boolean inWorkbook;
  private final Problems problems;
  private final List<Step> steps = new ArrayList<>();
  private final List<Path> open = new ArrayList<>();
  private final Map<Path, Step> added = new HashMap<>();
  private final Set<Path> done = new HashSet<>();

  /** Such as {@code -2020}, or empty if the chain builds on no edition. */
  private String edition = "";

  private ScenarioChain(Path caseFolder, Problems problems) {
    this.caseFolder = CaseFolder.home(caseFolder);
    this.inWorkbook = CaseFolder.workbook(caseFolder).isPresent();
    this.folder = CaseFolder.find(caseFolder, FOLDER);
    this.problems = problems;
  }

  /** The steps of names or paths joined by {@code +}. */
  public static List<Step> named(Path caseFolder, String names, Problems problems) {
    return resolved(caseFolder, names, problems).steps;
  }

  /** The files of those steps, and any on the way to them that cannot be read. */
  public static Set<Path> filesOf(Path caseFolder, String names) {
    return resolved(caseFolder, names, new Problems()).done;
  }

  private static ScenarioChain resolved(Path caseFolder, String names, Problems problems) {
    ScenarioChain trial = new ScenarioChain(caseFolder, new Problems());
    trial.addAll(names);
    ScenarioChain scenarios = new ScenarioChain(caseFolder, problems);
    // An edition replaces the whole case, so it comes first wherever it is named.
    files(scenarios.folder).stream()
        .filter(file -> EDITION.matcher(name(file)).matches() && trial.done.contains(real(file)))
        .findFirst()
        .ifPresent(
            file -> {
              scenarios.add(file);
              scenarios.edition = name(file).substring(name(file).indexOf('-'));
            });
    scenarios.addAll(names);
    return scenarios;
  }

  /** What a scenario extends, and then the scenario. */
  public static List<Step> of(Path caseFolder, JsonValue scenario, Path beside, Problems problems) {
    ScenarioChain scenarios = new ScenarioChain(caseFolder, problems);
    scenarios.add(scenario, beside);
    return scenarios.steps;
  }

  /** Whether a case has this scenario, and {@code names} do not build on it already. */
  public static boolean couldPrecede(Path caseFolder, String scenario, String names) {
    Optional<Path> file = inFolder(CaseFolder.find(caseFolder, FOLDER), scenario);
    return file.isPresent()
        && named(caseFolder, names, new Problems()).stream()
            .noneMatch(
                step ->
                    step.json().place().file().equals(FOLDER + "/" + CaseFolder.name(file.get())));
  }

  public static List<Scenario> list(Path caseFolder) {
    return files(CaseFolder.find(caseFolder, FOLDER)).stream()
        .map(file -> new Scenario(name(file), description(file)))
        .toList();
  }

  private static String description(Path file) {
    try {
      return Json.read(file).node().path("description").asText("");
    } catch (InputException e) {
      return "(cannot be read: check this scenario to see why)";
    }
  }

  private void addAll(String names) {
    String rest = names.strip();
    while (!rest.isEmpty()) {
      rest = addFirst(rest);
    }
  }

  /** On an edition, one of the case's scenarios stands for its own version there, if it has one. */
  private Path inEdition(Path file) {
    boolean own = real(file).resolveSibling("").equals(real(folder));
    return own && !edition.isEmpty()
        ? inFolder(folder, name(file) + edition)
            .filter(other -> !open.contains(real(other)))
            .orElse(file)
        : file;
  }

  // A path may itself hold a +, so the longest start that names a file is taken.
  private String addFirst(String names) {
    for (int end = names.length(); end > 0; end = names.lastIndexOf('+', end - 1)) {
      String name = names.substring(0, end).strip();
      Optional<Path> file =
          inFolder(folder, name)
              .or(() -> atPath(Path.of(""), name))
              .or(() -> atPath(caseFolder, name))
              .or(() -> atPath(folder, name));
      if (file.isPresent()) {
        add(inEdition(file.get()));
        return names.substring(Math.min(end + 1, names.length()));
      }
    }
    String[] parts = names.split("\\+", 2);
    problems.error(
        Place.of("").problem("Unknown scenario " + Names.quoted(parts[0]), suggestion(parts[0])));
    return parts.length > 1 ? parts[1] : "";
  }

  private void add(Path file) {
    Path real = real(file);
    if (done.add(real)) {
      open.add(real);
      Path parent = real.resolveSibling("");
      String shown =
          parent.equals(real(folder)) ? FOLDER + "/" + CaseFolder.name(file) : file.toString();
      Json.read(file, shown, problems)
          .ifPresent(json -> add(json, parent).ifPresent(step -> added.put(real, step)));
      open.remove(open.size() - 1);
    }
  }

  private Optional<Step> add(JsonValue json, Path beside) {
    if (json.has("method") || json.has("kind")) {
      String command = json.has("method") ? "study" : "sweep";
      problems.error(
          json.problem(
              "this is a " + command + ", not a scenario",
              "Run it with: wright " + command + " FILE"));
      return Optional.empty();
    }
    SettingsFile.checkVersion(json, problems);
    json.withKeys(problems, KEYS).get("description").text("", problems);
    Set<Integer> bases = new HashSet<>();
    for (JsonValue base : json.get("extends").oneOrMany()) {
      String name = base.text(problems);
      if (base.node().isTextual()) {
        extend(base, name, beside)
            .ifPresent(
                step -> {
                  bases.add(step.place());
                  bases.addAll(step.bases());
                });
      }
    }
    Step step = new Step(json, beside, steps.size(), Set.copyOf(bases));
    steps.add(step);
    return Optional.of(step);
  }

  private Optional<Step> extend(JsonValue base, String name, Path beside) {
    // A user's own quick.json may extend the case's quick.
    Optional<Path> near = inFolder(beside, name).or(() -> atPath(beside, name));
    Optional<Path> file =
        near.filter(path -> open.indexOf(real(path)) < Math.max(0, open.size() - 1))
            .or(() -> inFolder(folder, name))
            .or(() -> near)
            .map(this::inEdition);
    if (file.isEmpty()) {
      problems.error(base.problem("unknown scenario", suggestion(name)));
      return Optional.empty();
    }
    int at = open.indexOf(real(file.get()));
    if (at >= 0) {
      String circle =
          Stream.concat(open.stream().skip(at), Stream.of(open.get(at)))
              .map(ScenarioChain::name)
              .collect(Collectors.joining(" -> "));
      problems.error(
          base.problem(
              "scenarios extend each other in a circle: " + circle, "Remove one of the links."));
    } else if (open.size() >= MAX_DEPTH) {
      problems.error(
          base.problem("a chain longer than the limit of " + MAX_DEPTH + " scenarios", ""));
    } else {
      add(file.get());
    }
    return Optional.ofNullable(added.get(real(file.get())));
  }

  private String suggestion(String name) {
    List<String> known = files(folder).stream().map(ScenarioChain::name).toList();
    if (isCase(name)) {
      return "That is a case: put --case before it.";
    }
    Optional<String> misplaced =
        StrayScenarioFiles.meantAs(caseFolder, withoutSuffix(name.strip()));
    if (misplaced.isPresent()) {
      return "There is %s: rename it to %s/%s.json."
          .formatted(misplaced.get(), FOLDER, withoutSuffix(name.strip()));
    }
    if (name.contains("/") || name.contains("\\")) {
      return "There is no such file.";
    }
    return known.isEmpty()
        ? "The case has none in " + FOLDER + (inWorkbook ? ", beside its workbook." : ".")
        : Names.suggest(withoutSuffix(name), known);
  }

  private static boolean isCase(String name) {
    try {
      return !name.isBlank() && CaseFolder.isCase(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Optional<Path> inFolder(Path folder, String name) {
    List<Path> files = files(folder);
    String bare = withoutSuffix(name);
    return Stream.concat(
            files.stream().filter(file -> name(file).equals(bare)),
            files.stream().filter(file -> Names.fold(name(file)).equals(Names.fold(bare))))
        .findFirst();
  }

  private static Optional<Path> atPath(Path base, String name) {
    try {
      return Stream.of(name + SUFFIX, name)
          .map(base::resolve)
          .filter(path -> Files.isRegularFile(path) && !WorkbookFile.isNamedAsOne(path))
          // A bare word is a name, even if some other file here is called that.
          .filter(path -> name.contains(".") || name.contains("/") || name.contains("\\"))
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static List<Path> files(Path folder) {
    return CaseFolder.list(folder).stream()
        .filter(file -> !name(file).equals(CaseFolder.name(file)) && Files.isRegularFile(file))
        .toList();
  }

  private static String name(Path file) {
    return withoutSuffix(CaseFolder.name(file));
  }

  private static String withoutSuffix(String name) {
    int stem = name.length() - SUFFIX.length();
    return name.regionMatches(true, stem, SUFFIX, 0, SUFFIX.length())
        ? name.substring(0, stem)
        : name;
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
