package org.keelson.app.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.keelson.app.io.Numbers;

/** Figures and commands in messages. */
final class Words {
  private Words() {}

  static String percent(double share) {
    return Numbers.brief(100 * share, share < 0.1 ? 2 : 3) + "%";
  }

  /** For example "1 design" or "1,200 designs". */
  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static String seconds(double seconds) {
    return Numbers.brief(seconds, 3) + " s";
  }

  static String pf(double pf) {
    return pf == 0 ? "0" : String.format(Locale.ROOT, "%.3e", pf);
  }

  /** The words as a POSIX shell must be given them. */
  static String command(List<String> words) {
    return words.stream()
        .map(w -> w.matches("[\\w./=:+,-]+") ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
