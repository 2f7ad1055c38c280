package dev.wright.cli;

import dev.wright.input.model.Case;
import dev.wright.results.StoredStart;
import dev.wright.solve.start.WarmStart;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The stored result from which a command's solve starts. */
final class StartOption {
  @Option(
      names = "--from",
      paramLabel = "RESULT_DIR",
      description = "Start from this result's plan, and leave it only for a cheaper one.")
  @Nullable Path from;

  List<WarmStart> plans(Case input, Consumer<String> warn) {
    return StoredStart.plans(Stream.ofNullable(from).toList(), input, warn);
  }
}
