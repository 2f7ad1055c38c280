package dev.wright.country;

import dev.wright.files.NewCase;
import dev.wright.files.Trees;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseWorkbook;
import dev.wright.input.read.SettingsFile;
import dev.wright.input.workbook.WorkbookWriter;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * An ordinary case for some countries, inside a world that goes on learning.
 *
 * @param world whose experience the base takes
 */
public record CountryCase(Atlas atlas, List<Country> countries, WorldExperience world) {
  /** With the world's base as the rest of the world. */
  public static CountryCase of(Atlas atlas, List<Country> countries) {
    return of(atlas, countries, WorldExperience.OUTLOOKS.get(0));
  }

  /** {@code world} is the name of an outlook, or the folder of a result of the world. */
  public static CountryCase of(Atlas atlas, List<Country> countries, String world) {
    String outlook =
        Names.fold(world).equals("base") ? WorldExperience.OUTLOOKS.get(0) : Names.fold(world);
    if (WorldExperience.OUTLOOKS.contains(outlook)) {
      return new CountryCase(atlas, countries, WorldExperience.of(atlas, outlook));
    }
    if (!Files.isDirectory(Path.of(world))) {
      throw new InputException(
          "%s is neither an outlook nor a result's folder. %s"
              .formatted(Names.quoted(world), Names.suggest(world, WorldExperience.OUTLOOKS)));
    }
    return new CountryCase(atlas, countries, WorldExperience.of(Path.of(world)));
  }

  /** Writes its CSV files and scenarios into a folder. */
  public void writeTo(Path dir) throws IOException {
    CountryTables tables = new CountryTables(atlas, countries);
    world.check(countries, tables.firstYear());
    tables.write(dir, world);
    new CountryScenarios(tables, dir).write();
  }

  /** Makes it in a new or empty folder, whole or not at all. */
  public void create(Path folder, boolean asWorkbook, BooleanSupplier stopped) {
    NewCase.create(
        folder,
        stopped,
        draft -> {
          writeTo(draft);
          if (asWorkbook) {
            WorkbookWriter.write(CaseFiles.read(draft, ""), draft.resolve(CaseWorkbook.FILE));
            for (String part : List.of("data", "regions", SettingsFile.FILE)) {
              Trees.delete(draft.resolve(part));
            }
          }
        });
  }

  /** What a user should know before the first run, in a few lines. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Country country : countries) {
      atlas.ofWorld("regions/regions").where("region", country.code()).lines().stream()
          .filter(region -> !region.text("name").equals(country.name()))
          .forEach(
              region ->
                  notes.add(
                      "%s is %s here, and not the world's region of %s."
                          .formatted(country.code(), country.name(), region.text("name"))));
      atlas
          .of(List.of(country), "grades")
          .where("priority", "1")
          .lines()
          .forEach(
              first ->
                  notes.add(
                      "For %s, replace %s first. It is %s: %s."
                          .formatted(
                              country.name(),
                              first.text("input"),
                              first.text("grade"),
                              first.text("basis"))));
    }
    return notes;
  }
}
