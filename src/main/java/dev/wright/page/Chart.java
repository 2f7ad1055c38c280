package dev.wright.page;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A chart that saves as SVG, PNG and CSV. {@code x} is always the axis of positions or categories
 * and {@code y} that of values, also when the chart is horizontal. {@link Charts} builds tornadoes,
 * histograms and waterfalls.
 */
public record Chart(
    String title,
    String note,
    Axis x,
    Axis y,
    List<Series> series,
    List<Mark> marks,
    Set<Layout> layout)
    implements Block {
  /** Choices of arrangement. */
  public enum Layout {
    /** Bars at one position pile up, positive and negative values apart. */
    STACKED,
    /** Categories run down the left, first at the top. */
    HORIZONTAL,
    /** The chart takes the page's whole width. */
    WIDE
  }

  public Chart {
    series = List.copyOf(series);
    marks = List.copyOf(marks);
    layout = Collections.unmodifiableSet(new TreeSet<>(layout));
  }

  public static Chart of(String title, Axis x, Axis y) {
    return new Chart(title, "", x, y, List.of(), List.of(), Set.of());
  }

  public Chart with(Series more) {
    return with(List.of(more));
  }

  public Chart with(List<Series> more) {
    List<Series> all = Stream.concat(series.stream(), more.stream()).toList();
    return new Chart(title, note, x, y, all, marks, layout);
  }

  public Chart with(Mark mark) {
    List<Mark> all = Stream.concat(marks.stream(), Stream.of(mark)).toList();
    return new Chart(title, note, x, y, series, all, layout);
  }

  /** With a sentence under the title on how to read the chart. */
  public Chart withNote(String text) {
    return new Chart(title, text, x, y, series, marks, layout);
  }

  public Chart stacked() {
    return arranged(Layout.STACKED);
  }

  public Chart horizontal() {
    return arranged(Layout.HORIZONTAL);
  }

  public Chart wide() {
    return arranged(Layout.WIDE);
  }

  private Chart arranged(Layout choice) {
    Set<Layout> all = Stream.concat(layout.stream(), Stream.of(choice)).collect(Collectors.toSet());
    return new Chart(title, note, x, y, series, marks, all);
  }
}
