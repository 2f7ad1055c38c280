package dev.wright.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a programme as free MPS or CPLEX LP, with numbers that read back exactly. The objective's
 * constant is the cost of a column fixed at 1, since readers disagree on any other way to state it.
 */
public final class Export {
  private static final int TERMS_PER_LINE = 2;

  private final LinearProgram programme = new LinearProgram();
  private final List<String> columns = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private final Writer out;

  private Export(LinearProgram given, Writer out, ExportNames names, String comment)
      throws IOException {
    this.out = out;
    programme.include(given);
    programme.column(Name.of("constant"), 1, 1, given.constant());
    programme.columns().forEach(column -> columns.add(names.of(column.name())));
    programme.rows().forEach(row -> rows.add(names.of(row.name())));
    for (String line : names.legend()) {
      out.write(comment + line + "\n");
    }
  }

  public static void mps(LinearProgram programme, Writer out) throws IOException {
    new Export(programme, out, new ExportNames("[", "]"), "* ").writeMps();
  }

  /** Names take round brackets here, since square ones mark quadratic terms. */
  public static void lp(LinearProgram programme, Writer out) throws IOException {
    new Export(programme, out, new ExportNames("(", ")"), "\\ ").writeLp();
  }

  private void writeMps() throws IOException {
    out.write("NAME wright FREE\nROWS\n N cost\n");
    for (int row = 0; row < rows.size(); row++) {
      out.write(" " + sense(row, "E", "L", "G") + " " + rows.get(row) + "\n");
    }
    out.write("COLUMNS\n");
    Matrix byColumn = programme.matrix().transposed(columns.size());
    double[] costs = programme.costs();
    for (int column = 0; column < columns.size(); column++) {
      boolean integer = programme.columns().get(column).integer();
      String lead = " " + columns.get(column) + " ";
      out.write(integer ? " MARKER 'MARKER' 'INTORG'\n" : "");
      out.write(lead + "cost " + costs[column] + "\n");
      for (int entry = byColumn.starts[column]; entry < byColumn.starts[column + 1]; entry++) {
        out.write(lead + rows.get(byColumn.indices[entry]) + " " + byColumn.values[entry] + "\n");
      }
      out.write(integer ? " MARKER 'MARKER' 'INTEND'\n" : "");
    }
    out.write("RHS\n");
    for (int row = 0; row < rows.size(); row++) {
      if (bound(row) != 0) {
        out.write(" rhs " + rows.get(row) + " " + bound(row) + "\n");
      }
    }
    out.write("BOUNDS\n");
    for (int index = 0; index < columns.size(); index++) {
      LinearProgram.Column column = programme.columns().get(index);
      String name = " bound " + columns.get(index);
      if (Double.isInfinite(column.lower())) {
        out.write((Double.isInfinite(column.upper()) ? " FR" : " MI") + name + "\n");
      } else if (column.lower() != 0) {
        out.write(" LO" + name + " " + column.lower() + "\n");
      }
      if (Double.isFinite(column.upper())) {
        out.write(" UP" + name + " " + column.upper() + "\n");
      }
    }
    out.write("ENDATA\n");
  }

  private void writeLp() throws IOException {
    out.write("Minimize\n cost:");
    double[] costs = programme.costs();
    for (int column = 0; column < costs.length; column++) {
      writeTerm(costs[column], column, column);
    }
    out.write("\nSubject To\n");
    Matrix matrix = programme.matrix();
    for (int row = 0; row < rows.size(); row++) {
      out.write(" " + rows.get(row) + ":");
      int first = matrix.starts[row];
      if (first == matrix.starts[row + 1]) {
        writeTerm(0, 0, 0);
      }
      for (int entry = first; entry < matrix.starts[row + 1]; entry++) {
        writeTerm(matrix.values[entry], matrix.indices[entry], entry - first);
      }
      out.write(" " + sense(row, "=", "<=", ">=") + " " + bound(row) + "\n");
    }
    out.write("Bounds\n");
    StringBuilder integers = new StringBuilder();
    for (int index = 0; index < columns.size(); index++) {
      LinearProgram.Column column = programme.columns().get(index);
      if (column.lower() != 0 || Double.isFinite(column.upper())) {
        String lower = Double.isFinite(column.lower()) ? "" + column.lower() : "-inf";
        String upper = Double.isFinite(column.upper()) ? "" + column.upper() : "+inf";
        out.write(" " + lower + " <= " + columns.get(index) + " <= " + upper + "\n");
      }
      if (column.integer()) {
        integers.append(' ').append(columns.get(index)).append('\n');
      }
    }
    out.write((integers.isEmpty() ? "" : "General\n" + integers) + "End\n");
  }

  private void writeTerm(double value, int column, int place) throws IOException {
    out.write(place > 0 && place % TERMS_PER_LINE == 0 ? "\n  " : " ");
    out.write((value < 0 ? "- " : "+ ") + Math.abs(value) + " " + columns.get(column));
  }

  private String sense(int index, String equal, String atMost, String atLeast) {
    LinearProgram.Row row = programme.rows().get(index);
    if (Double.isInfinite(row.lower())) {
      return atMost;
    }
    return Double.isInfinite(row.upper()) ? atLeast : equal;
  }

  private double bound(int index) {
    LinearProgram.Row row = programme.rows().get(index);
    return Double.isFinite(row.lower()) ? row.lower() : row.upper();
  }
}
