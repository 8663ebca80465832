package org.keelson.app.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelson.app.casefile.Case;
import org.keelson.app.io.TextFile;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.FailureSample;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.ReliabilitySettings;
import org.keelson.reliability.Status;
import org.keelson.reliability.SystemBounds;

/**
 * Everything that one run of {@code reliability} found.
 *
 * @param results one for each method; the first gives the headline figures
 * @param modes the headline's limit states, with what follows from them
 * @param notes warnings that belong to no single estimate
 */
record Study(
    Case loaded,
    ReliabilityProblem problem,
    ReliabilitySettings settings,
    List<ReliabilityResult> results,
    List<Mode> modes,
    Optional<Years> years,
    Optional<RecordedRows> rows,
    List<String> notes) {

  static Study run(Case loaded, MethodOptions options, ReliabilitySettings settings) {
    ReliabilityProblem problem = loaded.reliabilityProblem(loaded.initialDesign());
    List<String> notes = new ArrayList<>();
    boolean ages = !options.skipsYears() && loaded.ageing().isPresent();
    if (ages && !Years.fitsLimit(loaded, settings)) {
      ages = false;
      notes.add("--max-evaluations is too low to share among the years, so they are left out.");
    }
    Optional<ReliabilityMethod> forYears = options.yearsMethod();
    ReliabilitySettings own = ages ? Years.leavingHalf(settings) : settings;
    List<ReliabilityMethod> methods = options.methods();
    List<ReliabilityResult> results = new ArrayList<>();
    for (ReliabilityMethod method : methods) {
      results.add(method.analyse(problem, own));
    }
    if (results.size() > 1) {
      results = SideBySide.bestFirst(results);
      notes.addAll(SideBySide.disagreements(results));
    }
    Optional<Years> years = Optional.empty();
    if (ages) {
      ReliabilityMethod chosen = forYears.orElse(methods.get(0));
      years =
          Optional.of(Years.run(loaded, chosen, forYears.isPresent(), results.get(0), settings));
      notes.addAll(years.get().warnings());
    }
    List<Mode> modes = Mode.of(loaded, problem, results.get(0));
    return new Study(loaded, problem, settings, results, modes, years, Optional.empty(), notes);
  }

  static Study ofRecord(Case loaded, TextFile file, ReliabilitySettings settings) {
    ReliabilityProblem problem = loaded.reliabilityProblem(loaded.initialDesign());
    RecordedRows rows = RecordedRows.evaluate(loaded, file, settings.evaluator());
    ReliabilityResult result = rows.fit(problem);
    List<Mode> modes = result.limitStates().stream().map(Mode::bare).toList();
    return new Study(
        loaded,
        problem,
        settings,
        List.of(result),
        modes,
        Optional.empty(),
        Optional.of(rows),
        rows.notes());
  }

  ReliabilityResult headline() {
    return results.get(0);
  }

  String method() {
    return results.size() > 1 ? MethodOptions.ALL : headline().method();
  }

  long evaluations() {
    long sum = years.isPresent() ? years.get().evaluations() : 0;
    for (ReliabilityResult result : results) {
      sum += result.evaluations();
    }
    return sum;
  }

  /** A remark on {@link #evaluations}, with a space before it; empty without ageing. */
  String callsForYears() {
    return years.isPresent() ? " (" + years.get().evaluations() + " for the years)" : "";
  }

  /** The age at which the headline holds, with a space before it; empty without ageing. */
  String age() {
    return loaded
        .ageing()
        .map(ageing -> loaded.constants().get(ageing.constant()))
        .map(age -> " at age " + Cells.value(age))
        .orElse("");
  }

  boolean hasFailed() {
    return estimates(headline()).stream().anyMatch(each -> each.status() == Status.FAILED);
  }

  /** Whether the system is more than one limit state under another name. */
  boolean hasSystem() {
    return modes.size() != 1
        || Double.compare(headline().system().pf(), modes.get(0).estimate().pf()) != 0;
  }

  /** Bounds and correlations, where there are several limit states with design points. */
  Optional<SystemBounds> bounds() {
    return modes.size() > 1 && rows.isEmpty()
        ? Optional.of(SystemBounds.of(problem, headline()))
        : Optional.empty();
  }

  /** A result's limit states, then its system unless that repeats them. */
  List<Estimate> estimates(ReliabilityResult result) {
    List<Estimate> estimates = new ArrayList<>(result.limitStates());
    if (hasSystem()) {
      estimates.add(result.system());
    }
    return estimates;
  }

  /** At most so many limit states, in their order if all fit, else the likeliest first. */
  List<Mode> likeliest(int count) {
    return modes.size() <= count
        ? modes
        : modes.stream()
            .sorted(Comparator.comparingDouble(mode -> mode.estimate().beta()))
            .limit(count)
            .toList();
  }

  List<FailureSample> failureSamples() {
    return results.stream()
        .map(ReliabilityResult::failureSamples)
        .filter(samples -> !samples.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The headline's warnings under their estimates' names, then the notes. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Estimate estimate : estimates(headline())) {
      boolean sound = estimate.status().compareTo(Status.DOUBTFUL) < 0;
      for (String warning : estimate.warnings()) {
        String label = sound ? "" : " (" + estimate.status().label() + ")";
        warnings.add(estimate.name() + label + ": " + warning + ".");
      }
    }
    warnings.addAll(notes);
    return warnings;
  }
}
