package dev.wright.input.read;

import dev.wright.table.CsvFile;
import dev.wright.table.Names;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds and reads the tables of a case folder, and notices files that were meant to be tables. */
public final class CaseFolder {
  private CaseFolder() {}

  /** Whether a folder has the settings file of a case. */
  public static boolean isCase(Path folder) {
    return Files.exists(find(folder, SettingsFile.FILE));
  }

  /** Every table; one without a file has no rows. */
  public static Map<CaseTable, Table> read(Path folder, Problems problems) {
    Map<CaseTable, CsvFile> sheets = new EnumMap<>(CaseTable.class);
    for (CaseTable table : CaseTable.values()) {
      Path path = find(folder, table.file());
      if (Files.exists(path)) {
        sheets.put(table, CsvFile.read(path, table.file(), table.schema(), problems));
      }
    }
    Set<CaseTable> misnamed = strayFiles(folder, sheets.keySet(), problems);
    Map<CaseTable, Table> tables = new EnumMap<>(CaseTable.class);
    for (CaseTable table : CaseTable.values()) {
      CsvFile sheet = sheets.get(table);
      if (sheet != null) {
        tables.put(table, sheet.toTable(sheets.values(), problems));
        continue;
      }
      if (table.required() && !misnamed.contains(table)) {
        problems.error(Place.of(table.file()).problem("no such file", "Every case needs it."));
      }
      boolean whole = !table.required() && !misnamed.contains(table);
      tables.put(table, new Table(table.file(), table.schema(), List.of(), whole));
    }
    return tables;
  }

  /** The path in any letter case, so that a case made on Windows runs everywhere. */
  public static Path find(Path folder, String relative) {
    Path path = folder;
    for (String part : relative.split("/", 0)) {
      Path exact = path.resolve(part);
      path =
          Files.exists(exact)
              ? exact
              : list(path).stream()
                  .filter(entry -> name(entry).equalsIgnoreCase(part))
                  .findFirst()
                  .orElse(exact);
    }
    return path;
  }

  /** A folder's entries by name, without hidden and lock files; none if it cannot be listed. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !name(entry).startsWith(".") && !name(entry).startsWith("~"))
          .sorted(Comparator.comparing(CaseFolder::name))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static Set<CaseTable> strayFiles(Path folder, Set<CaseTable> found, Problems problems) {
    Set<CaseTable> misnamed = EnumSet.noneOf(CaseTable.class);
    for (String subfolder : List.of("data/", "regions/", "model/", "", "region/")) {
      for (Path path : list(find(folder, subfolder))) {
        String file = subfolder + name(path);
        String folded = Names.fold(file);
        boolean isRead =
            found.stream()
                .anyMatch(
                    table -> table.file().equals(folded) && find(folder, folded).equals(path));
        if (folded.matches("(model/)?model\\W.*json.*")
            && !folded.equals(SettingsFile.FILE)
            && !folded.endsWith(".bak")) {
          problems.warn(
              Place.of(file)
                  .problem("not read: the settings are those of " + SettingsFile.FILE, ""));
        }
        if (isRead
            || !folded.matches(".*\\.(c[sv]{1,2}|tsv|txt|xls[xm]?|ods)|.*/[^.]*")
            || Files.isDirectory(path)) {
          continue;
        }
        Optional<CaseTable> meant = meant(subfolder, name(path), found);
        // A case's top folder may hold anything, so there only a table's very name counts.
        if (subfolder.isEmpty()
            && meant.filter(table -> table.file().endsWith("/" + folded)).isEmpty()) {
          continue;
        }
        if (meant.isPresent() && !found.contains(meant.get())) {
          misnamed.add(meant.get());
          problems.error(
              Place.of(file)
                  .problem(
                      "unknown table file",
                      "Did you mean %s? Save it as CSV under that name, or move it out of the case."
                          .formatted(meant.get().file())));
        } else if (folded.endsWith(".csv")
            || meant
                .filter(
                    table ->
                        stem(table.file()).equals(stem(file))
                            || folded.matches(".*\\.(tsv|xls[xm]?|ods)"))
                .isPresent()) {
          problems.warn(
              Place.of(file)
                  .problem(
                      folded.endsWith(".csv")
                          ? "unknown table file, so it is not read"
                          : "not read, as only CSV files are",
                      meant
                          .map(
                              table ->
                                  "Its rows may belong in "
                                      + table.file()
                                      + ": save them there, or move this file out of the case.")
                          .orElse("")));
        }
      }
    }
    return misnamed;
  }

  // Two tables are called curves.csv: the one in the same folder is the likelier.
  private static Optional<CaseTable> meant(String subfolder, String name, Set<CaseTable> found) {
    List<CaseTable> tables =
        Arrays.stream(CaseTable.values())
            .sorted(
                Comparator.comparing((CaseTable table) -> !table.file().startsWith(subfolder))
                    .thenComparing(found::contains))
            .toList();
    List<String> stems = tables.stream().map(table -> stem(table.file())).toList();
    return Names.nearest(stem(name), stems).map(stem -> tables.get(stems.indexOf(stem)));
  }

  public static String stem(String file) {
    return Names.foldKeyword(file).replaceFirst(".*/", "").replaceFirst("\\..*", "");
  }
}
