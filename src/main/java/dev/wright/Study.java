package dev.wright;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.Bundle;
import dev.wright.files.ResultFolder;
import dev.wright.methods.Studies;
import dev.wright.methods.StudyRun;
import dev.wright.table.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The answer of one of the five cost methods. Nothing is written until {@link #write}, and no
 * solver is loaded.
 *
 * <pre>{@code
 * Study study = Study.run("cost-curve");
 * double mw = study.number("/break_even/0/mw").orElseThrow();
 * study.write(Path.of("results/my-device"));
 * }</pre>
 *
 * <p>Bad input throws {@link dev.wright.table.InputException}, whose message lists every problem. A
 * study with a {@code market} key reads the case that is given, or else the bundled world.
 */
public final class Study {
  private final StudyRun run;
  private final JsonNode result;

  private Study(StudyRun run) {
    this.run = run;
    result = run.result();
  }

  /** Runs a study by file or by name, as {@code wright study} does. */
  public static Study run(String fileOrName) {
    return run(Studies.find(fileOrName, null));
  }

  /** Runs a study file. */
  public static Study run(Path file) {
    return run(file, Bundle.worldCase());
  }

  /** Runs a study file whose market scenario is for this case. */
  public static Study run(Path file, Path caseDir) {
    return new Study(StudyRun.of(file, caseDir, false));
  }

  /** Runs the text of a study file. CSV files that it names are in the current folder. */
  public static Study runJson(String json) {
    return new Study(StudyRun.of(json, Path.of(""), Bundle.worldCase()));
  }

  /**
   * A number of {@code result.json}; empty where that has null, as for a break-even that never
   * comes.
   *
   * @param pointer a JSON Pointer, such as {@code /curve/0/lcoe_per_kwh}
   * @throws IllegalArgumentException if the result has neither a number nor null there
   */
  public OptionalDouble number(String pointer) {
    JsonNode value = result.at(pointer);
    if (!value.isNumber() && !value.isNull()) {
      throw new IllegalArgumentException("The result has no number at " + pointer);
    }
    return value.isNull() ? OptionalDouble.empty() : OptionalDouble.of(value.doubleValue());
  }

  /** The text of {@code result.json}. */
  public String json() {
    return Json.text(result);
  }

  /** The answer in a few sentences. */
  public List<String> summary() {
    return run.summary();
  }

  /** Doubts about the input or the result, a sentence each. */
  public List<String> warnings() {
    return run.warnings();
  }

  /** Writes the study's folder, whole or not at all, and returns where it is. */
  public Path write(Path folder) {
    try (ResultFolder claimed = ResultFolder.claim(folder)) {
      run.writeTo(claimed.staging());
      return claimed.publish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
