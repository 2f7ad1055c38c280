package dev.wright.tools.derive;

import dev.wright.country.Atlas;
import dev.wright.files.NewCase;
import dev.wright.files.Trees;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Rebuilds the derived tables of the world. Nothing is written unless all can be worked out. */
public final class Derive {
  private static final String USAGE =
      """
      Usage: src/tools/derive SOURCES [RESULT_DIR]
             src/tools/derive --fleets RESULT_DIR...
             src/tools/derive --countries SOURCES [BASE PLEDGES CURRENT]
      With a result of the base case, the first takes the reference prices from it.
      The second rewrites the fleets that the slices are aimed at.
      The third rebuilds the countries, and takes the world's learning from results of its outlooks.""";

  private static final Path WAVE_HOURS = Path.of("target", "wave-hours.csv");

  private static final Path HYDRO_HOURS = Path.of("target", "hydro-hours.csv");

  private static final String SEA_STATES =
      "src/main/resources/dev/wright/outlook/ladder/sea-states.csv";

  private Derive() {}

  public static void main(String[] arguments) throws IOException {
    boolean aim = arguments.length > 1 && arguments[0].equals("--fleets");
    boolean national =
        List.of(2, 5).contains(arguments.length) && arguments[0].equals("--countries");
    if (!aim
        && !national
        && (arguments.length < 1 || arguments.length > 2 || arguments[0].startsWith("-"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      if (aim) {
        List<Path> results = Stream.of(arguments).skip(1).map(Path::of).toList();
        AimedFleets.table(results).write(AimedFleets.FILE);
        System.out.println("Wrote " + AimedFleets.FILE + ". Now rebuild the tables.");
      } else if (national) {
        var evidence = new Evidence(Path.of(arguments[1]), Path.of(""));
        List<Path> results = Stream.of(arguments).skip(2).map(Path::of).toList();
        inDraft(draft -> new CountryAtlas(evidence, draft).derive(results));
        System.out.println("Rebuilt the countries.");
      } else {
        rebuild(arguments);
      }
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static void rebuild(String[] arguments) throws IOException {
    var evidence = new Evidence(Path.of(arguments[0]), Path.of(""));
    boolean fromRun = arguments.length == 2;
    Facts prices =
        fromRun
            ? Facts.read(Path.of(arguments[1], "learning.csv"))
            : evidence.typed("data/reference_prices");
    var history = new History(evidence);
    var yields = new Yields(evidence, history);
    var world = new WorldTables(evidence, history, yields, new Fleets(evidence, history, yields));
    var tables = world.tables(prices, fromRun ? "smooth_price_per_kw" : "price_per_kw");
    inDraft(
        draft -> {
          for (var table : tables.entrySet()) {
            table.getValue().write(draft.resolve(table.getKey() + ".csv"));
          }
          WaveResource.seaStates(evidence).write(draft.resolve(SEA_STATES));
          Path seasons = draft.resolve(HydroSeasons.FILE);
          HydroSeasons.table(evidence).write(seasons);
          HydroSeasons.writeHours(seasons, HYDRO_HOURS);
          new WorldSlices(evidence).remake(draft, WAVE_HOURS, HYDRO_HOURS);
          world.waveSlices().scale(draft);
          new Tides(evidence).shape(draft);
          world.addSupport(draft);
        });
    System.out.println(
        "Rebuilt the tables. The hours of wave and hydro are in "
            + WAVE_HOURS
            + " and "
            + HYDRO_HOURS
            + ".");
  }

  /** Works on a copy of the case, which takes its place only if all went well. */
  private static void inDraft(NewCase.Filler work) throws IOException {
    Path draft = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "world");
    try {
      for (String folder : List.of("data", "regions", "model", "solver-configs", Atlas.FOLDER)) {
        copy(Files.createDirectories(Path.of(folder)), draft.resolve(folder));
      }
      work.fill(draft);
      copy(draft, Path.of(""));
    } finally {
      Trees.delete(draft);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : tree(from).stream().filter(Files::isRegularFile).toList()) {
      Path copy = to.resolve(from.relativize(file)).toAbsolutePath();
      Files.createDirectories(copy.resolveSibling(""));
      if (!Files.exists(copy) || Files.mismatch(file, copy) >= 0) {
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static List<Path> tree(Path root) throws IOException {
    try (var paths = Files.walk(root)) {
      return paths.toList();
    }
  }
}
