package org.keelson.app.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Lays a {@link Table} out in HTML: numbers to the right, statuses as tags, no empty column. */
final class TableHtml {
  private static final Pattern NUMBER = Pattern.compile("[-+<>≤≥ ]*[\\d∞].*|[-–]?");
  private static final Set<String> STATUS_HEADERS = Set.of("", "status", "Status", "Result");
  private static final Set<String> STATUSES =
      Set.of("checked", "approximate", "doubtful", "failed", "passes", "fails");
  private static final int LETTERS_IN_HALF_A_PAGE = 96;

  private TableHtml() {}

  static void append(Markup html, Table table) {
    Map<Integer, String> classes = new LinkedHashMap<>();
    for (int column = 0; column < table.header().size(); column++) {
      if (!allCells(table, column, String::isEmpty)) {
        classes.put(column, allCells(table, column, NUMBER.asMatchPredicate()) ? "number" : "text");
      }
    }
    html.open("div", "class", "scroll").open("table").open("thead").open("tr");
    classes.forEach(
        (column, kind) -> html.element("th", table.header().get(column), "class", kind));
    html.close("tr").close("thead").open("tbody");
    for (List<String> row : table.rows()) {
      html.open("tr");
      classes.forEach(
          (column, kind) -> {
            appendCell(
                html.open("td", "class", kind), table.header().get(column), cell(row, column));
            html.close("td");
          });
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

  private static boolean allCells(Table table, int column, Predicate<String> test) {
    return table.rows().stream().allMatch(row -> test.test(cell(row, column)));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
