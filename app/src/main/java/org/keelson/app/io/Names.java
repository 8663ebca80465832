package org.keelson.app.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matching what people type against the names that exist. */
public final class Names {
  private static final String BLANK = "[\\s\\p{Z}\\x{200B}\\x{FEFF}]";
  private static final Pattern BLANK_ENDS =
      Pattern.compile("^" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++$");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}_-]+");
  private static final int MOST_LISTED = 32;
  private static final int MOST_QUOTED = 80;

  private Names() {}

  /** Without stray spaces of any kind at the ends, and with accents in one Unicode form. */
  public static String clean(String text) {
    return Normalizer.normalize(BLANK_ENDS.matcher(text).replaceAll(""), Normalizer.Form.NFC);
  }

  /** The form in which "Gumbel Max", "gumbel_max" and "gumbel-max" are equal. */
  public static String loose(String text) {
    return SEPARATORS.matcher(clean(text)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** In quotes for a message: cut if long, and with no control character to upset a terminal. */
  public static String quote(String text) {
    String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** A sentence, with a space before it, that offers the nearest known name or lists them all. */
  public static String hint(String typed, Collection<String> known) {
    String wanted = loose(typed);
    LevenshteinDistance distance =
        new LevenshteinDistance(wanted.length() < 4 ? 1 : Math.min(4, 2 + wanted.length() / 10));
    return known.stream()
        .filter(name -> distance.apply(wanted, loose(name)) >= 0)
        .min(Comparator.comparing(name -> distance.apply(wanted, loose(name))))
        .map(name -> " Did you mean " + quote(name) + "?")
        .orElseGet(
            () ->
                known.isEmpty() || known.size() > MOST_LISTED
                    ? ""
                    : " Choose from: " + String.join(", ", known) + ".");
  }
}
