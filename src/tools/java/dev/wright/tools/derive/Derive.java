package dev.wright.tools.derive;

import dev.wright.input.CaseFiles;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rebuilds the derived tables of the world's latest edition. Nothing is written unless all can be
 * worked out.
 */
public final class Derive {
  private static final String USAGE =
      """
      Usage: src/tools/derive SOURCES [RESULT_DIR]
             src/tools/derive --fleets RESULT_DIR...
      With a result of the base case, the first takes the reference prices from it.
      The second rewrites the fleets that the slices are aimed at.""";

  private static final Path WAVE_HOURS = Path.of("target", "wave-hours.csv");

  private static final Path HYDRO_HOURS = Path.of("target", "hydro-hours.csv");

  private Derive() {}

  public static void main(String[] arguments) throws IOException {
    boolean aim = arguments.length > 1 && arguments[0].equals("--fleets");
    if (!aim && (arguments.length < 1 || arguments.length > 2 || arguments[0].startsWith("-"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      if (aim) {
        List<Path> results = Stream.of(arguments).skip(1).map(Path::of).toList();
        AimedFleets.table(results).write(AimedFleets.FILE);
        System.out.println("Wrote " + AimedFleets.FILE + ". Now rebuild the tables.");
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
    Path draft = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "world");
    try {
      for (String folder : List.of("data", "regions", "model")) {
        copy(Path.of(folder), draft.resolve(folder));
      }

      for (var table : tables.entrySet()) {
        String folder = table.getKey().startsWith("model/") ? "" : Evidence.CASE;
        table.getValue().write(draft.resolve(folder + table.getKey() + ".csv"));
      }
      slice(evidence, world, draft);
      world.addSupport(draft);
      copy(draft, Path.of(""));
    } finally {
      for (Path path : tree(draft).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    System.out.println(
        "Rebuilt the tables. The hours of wave and hydro are in "
            + WAVE_HOURS
            + " and "
            + HYDRO_HOURS
            + ".");
  }

  /** The edition's folder is a case of its own while it holds the settings. */
  private static void slice(Evidence evidence, WorldTables world, Path draft) throws IOException {
    Path edition = draft.resolve(Evidence.CASE);
    Path settings = Files.createDirectory(edition.resolve("model")).resolve("model.json");
    Files.writeString(
        settings,
        CaseFiles.read(Path.of("."), "edition-" + Evidence.EDITION).settings().toString());
    new WorldSlices(evidence).remake(edition, WAVE_HOURS, HYDRO_HOURS);
    world.waveSlices().scale(edition);
    Files.delete(settings);
    Files.delete(edition.resolve("model"));
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : tree(from).stream().filter(Files::isRegularFile).toList()) {
      Path copy = to.resolve(from.relativize(file)).toAbsolutePath();
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static List<Path> tree(Path root) throws IOException {
    try (var paths = Files.walk(root)) {
      return paths.toList();
    }
  }
}
