package org.keelson.app.report;

import java.util.List;

/**
 * A table of formatted cells. Columns of numbers are aligned to the right.
 *
 * @param note a sentence under the title, or empty
 */
public record Table(String title, String note, List<String> header, List<List<String>> rows) {}
