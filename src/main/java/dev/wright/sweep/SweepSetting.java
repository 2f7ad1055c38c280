package dev.wright.sweep;

import dev.wright.files.Lookup;
import dev.wright.input.CaseFiles;
import dev.wright.table.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Where the names in a sweep file are looked up: in its own folder, and then in the case. */
public record SweepSetting(Path folder, Path caseDir) {
  /** The case under these scenarios in turn. An empty name stands for none. */
  public CaseFiles caseUnder(String... scenarios) {
    return CaseFiles.read(
        caseDir,
        Arrays.stream(scenarios)
            .filter(name -> !name.isEmpty())
            .map(this::located)
            .collect(Collectors.joining("+")));
  }

  public Path solverConfig(String name, Place typedAt) throws IOException {
    return Lookup.require(name, folder, caseDir, "solver-configs", typedAt);
  }

  private String located(String scenario) {
    Path beside = folder.resolve(scenario);
    return Files.isRegularFile(beside) ? beside.toAbsolutePath().toString() : scenario;
  }
}
