package org.keelson.app.report;

/** Builds HTML or SVG in which users' text stays text. */
final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Opens an element; {@code attributes} are names and values in turn. */
  Markup open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1] instanceof Double number ? pixels(number) : "" + attributes[i + 1]);
      out.append('"');
    }
    out.append('>');
    return this;
  }

  Markup close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  /** An element that holds only text. */
  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** Escapes the text, and replaces the characters that XML forbids. */
  Markup text(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(allowed(c) ? c : 0xFFFD);
      }
    }
    return this;
  }

  /** Appends markup that Keelson itself made. */
  Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  /** A coordinate to a tenth of a pixel. */
  static String pixels(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  /** Cuts out the middle, since long names tend to differ at their ends. */
  static String shorten(String text, int length) {
    if (text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    int head = text.offsetByCodePoints(0, length / 2);
    int tail = text.offsetByCodePoints(text.length(), -((length - 1) / 2));
    return text.substring(0, head) + "…" + text.substring(tail);
  }

  private static boolean allowed(int c) {
    boolean unassigned = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    return (c >= ' ' && !unassigned) || c == '\n' || c == '\t';
  }
}
