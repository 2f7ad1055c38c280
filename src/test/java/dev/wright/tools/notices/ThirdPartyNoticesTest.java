package dev.wright.tools.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheTable() throws IOException {
    Files.writeString(
        folder.resolve("third-party.csv"),
        """
        library,licence,source,files,text
        Kite,MIT,https://example.org/kite,kite-.*,
        String,EPL-2.0,https://example.org/string,libstring\\..*,String
        """);
    Files.writeString(
        Files.createDirectory(folder.resolve("licences")).resolve("String.txt"), "String's terms");
  }

  private Path jar(String name, String... entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(("Text of " + entry).getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }

  @Test
  void textsComeFromTheJarsAndFromTheFolder() throws IOException {
    Path kite =
        jar("kite-1.jar", "META-INF/LICENSE", "NOTICE.md", "License.class", "x/libstring.so.2");
    assertThat(ThirdPartyNotices.of(folder, List.of(kite)))
        .contains("Kite\n  MIT\n  https://example.org/kite\n  kite-1.jar", "Apache License")
        .contains("Text of META-INF/LICENSE", "Text of NOTICE.md", "String's terms")
        .doesNotContain("License.class");
  }

  @Test
  void whateverLacksANoticeFailsTheBuild() throws IOException {
    List<Path> jars = List.of(jar("kite-1.jar", "x/tail.dll"), jar("reel-2.jar", "LICENSE"));
    assertThatThrownBy(() -> ThirdPartyNotices.of(folder, jars))
        .hasMessageContainingAll(
            "reel-2.jar is bundled, and has no row",
            "tail.dll is bundled, and has no row",
            "Kite has no text of its licence",
            "String has a row, and is not bundled");
  }
}
