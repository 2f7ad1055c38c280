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

  /** Whether the case has a scenario of this name. */
  public boolean has(String scenario) {
    return CaseFiles.scenarios(caseDir).stream().anyMatch(one -> one.name().equals(scenario));
  }

  /** What a study that solves many times runs under, unless it says otherwise. */
  public String usualScenario() {
    return has("quick") ? "quick" : "";
  }

  public static String joined(String... scenarios) {
    return Arrays.stream(scenarios)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining("+"));
  }

  /** Scenarios without their folders and endings, for the name of a result. */
  public static String shortName(String scenario) {
    return scenario.replaceAll("[^+]*[/\\\\]", "").replaceAll("\\.json(?=\\+|$)", "");
  }

  public Path solverConfig(String name, Place typedAt) throws IOException {
    return Lookup.require(name, folder, caseDir, "solver-configs", typedAt);
  }

  private String located(String scenario) {
    Path beside = folder.resolve(scenario);
    return Files.isRegularFile(beside) ? beside.toAbsolutePath().toString() : scenario;
  }
}
