package dev.wright.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.input.Case;
import dev.wright.input.CaseFiles;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** What all runs of a sweep share: the case, the solver config and the region reported. */
final class Bench {
  private static final int KEY_BYTES = 16;

  private final CaseFiles files;
  private final String inputHash;
  private final byte[] configFile;
  private final SolverConfig config;
  private final String region;

  /** The region is empty for the world. */
  Bench(CaseFiles files, Path configFile, String region) throws IOException {
    this.files = files;
    this.inputHash = files.hash();
    this.configFile = Files.readAllBytes(configFile);
    this.config = SolverConfig.read(configFile).withThreads(1);
    this.region = region;
  }

  static Bench readFrom(Path folder, String region) throws IOException {
    return new Bench(
        CaseFiles.read(folder.resolve("case"), ""), folder.resolve("solver.json"), region);
  }

  void writeTo(Path folder) throws IOException {
    files.writeTo(folder.resolve("case"));
    Files.write(folder.resolve("solver.json"), configFile);
  }

  CaseFiles files() {
    return files;
  }

  String inputHash() {
    return inputHash;
  }

  String region() {
    return region;
  }

  Trial trial(List<Input> inputs, List<Double> values) {
    ObjectNode patch = Json.object();
    for (int i = 0; i < inputs.size(); i++) {
      inputs.get(i).change().addTo(patch, values.get(i), files.settings());
    }
    return new Trial(key(Json.text(patch)), patch);
  }

  /** A hash of this text together with all that the runs share. */
  String key(String text) {
    String all = String.join("\n", Bundle.VERSION, inputHash, config.toString(), region, text);
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(all.getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, KEY_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Solves one run from scratch. A failure is an outcome too. */
  Outcome solve(JsonNode patch) {
    try {
      Case variant = files.patched(patch, "this run").check();
      return Digest.of(Solver.solve(variant, config), region);
    } catch (InputException e) {
      return Outcome.without(Status.INVALID, e);
    } catch (NoPlanException e) {
      boolean stopped = e.reason() == NoPlanException.Reason.STOPPED;
      return Outcome.without(stopped ? Status.NO_PLAN : Status.INFEASIBLE, e);
    } catch (RuntimeException e) {
      return Outcome.without(Status.FAILED, "A bug in Wright: " + e);
    }
  }
}
