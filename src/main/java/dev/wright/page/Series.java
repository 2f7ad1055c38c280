package dev.wright.page;

import java.util.List;

/**
 * Points drawn in one way, with one entry in the legend. With an empty colour the page picks one.
 *
 * <p>A fan chart is two bands and a line, all {@link #coloured} alike.
 */
public record Series(Kind kind, String name, List<Point> points, String colour, boolean dashed) {
  /** How the points are drawn. */
  public enum Kind {
    LINE,
    STEPS,
    DOTS,
    BARS,
    AREA,
    BAND
  }

  /** The page's own colours, which readers with common colour blindness can tell apart. */
  public static final List<String> PALETTE =
      List.of(
          "#1f6fb2", "#e0821f", "#2a9d7c", "#c8453c", "#8064b0", "#56b4e9", "#8c6239", "#d47fb0",
          "#9aa826", "#5f6b76");

  public Series {
    points = List.copyOf(points);
  }

  public static Series line(String name, List<Point> points) {
    return new Series(Kind.LINE, name, points, "", false);
  }

  /** A line that holds each value until the next point. */
  public static Series steps(String name, List<Point> points) {
    return new Series(Kind.STEPS, name, points, "", false);
  }

  /** A scatter. Points with a range get whiskers. */
  public static Series dots(String name, List<Point> points) {
    return new Series(Kind.DOTS, name, points, "", false);
  }

  /**
   * Bars, side by side unless the chart is stacked. A point with only a range floats from low to
   * high; one with a value and a range gets whiskers.
   */
  public static Series bars(String name, List<Point> points) {
    return new Series(Kind.BARS, name, points, "", false);
  }

  /** A filled area. The areas of a chart always stack. */
  public static Series area(String name, List<Point> points) {
    return new Series(Kind.AREA, name, points, "", false);
  }

  /** A translucent band through {@link Point#range} points. */
  public static Series band(String name, List<Point> points) {
    return new Series(Kind.BAND, name, points, "", false);
  }

  /** In a colour written as #rrggbb. */
  public Series coloured(String hex) {
    return new Series(kind, name, points, hex, dashed);
  }

  /** In the palette's colour of that index, so that several series or charts can share it. */
  public Series coloured(int index) {
    return coloured(PALETTE.get(index % PALETTE.size()));
  }

  public Series withDashes() {
    return new Series(kind, name, points, colour, true);
  }
}
