package dev.wright.cli;

import dev.wright.files.Bundle;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseTable;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts new slices in place of a case's own tables, and keeps the old ones. */
record SliceInstall(Path caseDir) {
  static final String BEFORE = "before";

  private static final List<CaseTable> TABLES =
      List.of(
          CaseTable.SLICES,
          CaseTable.TECHNOLOGIES,
          CaseTable.LOAD,
          CaseTable.AVAILABILITY,
          CaseTable.GRADES);

  /** Refuses, before any work is done, a case whose files cannot simply be replaced. */
  static SliceInstall into(@Nullable Path caseDir, String scenario) throws IOException {
    if (caseDir == null
        || caseDir.getFileSystem() != FileSystems.getDefault()
        || Files.isSameFile(caseDir, Bundle.worldCase())
        || Files.exists(caseDir.resolveSibling("summary.json"))) {
      throw new InputException(
          "--apply needs a case of your own. Make one with wright init, and name it with --case.");
    }
    if (!scenario.isEmpty()) {
      throw new InputException(
          "--apply would write the scenario's changes into the case. Leave out one of the two.");
    }
    if (CaseFolder.workbook(caseDir).isPresent()
        || TABLES.stream()
            .anyMatch(t -> t.required() && !Files.exists(CaseFolder.find(caseDir, t.file())))) {
      throw new InputException(
          "--apply replaces CSV files, and this case keeps its tables in a workbook. Leave it out,"
              + " and run the new slices as a scenario.");
    }
    return new SliceInstall(caseDir);
  }

  /** Copies the tables that the new ones in this folder will replace. */
  void keepOld(Path made) throws IOException {
    for (CaseTable table : remade(made)) {
      Path copy = made.resolve(BEFORE).resolve(table.file());
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(CaseFolder.find(caseDir, table.file()), copy);
    }
  }

  void replaceFrom(Path made) throws IOException {
    for (CaseTable table : remade(made)) {
      Files.write(
          CaseFolder.find(caseDir, table.file()), Files.readAllBytes(made.resolve(table.file())));
    }
  }

  private List<CaseTable> remade(Path made) {
    return TABLES.stream()
        .filter(table -> Files.exists(made.resolve(table.file())))
        .filter(table -> Files.exists(CaseFolder.find(caseDir, table.file())))
        .toList();
  }
}
