package dev.wright.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import dev.wright.table.InputException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What Wright assumes of the native libraries. */
class LibrariesTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anLpThatClpGaveUpOnIsNoOptimum() {
    Clp real = Clp.library().orElseThrow();
    Clp givingUp =
        new Clp() {
          @Override
          int Clp_secondaryStatus(Pointer model) {
            return 5;
          }
        };
    LinearProgram lp = new LinearProgram();
    lp.atLeast(Name.of("r"), Terms.of(1, lp.column(Name.of("x"), 1)), 1);
    try (Simplex sound = new ClpModel(real, lp);
        Simplex doubtful = new ClpModel(givingUp, lp)) {
      assertThat(sound.solve(lp.costs(), null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
      assertThat(doubtful.solve(lp.costs(), null, () -> false)).isEqualTo(Simplex.Status.FAILED);
    }
  }

  @Test
  void glopTellsInfeasibleFromUnbounded() {
    LinearProgram lp = new LinearProgram();
    int x = lp.column(Name.of("x"), -1);
    lp.atLeast(Name.of("r"), Terms.of(1, x), 1);
    try (Simplex simplex = Simplex.portable(lp)) {
      assertThat(simplex.solve(lp.costs(), null, () -> false)).isEqualTo(Simplex.Status.UNBOUNDED);
    }
    lp.atMost(Name.of("s"), Terms.of(1, x), 0);
    try (Simplex simplex = Simplex.portable(lp)) {
      assertThat(simplex.solve(lp.costs(), null, () -> false)).isEqualTo(Simplex.Status.INFEASIBLE);
    }
  }

  @Test
  void everyDllIsLoadedAfterThoseItNames() throws IOException {
    String folder = "ortools-win32-x86-64/";
    var connection =
        (JarURLConnection) getClass().getResource("/" + folder + "jniortools.dll").openConnection();
    connection.setUseCaches(false);
    List<String> order = Natives.WINDOWS_ORDER;
    try (JarFile jar = connection.getJarFile()) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".dll")))
          .containsExactlyInAnyOrderElementsOf(order.stream().map(name -> folder + name).toList());
      for (int i = 0; i < order.size(); i++) {
        String dll =
            new String(
                jar.getInputStream(jar.getEntry(folder + order.get(i))).readAllBytes(),
                StandardCharsets.ISO_8859_1);
        assertThat(order.subList(i + 1, order.size())).as(order.get(i)).noneMatch(dll::contains);
      }
    }
  }

  @Test
  void aJavaWithAnOldCppRuntimeIsRefused(@TempDir Path java) throws IOException {
    WindowsRuntime.check(java);
    Path dll = Files.createDirectory(java.resolve("bin")).resolve("msvcp140.dll");
    ByteBuffer info =
        ByteBuffer.allocate(64)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(8, 0xFEEF04BD)
            .putInt(12, 0x10000);
    Files.write(dll, info.putInt(16, 14 << 16 | 40).array());
    WindowsRuntime.check(java);
    Files.write(dll, info.putInt(16, 14 << 16 | 36).array());
    assertThatThrownBy(() -> WindowsRuntime.check(java))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("msvcp140.dll is version 14.36");
  }
}
