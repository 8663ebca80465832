package org.keelson.app.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelson.app.casefile.Case;
import org.keelson.app.casefile.CaseReader;
import org.keelson.app.casefile.ReadOptions;
import org.keelson.app.io.InputException;
import org.keelson.app.io.Names;
import org.keelson.app.io.TextFile;
import org.keelson.reliability.BatchEvaluator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The case file and the options that every command on a case takes. Use it as a mixin. */
public final class CaseOptions {
  private static final int MOST_THREADS = 4096;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Change a constant or a design variable's value. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of all random numbers (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many model calls run at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for result files.")
  private @Nullable Path out;

  @Option(
      names = "--allow-solver",
      description = "Let the case run the command in its solver block.")
  private boolean allowSolver;

  @Option(
      names = "--journal",
      paramLabel = "DIR",
      description =
          "The folder of finished solver calls (default: keelson-journal beside the case).")
  private @Nullable Path journal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode, such as windows-1250.")
  private @Nullable Charset encoding;

  private final List<String> warnings = new ArrayList<>();

  /** Reads the case to run it. */
  public Case load() {
    Case loaded = inspect();
    if (loaded.usesSolver() && !allowSolver) {
      throw new InputException(
          file
              + ": its solver block runs a command on this machine. See it with \"keelson check\","
              + " and add --allow-solver if you trust it.");
    }
    return loaded;
  }

  /** Reads the case, whether or not its solver may run. */
  public Case inspect() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads is " + threads + ", but must be from 1 to " + MOST_THREADS + ".");
    }
    ReadOptions options =
        new ReadOptions(
            overrides(),
            encoding == null ? null : encoding.name(),
            allowSolver,
            journal == null ? null : journal.toAbsolutePath().toString());
    return CaseReader.read(file, options, platform().blockReaders(), this::warn);
  }

  /** Reads another of the user's files, such as a table of designs. */
  public TextFile read(Path other) {
    return TextFile.read(other, encoding, this::warn);
  }

  /** The values of {@code --set}. */
  public Map<String, Double> overrides() {
    Map<String, Double> overrides = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2
          || !sides[1].strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
          || Double.isInfinite(Double.parseDouble(sides[1]))) {
        throw new InputException(
            "--set "
                + Names.quote(assignment)
                + ": write NAME=VALUE with a plain number, as in --set t=4.5.");
      }
      overrides.put(Names.clean(sides[0]), Double.parseDouble(sides[1]));
    }
    return overrides;
  }

  /** The words that name this case on another command line, unquoted. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>(List.of(file.toString()));
    assignments.forEach(assignment -> words.addAll(List.of("--set", assignment)));
    if (encoding != null) {
      words.addAll(List.of("--encoding", encoding.name()));
    }
    if (journal != null) {
      words.addAll(List.of("--journal", journal.toString()));
    }
    if (allowSolver) {
      words.add("--allow-solver");
    }
    return words;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public boolean json() {
    return json;
  }

  public boolean allowsSolver() {
    return allowSolver;
  }

  /** The caller closes it. */
  public BatchEvaluator evaluator() {
    return platform().evaluator(threads);
  }

  /** The value of {@code --out}. */
  public Optional<Path> folder() {
    return Optional.ofNullable(out);
  }

  /** The default goes by the file's name, so that an edited copy keeps its own results. */
  public Path folderOrDefault(Case loaded) {
    return folder().orElse(Path.of("results", loaded.fileStem()));
  }

  /** For results. */
  public PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** For progress and notes. */
  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Prints a warning on standard error, once. */
  public synchronized void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
      err().println("warning: " + Names.printable(warning));
    }
  }

  /** The warnings so far, for reports. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Platform platform() {
    return (Platform) command.root().userObject();
  }
}
