package dev.wright.sweep.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Shocks;
import dev.wright.results.Results;
import dev.wright.solve.MemoryNeed;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.SurprisedMarket;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.LeverInput;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.OutcomeExtractor;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all runs of a sweep share: the case, the solver config and what is reported. */
public final class Experiment {
  private static final int KEY_BYTES = 16;

  /** The only key of a trial's patch if a lever refuses its value. It holds the reason. */
  private static final String REFUSED = "refused";

  /** The key of a trial's patch that holds the {@link Shocks} of a drawn future. */
  private static final String FUTURE = "future";

  private final CaseFiles files;
  private final String inputHash;
  private final byte[] configFile;
  private final SolverConfig config;
  private final String region;
  private final String supported;
  private SurprisedMarket.@Nullable Outset outset;

  /**
   * Reads the solver config.
   *
   * @param region empty for the world
   * @param supported the technology or group whose account is kept; empty for none
   */
  public Experiment(CaseFiles files, Path configFile, String region, String supported)
      throws IOException {
    this.files = files;
    this.inputHash = files.hash();
    this.configFile = Files.readAllBytes(configFile);
    this.config = SolverConfig.read(configFile).withThreads(1);
    this.region = region;
    this.supported = supported;
  }

  static Experiment readFrom(Path folder, String region, String supported) throws IOException {
    return new Experiment(
        CaseFiles.read(folder.resolve("case"), ""),
        folder.resolve("solver.json"),
        region,
        supported);
  }

  void writeTo(Path folder) throws IOException {
    files.writeTo(folder.resolve("case"));
    Files.write(folder.resolve("solver.json"), configFile);
  }

  public CaseFiles files() {
    return files;
  }

  public String inputHash() {
    return inputHash;
  }

  public String region() {
    return region;
  }

  String supported() {
    return supported;
  }

  public Trial trial(List<Factor> inputs, List<Double> values) {
    Map<LeverInput, Double> levers = new LinkedHashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).change() instanceof LeverInput lever) {
        levers.put(lever, values.get(i));
      }
    }
    ObjectNode patch;
    try {
      patch = LeverInput.scenario(files, levers);
    } catch (InputException invalid) {
      return trial(Json.object().put(REFUSED, invalid.getMessage()));
    }
    for (int i = 0; i < inputs.size(); i++) {
      inputs.get(i).change().addTo(patch, values.get(i), files.settings());
    }
    return trial(patch);
  }

  /** The run of the case under a patch that is shaped like a scenario. */
  public Trial trial(JsonNode patch) {
    return new Trial(key(Json.text(patch)), patch);
  }

  /** The run of the case in a future that its investors do not foresee. */
  public Trial trial(Shocks future) {
    return trial(Json.object().<ObjectNode>set(FUTURE, RunStore.JSON.valueToTree(future)));
  }

  /** The case under a trial's patch, which messages call {@code origin}. */
  public CaseFiles variant(JsonNode patch, String origin) {
    if (patch.has(REFUSED)) {
      throw new InputException(patch.get(REFUSED).asText());
    }
    return files.patched(patch, origin);
  }

  /** A hash of this text together with all that the runs share. */
  String key(String text) {
    String all =
        String.join("\n", Bundle.VERSION, inputHash, config.toString(), region, text + supported);
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(all.getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, KEY_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Refuses the whole sweep, or each run would be stored as invalid and never tried again. */
  void checkMemory(int runsAtOnce) {
    try {
      MemoryNeed.of(files.check(), runsAtOnce).check();
    } catch (InputException shortage) {
      throw runsAtOnce == 1
          ? shortage
          : new InputException(
              shortage.getMessage()
                  + " That is for "
                  + runsAtOnce
                  + " runs at a time; --threads sets fewer.");
    }
  }

  private synchronized SurprisedMarket.Outset outset() {
    if (outset == null) {
      outset = new SurprisedMarket.Outset(files.check(), config);
    }
    return outset;
  }

  /** Solves one run, whatever was solved before it. A failure is an outcome too. */
  Outcome solve(JsonNode patch) {
    try {
      if (patch.has(FUTURE)) {
        Shocks future = RunStore.JSON.convertValue(patch.get(FUTURE), Shocks.class);
        return OutcomeExtractor.ofFuture(
            new Results(SurprisedMarket.solve(files.check(), future, outset(), config)));
      }
      Case variant = variant(patch, "this run").check();
      return OutcomeExtractor.of(Solver.solve(variant, SolveOptions.of(config)), region, supported);
    } catch (InputException e) {
      return Outcome.without(RunStatus.INVALID, e);
    } catch (NoPlanException e) {
      return Outcome.without(
          switch (e.reason()) {
            case INFEASIBLE -> RunStatus.INFEASIBLE;
            case UNBOUNDED -> RunStatus.UNBOUNDED;
            case STOPPED -> RunStatus.NO_PLAN;
          },
          e);
    } catch (RuntimeException e) {
      return Outcome.without(RunStatus.FAILED, "A bug in Wright: " + e);
    }
  }
}
