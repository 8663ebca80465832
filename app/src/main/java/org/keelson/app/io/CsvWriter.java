package org.keelson.app.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Builds a CSV file cell by cell. Text stays text when a spreadsheet opens it. */
public final class CsvWriter {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private final StringBuilder content = new StringBuilder();
  private boolean rowStarts = true;

  public CsvWriter(List<String> header) {
    header.forEach(this::text);
    endRow();
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
  public CsvWriter text(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    try {
      FORMAT.print(formula ? "'" + text : text, content, rowStarts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rowStarts = false;
    return this;
  }

  /** Writes every digit; NaN and the infinities leave the cell empty. */
  public CsvWriter numbers(double... values) {
    for (double value : values) {
      content.append(rowStarts ? "" : ",");
      content.append(Double.isFinite(value) ? Numbers.exact(value) : "");
      rowStarts = false;
    }
    return this;
  }

  public CsvWriter endRow() {
    content.append('\n');
    rowStarts = true;
    return this;
  }

  @Override
  public String toString() {
    return content.toString();
  }
}
