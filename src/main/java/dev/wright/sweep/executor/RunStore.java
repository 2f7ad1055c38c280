package dev.wright.sweep.executor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.ResultFile;
import dev.wright.files.Trees;
import dev.wright.sweep.outcome.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The finished runs of a sweep: one small file each, written whole and named by the run's key. */
public record RunStore(Path folder) {
  static final ObjectMapper JSON = new ObjectMapper();

  boolean isEmpty() throws IOException {
    return Trees.children(folder).stream().noneMatch(file -> file.toString().endsWith(".json"));
  }

  boolean has(String key) {
    return Files.exists(file(key));
  }

  /** The stored outcome. A file cut short, as by a power failure, counts as none. */
  Optional<Outcome> read(String key) throws IOException {
    try {
      if (!(JSON.readTree(Files.readAllBytes(file(key))) instanceof ObjectNode stored)) {
        return Optional.empty();
      }
      // A run stored without these totals does not know them, and Jackson would make them 0.
      stored.putIfAbsent("resourceCostMillion", DoubleNode.valueOf(Double.NaN));
      stored.putIfAbsent("publicCostMillion", DoubleNode.valueOf(Double.NaN));
      stored.putIfAbsent("cumulativeEmissionsMt", DoubleNode.valueOf(Double.NaN));
      return Optional.of(JSON.treeToValue(stored, Outcome.class));
    } catch (NoSuchFileException | JsonProcessingException e) {
      return Optional.empty();
    }
  }

  void write(String key, Outcome outcome) throws IOException {
    ResultFile.replace(file(key), writer -> writer.write(JSON.writeValueAsString(outcome)));
  }

  void forget(String key) throws IOException {
    Files.deleteIfExists(file(key));
  }

  private Path file(String key) {
    return folder.resolve(key + ".json");
  }
}
