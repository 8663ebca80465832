package org.keelson.app.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A table for the terminal. Columns of numbers are aligned right, the others left. */
public final class TextTable {
  private static final Pattern NUMERIC = Pattern.compile("-?|[+-]?\\d[\\d.,eE+-]*%?");

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... header) {
    this(List.of(header));
  }

  public TextTable(List<String> header) {
    rows.add(header.stream().map(Names::printable).toList());
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(Names::printable).toList());
    return this;
  }

  /** The lines of the table, each with its line break. */
  @Override
  public String toString() {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      List<String> cells = column(column);
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean right = cells.stream().skip(1).allMatch(NUMERIC.asMatchPredicate());
      for (int row = 0; row < rows.size(); row++) {
        String cell = cells.get(row);
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append("  ").append(right ? padding + cell : cell + padding);
      }
    }
    StringBuilder table = new StringBuilder();
    lines.forEach(line -> table.append(line.toString().stripTrailing()).append('\n'));
    return table.toString();
  }

  private List<String> column(int column) {
    return rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList();
  }
}
