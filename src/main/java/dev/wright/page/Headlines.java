package dev.wright.page;

import java.util.List;

/** A row of large figures; three to six read best. {@link NumberWords} formats them. */
public record Headlines(List<Headline> figures) implements Block {
  public Headlines {
    figures = List.copyOf(figures);
  }

  public static Headlines of(Headline... figures) {
    return new Headlines(List.of(figures));
  }
}
