package org.keelson.app.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelson.app.cli.Version;
import org.keelson.app.report.Notice;
import org.keelson.app.report.ReliabilityReport;
import org.keelson.app.report.ReliabilityReport.Ageing;
import org.keelson.app.report.ReliabilityReport.Density;
import org.keelson.app.report.ReliabilityReport.Influence;
import org.keelson.app.report.ReliabilityReport.LimitState;
import org.keelson.app.report.Run;
import org.keelson.reliability.Distribution;
import org.keelson.reliability.Distributions;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Interval;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilityResult;

/** Turns a study into the input of its report. */
final class StudyReport {
  private static final int MOST_MODES = 6;
  private static final int MOST_ROWS = 60;
  private static final int MOST_CURVES = 4;
  private static final int CURVE_POINTS = 241;

  /** A density from another method is drawn if its pf is within this factor of the headline's. */
  private static final double FAIR_FIT = 2;

  private final Study study;
  private final double[][] samples;
  private final List<ReliabilityResult> fits;

  private StudyReport(Study study) {
    this.study = study;
    fits = new ArrayList<>(study.results());
    // The plots' own calls are not counted, so none is made where calls are dear or limited.
    boolean free =
        !study.loaded().usesSolver()
            && study.settings().maxEvaluations().isEmpty()
            && study.rows().isEmpty();
    samples =
        free
            ? Histogram.sample(study.problem(), study.settings().seed())
            : study.rows().map(RecordedRows::margins).orElse(new double[0][]);
    if (free) {
      fits.add(1, ReliabilityMethods.drm().analyse(study.problem(), study.settings()));
    }
  }

  static ReliabilityReport of(Study study, List<String> arguments, List<String> cautions) {
    List<Run.Fact> facts =
        List.of(
            new Run.Fact("Method", study.method() + study.age()),
            new Run.Fact("Model calls", study.evaluations() + study.callsForYears()),
            new Run.Fact("Seed", Long.toString(study.settings().seed())),
            new Run.Fact("Version", Version.number()));
    List<Notice> notices =
        Stream.concat(cautions.stream(), study.notes().stream()).map(StudyReport::notice).toList();
    StudyReport report = new StudyReport(study);
    return new ReliabilityReport(
        new Run(study.loaded().name(), arguments, facts, notices),
        study.results().stream().map(StudyReport::method).toList(),
        study.modes().stream().map(report::limitState).toList(),
        study.years().map(report::curves).orElse(List.of()),
        new StudyTables(study, MOST_MODES, MOST_ROWS).all());
  }

  /** Starts with a capital unless the first word is a name, such as a file's. */
  private static Notice notice(String text) {
    boolean prose = text.startsWith("the ") || text.startsWith("year ");
    return Notice.warning(prose ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text);
  }

  private static ReliabilityReport.Method method(ReliabilityResult result) {
    return new ReliabilityReport.Method(
        result.method(),
        result.evaluations(),
        String.join("; ", result.route()),
        result.limitStates().stream().map(StudyReport::estimate).toList(),
        estimate(result.system()));
  }

  private static ReliabilityReport.Estimate estimate(Estimate estimate) {
    return new ReliabilityReport.Estimate(
        estimate.name(),
        estimate.pf(),
        estimate.beta(),
        estimate.status(),
        estimate.interval().map(Interval::lower).orElse(Double.NaN),
        estimate.interval().map(Interval::upper).orElse(Double.NaN),
        estimate.warnings());
  }

  private LimitState limitState(Mode mode) {
    String name = mode.estimate().name();
    int index = study.problem().limitStates().indexOf(name);
    List<Density> densities = new ArrayList<>();
    fitted(index, mode.estimate()).ifPresent(densities::add);
    Histogram.of(samples, index, study.rows().isPresent() ? "rows" : "samples")
        .ifPresent(densities::add);
    List<Influence> influences =
        mode.effects().stream()
            .map(effect -> new Influence(effect.variable(), effect.importance()))
            .toList();
    return new LimitState(name, densities, influences);
  }

  private Optional<Density> fitted(int index, Estimate headline) {
    for (ReliabilityResult result : fits) {
      Estimate estimate = result.limitStates().get(index);
      if (estimate.density().isPresent() && !SideBySide.differ(estimate, headline, FAIR_FIT)) {
        String source = study.rows().isPresent() ? "fitted normal" : "fitted by " + result.method();
        double mean = estimate.details().getOrDefault("mean", 0.0);
        double std = estimate.details().getOrDefault("std", 1.0);
        return Optional.of(curve(source, mean, std, estimate.density().get()));
      }
    }
    return equivalentNormal(index, headline.beta());
  }

  /** Shows the failure tail where no fit does and no sample reaches. */
  private Optional<Density> equivalentNormal(int index, double beta) {
    double[] g = Histogram.values(samples, index);
    double std = g.length < 2 ? 0 : Distributions.fit("normal", g).std();
    if (!(std > 0) || !Double.isFinite(beta) || g[0] < 0) {
      return Optional.empty();
    }
    Distribution normal = Distributions.normal(beta * std, std);
    return Optional.of(
        curve("normal with this beta and the samples' std", beta * std, std, normal::density));
  }

  /** Spans the bulk of the density, and the start of the failure tail unless that is remote. */
  private static Density curve(
      String source, double mean, double std, DoubleUnaryOperator density) {
    double from = Math.max(mean - 9 * std, Math.min(mean - 4.5 * std, -std));
    double to = mean + 4.5 * std;
    double[] g = new double[CURVE_POINTS];
    Arrays.setAll(g, i -> from + (to - from) * i / (CURVE_POINTS - 1));
    return new Density(source, g, Arrays.stream(g).map(density).toArray());
  }

  private List<Ageing> curves(Years years) {
    double[] ages = years.ages().stream().mapToDouble(Integer::doubleValue).toArray();
    Function<Function<ReliabilityResult, Estimate>, double[]> over =
        part -> years.results().stream().map(part).mapToDouble(Estimate::pf).toArray();
    List<Ageing> curves = new ArrayList<>();
    for (Mode mode : study.likeliest(MOST_CURVES)) {
      String name = mode.estimate().name();
      curves.add(new Ageing(name, ages, over.apply(result -> result.limitState(name))));
    }
    if (study.hasSystem()) {
      curves.add(new Ageing("system", ages, over.apply(ReliabilityResult::system)));
    }
    curves.add(
        new Ageing(
            "system, cumulative",
            Arrays.copyOfRange(ages, 1, ages.length),
            Arrays.copyOfRange(years.cumulative(), 1, ages.length)));
    return curves;
  }
}
