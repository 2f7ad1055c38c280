package dev.wright.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A whole page. With three or more top-level sections it gets a bar of links to them. */
public record Page(String title, String subtitle, List<Block> blocks) {
  public Page {
    blocks = List.copyOf(blocks);
  }

  public static Page of(String title, String subtitle, Block... blocks) {
    return new Page(title, subtitle, List.of(blocks));
  }

  /** The page with its styles, scripts and data inside it. */
  public String html() {
    return Html.render(this);
  }

  public void write(Path file) throws IOException {
    Files.write(file, html().getBytes(StandardCharsets.UTF_8));
  }
}
