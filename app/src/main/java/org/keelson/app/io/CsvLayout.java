package org.keelson.app.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Where a CSV file's table starts and what parts its cells, found from the file itself. */
record CsvLayout(char delimiter, List<Line> lines) {
  /** A row that is not empty, without the empty cells at its end. */
  record Line(int number, List<String> cells) {}

  // Tab comes first, so that a file of one column keeps its decimal commas.
  private static final String DELIMITERS = "\t;,|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t;,|])\"?\n");
  private static final int MOST_TITLE_ROWS = 50;

  /** The header is the row that holds most of the expected names; failing that, the widest. */
  static CsvLayout detect(TextFile file, Collection<String> expected) {
    Matcher declared = DECLARED.matcher(file.text());
    boolean isDeclared = declared.lookingAt();
    String text = isDeclared ? file.text().substring(declared.end() - 1) : file.text();
    String candidates = isDeclared ? declared.group(1) : DELIMITERS;
    Set<String> names = expected.stream().map(Names::loose).collect(Collectors.toSet());
    char delimiter = candidates.charAt(0);
    int header = 0;
    long best = 0;
    for (int c = 0; c < candidates.length(); c++) {
      List<Line> top = new ArrayList<>();
      split(text, candidates.charAt(c), MOST_TITLE_ROWS, top);
      for (int row = 0; row < top.size(); row++) {
        long score = headerScore(top.get(row), names);
        if (score > best) {
          best = score;
          delimiter = candidates.charAt(c);
          header = row;
        }
      }
    }
    return from(file, text, delimiter, header);
  }

  private static CsvLayout from(TextFile file, String text, char delimiter, int header) {
    List<Line> lines = new ArrayList<>();
    if (!split(text, delimiter, Integer.MAX_VALUE, lines)) {
      int line = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1;
      throw new InputException(
          file.name() + ":" + line + ": a quoted cell here or just below is not closed properly.");
    }
    if (lines.isEmpty()) {
      throw new InputException(file.name() + ": is empty. It needs a header row and data.");
    }
    return new CsvLayout(delimiter, lines.subList(header, lines.size()));
  }

  private static long headerScore(Line line, Set<String> names) {
    long known = line.cells().stream().map(Names::loose).filter(names::contains).distinct().count();
    long words =
        line.cells().stream()
            .filter(cell -> !cell.isEmpty() && !NumberStyle.isNumber(cell))
            .count();
    return known * 100_000 + words;
  }

  /** Adds rows to {@code lines}, and returns false if broken quoting stopped it. */
  private static boolean split(String text, char delimiter, int most, List<Line> lines) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int number = 1;
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.stream().map(Names::clean).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          lines.add(new Line(number, cells));
        }
        number = (int) parser.getCurrentLineNumber() + 1;
        if (lines.size() >= most) {
          break;
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
