package dev.wright.page;

import java.util.List;

/**
 * A value over a grid, as coloured cells with optional contour lines. Cells show their numbers when
 * there is room, and always fill the axes.
 *
 * @param value the label and scale of the colours: linear, log, percent or years
 * @param cells one for each pair of an x and a y; a NaN value is drawn grey
 * @param blank what the legend calls a grey cell, such as "never"
 * @param contours the values at which to draw lines
 */
public record HeatMap(
    String title,
    String note,
    Axis x,
    Axis y,
    Axis value,
    List<Cell> cells,
    String blank,
    List<Double> contours,
    List<Mark> marks)
    implements Block {
  /** The value at one place. */
  public record Cell(double x, double y, double value) {}

  public HeatMap {
    cells = List.copyOf(cells);
    contours = List.copyOf(contours);
    marks = List.copyOf(marks);
  }

  public static HeatMap of(String title, Axis x, Axis y, Axis value, List<Cell> cells) {
    return new HeatMap(title, "", x, y, value, cells, "No value", List.of(), List.of());
  }

  public HeatMap withNote(String text) {
    return new HeatMap(title, text, x, y, value, cells, blank, contours, marks);
  }

  public HeatMap withBlank(String text) {
    return new HeatMap(title, note, x, y, value, cells, text, contours, marks);
  }

  public HeatMap withContours(List<Double> levels) {
    return new HeatMap(title, note, x, y, value, cells, blank, levels, marks);
  }

  public HeatMap withMarks(Mark... all) {
    return new HeatMap(title, note, x, y, value, cells, blank, contours, List.of(all));
  }
}
