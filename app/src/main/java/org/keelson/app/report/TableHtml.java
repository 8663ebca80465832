package org.keelson.app.report;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays a {@link Table} out in HTML: numbers to the right, statuses as coloured tags. */
final class TableHtml {
  private static final Pattern NUMBER = Pattern.compile("[-+<>≤≥ ]*[\\d∞].*|[-–]?");
  private static final Set<String> STATUS_HEADERS = Set.of("", "status", "Status", "Result");
  private static final Set<String> STATUSES =
      Set.of("checked", "approximate", "doubtful", "failed", "passes", "fails");
  private static final int LETTERS_IN_HALF_A_PAGE = 96;

  private TableHtml() {}

  static void append(Markup html, Table table) {
    List<String> classes =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> isNumeric(table, column) ? "number" : "text")
            .toList();
    html.open("div", "class", "scroll").open("table").open("thead").open("tr");
    for (int column = 0; column < classes.size(); column++) {
      html.element("th", table.header().get(column), "class", classes.get(column));
    }
    html.close("tr").close("thead").open("tbody");
    for (List<String> row : table.rows()) {
      html.open("tr");
      for (int column = 0; column < classes.size(); column++) {
        html.open("td", "class", classes.get(column));
        appendCell(html, table.header().get(column), cell(row, column));
        html.close("td");
      }
      html.close("tr").raw("\n");
    }
    html.close("tbody").close("table").close("div");
  }

  static boolean isWide(Table table) {
    int letters = 0;
    for (int column = 0; column < table.header().size(); column++) {
      int longest = table.header().get(column).length();
      for (List<String> row : table.rows()) {
        longest = Math.max(longest, cell(row, column).length());
      }
      letters += longest + 3;
    }
    return letters > LETTERS_IN_HALF_A_PAGE;
  }

  private static void appendCell(Markup html, String header, String text) {
    if (STATUSES.contains(text) && STATUS_HEADERS.contains(header)) {
      html.element("span", text, "class", "tag " + text);
    } else {
      html.text(text);
    }
  }

  private static boolean isNumeric(Table table, int column) {
    return table.rows().stream().allMatch(row -> NUMBER.matcher(cell(row, column)).matches());
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
