package dev.wright.page;

import java.util.List;

/** Blocks under a heading. Sections may nest. */
public record Section(String title, List<Block> blocks) implements Block {
  public Section {
    blocks = List.copyOf(blocks);
  }

  public static Section of(String title, Block... blocks) {
    return new Section(title, List.of(blocks));
  }
}
