package org.keelson.app.io;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way of writing numbers: which of point and comma is the decimal mark. */
enum NumberStyle {
  POINT('.', ','),
  COMMA(',', '.');

  private static final String SPACES = " '\u2019\u00A0\u2009\u202F";

  private final char mark;
  private final Pattern number;
  private final Pattern grouping;

  NumberStyle(char mark, char thousands) {
    this.mark = mark;
    String group = "[" + thousands + SPACES + "]";
    String whole = "([1-9]\\d{0,2}(" + group + "\\d{3}){1,6}|\\d+)";
    String fraction = "[" + mark + "]";
    number =
        Pattern.compile(
            "[+-]?(" + whole + "(" + fraction + "\\d*)?|" + fraction + "\\d+)([eE][+-]?\\d+)?");
    grouping = Pattern.compile(group);
  }

  OptionalDouble parse(String cell) {
    String text = cell.replace('\u2212', '-');
    if (!number.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(grouping.matcher(text).replaceAll("").replace(mark, '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  NumberStyle other() {
    return this == POINT ? COMMA : POINT;
  }

  /** Whether the cell is a number in this style alone, and so shows how its file is written. */
  boolean isProvedBy(String cell) {
    return cell.indexOf(mark) >= 0 && parse(cell).isPresent() && other().parse(cell).isEmpty();
  }

  static boolean isNumber(String cell) {
    return Stream.of(values()).anyMatch(style -> style.parse(cell).isPresent());
  }
}
