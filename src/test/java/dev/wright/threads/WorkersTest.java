package dev.wright.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eitherTasksFailureIsThrownOnceTheOtherHasEnded(boolean first) {
    IOException full = new IOException("No space left on device");
    AtomicBoolean ended = new AtomicBoolean();
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    Workers.FileTask failing =
        () -> {
          begun.join();
          throw full;
        };
    Workers.FileTask slow =
        () -> {
          begun.complete(true);
          ended.set(
              new CompletableFuture<Boolean>()
                  .completeOnTimeout(true, 100, TimeUnit.MILLISECONDS)
                  .join());
        };
    assertThatThrownBy(
            () -> Workers.run(2, first ? List.of(failing, slow) : List.of(slow, failing)))
        .isSameAs(full);
    assertThat(ended).isTrue();
  }
}
