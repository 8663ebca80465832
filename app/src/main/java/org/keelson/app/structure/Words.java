package org.keelson.app.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.keelson.app.casefile.Place;
import org.keelson.app.io.Names;
import org.keelson.structures.Bending;

/** Enum constants as a case file writes them: {@code INNER_BOTTOM} is "inner-bottom". */
final class Words {
  private Words() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** "hog" or "sag", as the names of outputs have it. */
  static String brief(Bending bending) {
    return bending == Bending.HOGGING ? "hog" : "sag";
  }

  static <E extends Enum<E>> E parse(Class<E> type, String text, Place place) {
    for (E constant : type.getEnumConstants()) {
      if (Names.loose(of(constant)).equals(Names.loose(text))) {
        return constant;
      }
    }
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    throw place.fault(Names.quote(text) + " is not known." + Names.hint(text, known));
  }
}
