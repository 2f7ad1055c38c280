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
import java.util.List;
import java.util.Optional;

/** The finished runs of a sweep or study: one small file each, named by a hash of its inputs. */
public record RunStore(Path folder) {
  static final ObjectMapper JSON = new ObjectMapper();

  boolean isEmpty() throws IOException {
    return Trees.children(folder).stream().noneMatch(file -> file.toString().endsWith(".json"));
  }

  boolean has(String key) {
    return Files.exists(file(key));
  }

  /** What is stored under a key. A file cut short, as by a power failure, counts as none. */
  public <T> Optional<T> read(String key, Class<T> type) throws IOException {
    try {
      if (!(JSON.readTree(Files.readAllBytes(file(key))) instanceof ObjectNode stored)) {
        return Optional.empty();
      }
      if (type == Outcome.class) {
        // A run stored without these totals does not know them, and Jackson would make them 0.
        List.of("resourceCostMillion", "publicCostMillion", "cumulativeEmissionsMt")
            .forEach(total -> stored.putIfAbsent(total, DoubleNode.valueOf(Double.NaN)));
      }
      return Optional.of(JSON.treeToValue(stored, type));
    } catch (NoSuchFileException | JsonProcessingException e) {
      return Optional.empty();
    }
  }

  public <T> T keep(String key, T finished) throws IOException {
    ResultFile.replace(file(key), writer -> writer.write(JSON.writeValueAsString(finished)));
    return finished;
  }

  void forget(String key) throws IOException {
    Files.deleteIfExists(file(key));
  }

  private Path file(String key) {
    return folder.resolve(key + ".json");
  }
}
