package dev.wright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileTasksTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eitherTasksFailureIsThrownOnceTheOtherHasEnded(boolean first) {
    IOException full = new IOException("No space left on device");
    AtomicBoolean ended = new AtomicBoolean();
    FileTasks.Task failing =
        () -> {
          throw full;
        };
    FileTasks.Task slow =
        () ->
            ended.set(
                new CompletableFuture<Boolean>()
                    .completeOnTimeout(true, 100, TimeUnit.MILLISECONDS)
                    .join());
    assertThatThrownBy(() -> FileTasks.sideBySide(first ? failing : slow, first ? slow : failing))
        .isSameAs(full);
    assertThat(ended).isTrue();
  }
}
