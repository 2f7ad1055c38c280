package dev.wright.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.input.CaseFiles;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.executor.Experiment;
import dev.wright.sweep.executor.RunStore;
import dev.wright.sweep.executor.Scheduler;
import dev.wright.sweep.findings.Findings;
import dev.wright.sweep.findings.SweepReport;
import dev.wright.sweep.findings.SweepTables;
import dev.wright.sweep.findings.TippingPoint;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.table.Json;
import dev.wright.table.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A sweep from its file to its results. */
public final class Sweep {
  /**
   * A finished sweep.
   *
   * @param answers what it found, in sentences
   * @param best the best ending among its runs
   */
  public record Result(Path folder, List<String> answers, List<String> warnings, RunStatus best) {}

  private final String name;
  private final ResultSource source;
  private final SweepFile file;
  private final Experiment experiment;

  private Sweep(ResultSource source, SweepFile file, Experiment experiment) {
    this.name = source.name();
    this.source = source;
    this.file = file;
    this.experiment = experiment;
  }

  /**
   * Reads a sweep and checks it against its case.
   *
   * @param typed a file, or the name of one in the case's or the bundled studies
   */
  public static Sweep read(String typed, Path caseDir) throws IOException {
    Path path = Lookup.find(typed, Path.of(""), caseDir, "model/studies", Place.of(""));
    Path folder = path.resolveSibling("");
    SweepFile asTyped = SweepFile.read(path);
    Path beside = folder.resolve(asTyped.scenario());
    CaseFiles files =
        CaseFiles.read(
            caseDir,
            Files.isRegularFile(beside) ? beside.toAbsolutePath().toString() : asTyped.scenario());
    SweepFile file = Preflight.resolveNames(asTyped, files.check());
    Place solverLine = file.source().get("solver").place();
    Path config = Lookup.find(file.solver(), folder, caseDir, "solver-configs", solverLine);
    Experiment experiment = new Experiment(files, config, file.region());
    Preflight.checkInputs(file, experiment);
    return new Sweep(
        new ResultSource("sweep", List.of(path, caseDir), Lookup.nameOf(path)), file, experiment);
  }

  /** Solves what is not yet solved and writes the results; empty if runs were left in a queue. */
  public Optional<Result> run(@Nullable Path out, Executor executor, Consumer<String> log)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (ResultFolder folder = Destination.claim(out, name, source, log)) {
      RunStore store = new RunStore(folder.lasting("runs"));
      Scheduler scheduler = new Scheduler(experiment, file.inputs(), store, executor, log);
      List<List<Double>> points = file.points();
      Findings findings;
      do {
        if (!scheduler.add(points)) {
          return Optional.empty();
        }
        findings = Findings.of(file, scheduler.runs());
        points = findings.tipping().map(TippingPoint::nextPoints).orElse(List.of());
      } while (!points.isEmpty());

      Path staging = folder.staging();
      SweepTables tables = new SweepTables(file, findings.runs(), findings.statistics());
      tables.write(staging);
      new SweepReport(findings, experiment.files())
          .page(name, tables)
          .write(staging.resolve("report.html"));
      Json.write(staging.resolve("sweep.json"), file.source().node());
      Json.write(
          staging.resolve("summary.json"),
          summary(findings)
              .put("runs_reused", scheduler.reused())
              .put("seconds", Duration.ofNanos(System.nanoTime() - start).toMillis() / 1000.0));
      return Optional.of(
          new Result(folder.publish(), findings.sentences(), findings.warnings(), findings.best()));
    }
  }

  private ObjectNode summary(Findings findings) {
    int solved = findings.statistics().runs().size();
    ObjectNode summary =
        Json.object()
            .put("format_version", 1)
            .put("product_version", Bundle.VERSION)
            .put("name", name)
            .put("kind", file.kind().word())
            .put("scenario", file.scenario())
            .put("region", experiment.region())
            .put("solver", file.solver())
            .put("input_hash", experiment.inputHash())
            .put("runs", findings.runs().size())
            .put("runs_without_plan", findings.runs().size() - solved)
            .put("largest_gap", solved > 0 ? Double.valueOf(findings.largestGap()) : null);
    findings.answers().forEach(summary.putArray("findings")::add);
    findings.warnings().forEach(summary.putArray("warnings")::add);
    findings.tipping().ifPresent(tipping -> describe(tipping, summary.putObject("tipping_point")));
    return summary;
  }

  private static void describe(TippingPoint tipping, ObjectNode json) {
    json.put("verdict", tipping.verdict().word()).put("monotonic", tipping.monotonic());
    ArrayNode brackets = json.putArray("brackets");
    for (TippingPoint.Bracket bracket : tipping.brackets()) {
      brackets
          .addObject()
          .put("missed_at", TippingPoint.valueOf(bracket.missed()))
          .put("reached_at", TippingPoint.valueOf(bracket.reached()));
    }
  }
}
