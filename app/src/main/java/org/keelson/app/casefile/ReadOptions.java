package org.keelson.app.casefile;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about how a case is read.
 *
 * @param overrides new values of constants and design variables
 * @param encoding the code page of files that are not Unicode
 * @param journal the folder of solver calls, if not the usual one
 */
public record ReadOptions(
    Map<String, Double> overrides,
    @Nullable String encoding,
    boolean allowSolver,
    @Nullable String journal)
    implements Serializable {

  public static final ReadOptions DEFAULTS = new ReadOptions(Map.of(), null, false, null);

  public ReadOptions {
    overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
  }

  public ReadOptions with(String name, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(overrides);
    changed.put(name, value);
    return new ReadOptions(changed, encoding, allowSolver, journal);
  }

  @Nullable Charset codePage() {
    return encoding == null ? null : Charset.forName(encoding);
  }
}
