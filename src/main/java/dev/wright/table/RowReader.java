package dev.wright.table;

import java.io.IOException;
import java.io.StringReader;

/** Text for the CSV parser, cut off within a row that would fill the memory before it ended. */
final class RowReader extends StringReader {
  // The parser reads this far ahead at most.
  private static final int BUFFER = 8192;

  private long inRow;

  RowReader(String text) {
    super(text);
  }

  void startRow() {
    inRow = 0;
  }

  boolean isOverlong() {
    return inRow > CsvFile.MAX_ROW_LENGTH + BUFFER;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (isOverlong()) {
      throw new IOException("The row is too long");
    }
    int count = super.read(buffer, offset, length);
    inRow += Math.max(0, count);
    return count;
  }
}
