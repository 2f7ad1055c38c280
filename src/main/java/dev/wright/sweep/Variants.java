package dev.wright.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.ResultFolder;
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
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A grid, a sample or a tipping point over any inputs. */
record Variants(SweepFile file, Experiment experiment) implements Inquiry {
  static Variants read(JsonValue json, SweepSetting setting) throws IOException {
    Supplier<CaseFiles> scenario =
        () -> setting.caseUnder(json.get("scenario").text("", new Problems()));
    SweepFile asTyped = SweepFile.read(json, scenario);
    CaseFiles files = scenario.get();
    SweepFile file = Preflight.resolveNames(asTyped, files.check());
    Path config = setting.solverConfig(file.solver(), json.get("solver").place());
    Experiment experiment = new Experiment(files, config, file.region(), "");
    Preflight.checkInputs(file, experiment);
    return new Variants(file, experiment);
  }

  @Override
  public Optional<Conclusion> pursue(
      String name, ResultFolder folder, RunStore store, Executor executor, Consumer<String> log)
      throws IOException, InterruptedException {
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
    return Optional.of(
        new Conclusion(
            summary(findings).put("runs_reused", scheduler.reused()),
            findings.sentences(),
            findings.warnings(),
            findings.best()));
  }

  private ObjectNode summary(Findings findings) {
    int solved = findings.statistics().runs().size();
    ObjectNode summary =
        Json.object()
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
